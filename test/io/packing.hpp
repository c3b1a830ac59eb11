// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Makes archives and compressed files in memory.

#ifndef CORE_PERIPHERY_TEST_IO_PACKING_HPP
#define CORE_PERIPHERY_TEST_IO_PACKING_HPP

#include <boost/test/unit_test.hpp>

#include <archive.h>
#include <archive_entry.h>
#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_stream.hpp>

#include <string>
#include <utility>
#include <vector>

namespace reading
{

// Paths and contents. A path that ends in / is a folder.
using members = std::vector<std::pair<std::string, std::string>>;

inline std::string archive_of(const members& files,
    int format = ARCHIVE_FORMAT_ZIP, int filter = ARCHIVE_FILTER_NONE,
    const char* options = "")
{
    std::string bytes;
    archive* const writer = archive_write_new();
    archive_write_set_format(writer, format);
    archive_write_add_filter(writer, filter);
    archive_write_set_options(writer, options);
    archive_write_set_passphrase(writer, "used only if the options encrypt");
    archive_write_set_bytes_in_last_block(writer, 1);
    const auto append
        = [](archive*, void* to, const void* data, std::size_t size)
    {
        static_cast<std::string*>(to)->append(
            static_cast<const char*>(data), size);
        return static_cast<la_ssize_t>(size);
    };
    archive_write_open(writer, &bytes, nullptr, append, nullptr);
    for (const auto& [path, text] : files)
    {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, path.c_str());
        archive_entry_set_filetype(
            entry, path.back() == '/' ? AE_IFDIR : AE_IFREG);
        archive_entry_set_size(entry, static_cast<la_int64_t>(text.size()));
        archive_write_header(writer, entry);
        archive_write_data(writer, text.data(), text.size());
        archive_entry_free(entry);
    }
    BOOST_REQUIRE(archive_write_free(writer) == ARCHIVE_OK);
    return bytes;
}

namespace streams = boost::iostreams;

template <class Compressor>
std::string packed(const std::string& text)
{
    std::string bytes;
    streams::filtering_ostream out;
    out.push(Compressor());
    out.push(streams::back_inserter(bytes));
    out << text;
    out.reset();
    return bytes;
}

} // namespace reading

#endif
