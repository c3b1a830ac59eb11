// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// gzip, bzip2 and xz behind one interface.

#ifndef CORE_PERIPHERY_IO_SRC_BYTES_UNPACKERS_HPP
#define CORE_PERIPHERY_IO_SRC_BYTES_UNPACKERS_HPP

#include <memory>
#include <string_view>

namespace core_periphery::io::detail
{

// What is left of an unpacker's input, and of the room for its output.
struct byte_flow
{
    char* in = nullptr;
    std::size_t in_left = 0;
    char* out = nullptr;
    std::size_t out_left = 0;
};

// Unpacks one member of a file, and takes no byte beyond its end.
class unpacker
{
public:
    enum class outcome
    {
        unfinished,
        finished,
        broken
    };

    unpacker() = default;
    unpacker(const unpacker&) = delete;
    unpacker& operator=(const unpacker&) = delete;
    virtual ~unpacker() = default;

    // Advances the flow, which has less than 4 GiB on either side.
    virtual outcome unpack(byte_flow& flow) = 0;
};

struct compression
{
    const char* name;
    std::unique_ptr<unpacker> (*start_member)();
};

// By a file's first ten bytes or more. Null if it is not compressed.
const compression* compression_of(std::string_view start);

} // namespace core_periphery::io::detail

#endif
