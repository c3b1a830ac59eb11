// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_ARRAYS_NPY_INPUT_HPP
#define CORE_PERIPHERY_IO_SRC_ARRAYS_NPY_INPUT_HPP

#include "arrays/npy_header.hpp"
#include "bytes/byte_source.hpp"

#include <core_periphery/io/read_options.hpp>

namespace core_periphery::io::detail
{

// Leaves the stream, which must be able to seek, at its start.
bool is_npy(std::streambuf& bytes);

// An array that is held in memory.
struct npy_array : npy_header
{
    std::string data;

    // Of the item at this position in the file.
    std::string text(std::uint64_t position, std::size_t field = 0) const
    {
        return fields[field].text(data.data() + position * item_bytes);
    }

    // The position of the item with these indices.
    std::uint64_t position_of(
        std::initializer_list<std::uint64_t> indices) const;
};

// An .npy file, compressed or not. It is read either by items or whole.
class npy_input
{
public:
    npy_input(std::streambuf& stream, const read_options& options);

    const npy_header& header() const { return m_header; }

    // The bytes last until the next call.
    const char* next_item() { return take(m_header.item_bytes).data(); }

    // Fails unless the file ends here.
    void finish();

    npy_array whole();

private:
    std::string_view take(std::size_t count);

    byte_source m_source;
    const read_options& m_options;
    std::string m_bytes;
    std::size_t m_taken = 0;
    npy_header m_header;
};

} // namespace core_periphery::io::detail

#endif
