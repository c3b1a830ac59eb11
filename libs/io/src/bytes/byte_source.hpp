// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The bytes of a stream, unpacked if it is gzip, bzip2 or xz.

#ifndef CORE_PERIPHERY_IO_SRC_BYTES_BYTE_SOURCE_HPP
#define CORE_PERIPHERY_IO_SRC_BYTES_BYTE_SOURCE_HPP

#include "bytes/unpackers.hpp"

#include <cstdint>
#include <memory>
#include <streambuf>
#include <string>

namespace core_periphery::io::detail
{

// A compressed stream may have several members, each padded with zeros. Any
// other bytes after a member are a fault, as they may be a damaged one.
class byte_source
{
public:
    explicit byte_source(std::streambuf& stream);
    byte_source(const byte_source&) = delete;
    byte_source& operator=(const byte_source&) = delete;

    // Appends the next bytes, and says whether there were any.
    bool read(std::string& bytes);

    // How much of the stream itself has been read.
    std::uint64_t position() const { return m_position; }

    bool is_compressed() const { return m_compression != nullptr; }

private:
    std::size_t read_stream(char* to, std::size_t count);
    bool has_input();
    void copy();
    void unpack();
    bool start_member();

    std::streambuf& m_stream;
    std::uint64_t m_position = 0;
    std::string m_input;
    byte_flow m_flow; // from m_input to the caller's bytes
    const compression* m_compression = nullptr;
    std::unique_ptr<unpacker> m_member; // null between members
};

} // namespace core_periphery::io::detail

#endif
