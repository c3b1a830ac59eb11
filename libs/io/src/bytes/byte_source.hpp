// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The bytes of a stream, unpacked if it is gzip, bzip2 or xz.

#ifndef CORE_PERIPHERY_IO_SRC_BYTES_BYTE_SOURCE_HPP
#define CORE_PERIPHERY_IO_SRC_BYTES_BYTE_SOURCE_HPP

#include <cstdint>
#include <memory>
#include <streambuf>
#include <string>

namespace core_periphery::io::detail
{

class byte_source
{
public:
    explicit byte_source(std::streambuf& stream);
    ~byte_source();
    byte_source(const byte_source&) = delete;
    byte_source& operator=(const byte_source&) = delete;

    // Appends the next bytes, and says whether there were any.
    bool read(std::string& bytes);

    // How much of the stream itself has been read.
    std::uint64_t position() const { return m_position; }

    bool is_compressed() const { return m_unpacker != nullptr; }

private:
    struct packed_device;

    std::streamsize read_stream(char* to, std::streamsize count);

    std::streambuf& m_stream;
    std::uint64_t m_position = 0;
    std::string m_magic; // read to tell the compression, and not yet passed on
    const char* m_compression = "";
    std::unique_ptr<std::streambuf> m_unpacker;
};

} // namespace core_periphery::io::detail

#endif
