// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/byte_source.hpp"

#include "support/failure.hpp"
#include "support/strings.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::streamsize bytes_per_read = 1 << 16;

} // namespace

struct byte_source::packed_device
{
    using char_type = char;
    using category = boost::iostreams::source_tag;

    std::streamsize read(char* to, std::streamsize count) const
    {
        const std::streamsize got = source->read_stream(to, count);
        return got > 0 ? got : -1;
    }

    byte_source* source;
};

byte_source::byte_source(std::streambuf& stream) : m_stream(stream)
{
    std::string magic(10, '\0');
    magic.resize(read_stream(magic.data(), 10));
    m_magic = magic;

    namespace streams = boost::iostreams;
    const auto unpack = [this](const char* name, const auto& filter)
    {
        auto chain = std::make_unique<streams::filtering_istreambuf>();
        chain->push(filter, bytes_per_read);
        chain->push(packed_device{this}, bytes_per_read);
        m_unpacker = std::move(chain);
        m_compression = name;
    };
    if (starts_with(magic, "\x1F\x8B"))
        unpack("gzip", streams::gzip_decompressor(15, bytes_per_read));
    else if (starts_with(magic, "BZh")
        && (ends_with(magic, "1AY&SY") || ends_with(magic, "\x17rE8P\x90")))
        unpack("bzip2", streams::bzip2_decompressor());
    else if (starts_with(magic, "\xFD\x37zXZ"))
        unpack("xz", streams::lzma_decompressor());
}

byte_source::~byte_source() = default;

bool byte_source::read(std::string& bytes)
{
    const std::size_t kept = bytes.size();
    bytes.resize(kept + bytes_per_read);
    char* const to = bytes.data() + kept;
    try
    {
        bytes.resize(kept
            + (m_unpacker ? m_unpacker->sgetn(to, bytes_per_read)
                          : read_stream(to, bytes_per_read)));
    }
    catch (const std::ios_base::failure&)
    {
        fail_at(0, "the ", m_compression,
            " archive is broken or cut short; fetch or pack it again");
    }
    return bytes.size() > kept;
}

std::streamsize byte_source::read_stream(char* to, std::streamsize count)
{
    const auto early = static_cast<std::streamsize>(m_magic.copy(to, count));
    m_magic.erase(0, early);
    try
    {
        const std::streamsize got = m_stream.sgetn(to + early, count - early);
        m_position += got;
        return early + got;
    }
    catch (const std::ios_base::failure& error)
    {
        fail_at(0, "cannot read it: ", error.code().message());
    }
}

} // namespace core_periphery::io::detail
