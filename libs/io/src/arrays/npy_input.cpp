// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "arrays/npy_input.hpp"

#include "bytes/binary_files.hpp"
#include "support/limits.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <ios>

namespace core_periphery::io::detail
{

bool is_npy(std::streambuf& bytes)
{
    std::string start;
    byte_source(bytes).read(start);
    bytes.pubseekpos(0, std::ios::in);
    return starts_with(start, npy_magic);
}

std::uint64_t npy_array::position_of(
    std::initializer_list<std::uint64_t> indices) const
{
    std::uint64_t position = 0;
    for (std::size_t i = 0; i < shape.size(); ++i)
    {
        const std::size_t axis = fortran_order ? shape.size() - 1 - i : i;
        position = position * shape[axis] + indices.begin()[axis];
    }
    return position;
}

npy_input::npy_input(std::streambuf& stream, const read_options& options)
    : m_source(stream), m_options(options)
{
    constexpr std::size_t longest_header = std::size_t(1) << 20;
    if (take(npy_magic.size()) != npy_magic)
        fail_at(0, "this is not a NumPy array");
    const char version = take(2)[0];
    if (version < 1 || version > 3)
        fail_at(0,
            "this version of NumPy's format is unknown; save the array as CSV");
    const std::string_view length = take(version == 1 ? 2 : 4);
    std::size_t bytes = 0;
    for (auto byte = length.rbegin(); byte != length.rend(); ++byte)
        bytes = bytes << 8 | static_cast<unsigned char>(*byte);
    if (bytes > longest_header)
        fail_at(0, "the array's header is longer than the limit of 1 MiB");
    m_header = parse_npy_header(take(bytes));
}

std::string_view npy_input::take(std::size_t count)
{
    while (m_bytes.size() - m_taken < count)
    {
        m_bytes.erase(0, m_taken);
        m_taken = 0;
        if (!m_source.read(m_bytes))
            fail_at(0, "the NumPy array is cut short; fetch or save it again");
        if (m_options.progress)
            m_options.progress(m_source.position(), 0);
    }
    m_taken += count;
    return std::string_view(m_bytes).substr(m_taken - count, count);
}

void npy_input::finish()
{
    if (m_taken != m_bytes.size() || m_source.read(m_bytes))
        fail_at(0,
            "more data follows the NumPy array; save each array in a file of "
            "its own");
}

npy_array npy_input::whole()
{
    if (!m_header.refusal.empty())
        fail_at(0, m_header.refusal);
    if (m_header.items > max_held_table_bytes / m_header.item_bytes)
        fail_at(0, "the array of shape ", m_header.shown_shape(),
            " is larger than the limit of ", max_held_table_bytes >> 30,
            " GiB; save its edges as text");
    npy_array array{m_header, {}};
    // In pieces, so that the declared size decides no allocation.
    for (std::size_t left = m_header.items * m_header.item_bytes; left != 0;)
    {
        const std::string_view piece
            = take(std::min<std::size_t>(left, 1 << 16));
        array.data += piece;
        left -= piece.size();
    }
    finish();
    return array;
}

} // namespace core_periphery::io::detail
