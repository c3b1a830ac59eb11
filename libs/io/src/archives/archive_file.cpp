// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "archives/archive_file.hpp"

#include "bytes/byte_source.hpp"
#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/strings.hpp"
#include "text/text_decoder.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <clocale>
#include <exception>
#include <ios>
#include <memory>
#include <optional>

namespace core_periphery::io::detail
{

namespace
{

// libarchive converts names to the thread's locale, and drops those it cannot.
class utf8_locale
{
public:
    utf8_locale() = default;
    utf8_locale(const utf8_locale&) = delete;
    utf8_locale& operator=(const utf8_locale&) = delete;

    ~utf8_locale() { uselocale(m_before); }

private:
    // Null, which changes nothing, where the system lacks it.
    static locale_t shared()
    {
        static const locale_t made
            = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        return made;
    }

    locale_t m_before = uselocale(shared());
};

// One pass over an archive. As a stream, it gives the present member's bytes.
// byte_source undoes the compression, as libarchive ignores gzip's checksum.
class archive_pass : public std::streambuf
{
public:
    archive_pass(std::streambuf& bytes, const read_options& options)
        : m_bytes(bytes),
          m_options(options),
          m_size(bytes.pubseekoff(0, std::ios::end, std::ios::in))
    {
        if (!m_archive)
            throw std::bad_alloc();
        archive* const handle = m_archive.get();
        bytes.pubseekpos(0, std::ios::in);
        archive_read_support_format_tar(handle);
        if (m_source.emplace(bytes).is_compressed())
            archive_read_support_format_zip_streamable(handle);
        else
        {
            m_source.reset();
            bytes.pubseekpos(0, std::ios::in);
            archive_read_support_format_zip_seekable(handle);
            archive_read_set_seek_callback(handle, seek);
        }
        archive_read_set_read_callback(handle, supply);
        archive_read_set_callback_data(handle, this);
        const utf8_locale names_in_utf8;
        if (archive_read_open1(handle) != ARCHIVE_OK)
            fail_as_broken();
    }

    // Moves to the next plain file, and says whether there is one.
    bool next_file()
    {
        const utf8_locale names_in_utf8;
        do
        {
            const int status
                = archive_read_next_header(m_archive.get(), &m_entry);
            if (status == ARCHIVE_EOF)
                return false;
            if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
                fail_as_broken();
            if (m_entries++ == max_archive_members)
                fail_at(0, "the archive has more members than the limit of ",
                    max_archive_members);
        } while (archive_entry_filetype(m_entry) != AE_IFREG
            || archive_entry_hardlink(m_entry) != nullptr);
        const char* const name = archive_entry_pathname(m_entry);
        m_name = name != nullptr ? name : "unnamed";
        // Zip's rule for other names is code page 437.
        if (!is_utf8(m_name))
            m_name = name_in_utf8(m_name, m_options.encoding, "CP437");
        if (m_name.size() > max_member_name_bytes)
            fail_at(0, "the name ", excerpt(m_name),
                " in the archive is longer than the limit of ",
                max_member_name_bytes, " bytes");
        return true;
    }

    const std::string& name() const { return m_name; }

    bool is_encrypted() const
    {
        return archive_entry_is_encrypted(m_entry) != 0;
    }

    // Only a compressed stream's end shows whether its checksum is right.
    void finish()
    {
        while (m_source && next_block())
        {
        }
    }

private:
    int_type underflow() override
    {
        const la_ssize_t count
            = archive_read_data(m_archive.get(), m_data.data(), m_data.size());
        if (count < 0)
            fail_as_broken();
        setg(m_data.data(), m_data.data(), m_data.data() + count);
        return count == 0 ? traits_type::eof()
                          : traits_type::to_int_type(m_data.front());
    }

    bool next_block()
    {
        if (m_options.progress)
            m_options.progress(
                m_bytes.pubseekoff(0, std::ios::cur, std::ios::in), m_size);
        m_block.clear();
        if (m_source)
            return m_source->read(m_block);
        m_block.resize(block_bytes);
        m_block.resize(m_bytes.sgetn(m_block.data(), block_bytes));
        return !m_block.empty();
    }

    // Exceptions must not pass through libarchive's C.
    static la_ssize_t supply(archive*, void* data, const void** block)
    {
        auto& self = *static_cast<archive_pass*>(data);
        try
        {
            self.next_block();
            *block = self.m_block.data();
            return static_cast<la_ssize_t>(self.m_block.size());
        }
        catch (...)
        {
            self.m_fault = std::current_exception();
            return ARCHIVE_FATAL;
        }
    }

    static la_int64_t seek(archive*, void* data, la_int64_t offset, int whence)
    {
        auto& self = *static_cast<archive_pass*>(data);
        const std::streamoff now
            = self.m_bytes.pubseekoff(0, std::ios::cur, std::ios::in);
        const std::streamoff from = whence == SEEK_SET ? 0
            : whence == SEEK_CUR                       ? now
                                                       : self.m_size;
        if (offset < -from || offset > self.m_size - from)
            return ARCHIVE_FATAL;
        return self.m_bytes.pubseekpos(from + offset, std::ios::in);
    }

    [[noreturn]] void fail_as_broken() const
    {
        if (m_fault)
            std::rethrow_exception(m_fault);
        const char* const cause = archive_error_string(m_archive.get());
        if (cause != nullptr && contains(cause, "Unsupported ZIP compression"))
            fail_at(0, "it is packed with ",
                contains(cause, "64-bit") ? "Deflate64" : "a rare method",
                ", which is not read here; unpack the archive with unzip or "
                "7-Zip, and read the file inside");
        fail_at(0, "the archive is broken or cut short",
            cause == nullptr ? "" : concat(" (", excerpt(cause), ")"),
            "; fetch or pack it again");
    }

    static constexpr std::streamsize block_bytes = 1 << 16;

    std::streambuf& m_bytes;
    const read_options& m_options;
    std::streamoff m_size;
    std::optional<byte_source>
        m_source; // if the archive is compressed as a whole
    std::string m_block;
    std::string m_data = std::string(block_bytes, '\0');
    std::exception_ptr m_fault;
    std::unique_ptr<archive, int (*)(archive*)> m_archive{
        archive_read_new(), archive_read_free};
    archive_entry* m_entry = nullptr;
    std::string m_name;
    std::size_t m_entries = 0;
};

} // namespace

archive_file::archive_file(std::streambuf& bytes, const read_options& options)
    : m_bytes(bytes), m_options(options)
{
    archive_pass pass(bytes, options);
    while (pass.next_file())
        m_names.push_back(
            pass.name().substr(starts_with(pass.name(), "./") ? 2 : 0));
    pass.finish();
}

void archive_file::read(std::size_t member, const member_reader& read) const
{
    archive_pass pass(m_bytes, m_options);
    for (std::size_t i = 0; i <= member; ++i)
        if (!pass.next_file())
            fail_at(0, "the archive changed while it was read");
    if (pass.is_encrypted())
        fail_at(0,
            "the archive is encrypted; unpack it, and read the network file "
            "inside");
    read(pass);
}

} // namespace core_periphery::io::detail
