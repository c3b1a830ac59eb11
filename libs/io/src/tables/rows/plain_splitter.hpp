// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Splits the rows that need none of row_splitter's rules, which in a large
// file are nearly all. It finds the ends of cells 64 bytes at a time.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_ROWS_PLAIN_SPLITTER_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_ROWS_PLAIN_SPLITTER_HPP

#include "support/integer_scan.hpp"

#include <boost/graph/core_periphery/detail/support/bits.hpp>

#include <array>
#include <cstdint>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace core_periphery::io::detail
{

// Bit i tells whether at[i] is a, b or a line feed, for i below 64.
inline std::uint64_t find_cell_ends(const char* at, char a, char b)
{
    std::uint64_t bits = 0;
#ifdef __SSE2__
    for (unsigned i = 0; i < 64; i += 16)
    {
        const __m128i bytes
            = _mm_loadu_si128(reinterpret_cast<const __m128i*>(at + i));
        const auto equal = [bytes](char c)
        { return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(c)); };
        const __m128i ends
            = _mm_or_si128(_mm_or_si128(equal(a), equal(b)), equal('\n'));
        bits |= static_cast<std::uint64_t>(_mm_movemask_epi8(ends)) << i;
    }
#else
    for (unsigned i = 0; i < 64; ++i)
        bits |= std::uint64_t(at[i] == a || at[i] == b || at[i] == '\n') << i;
#endif
    return bits;
}

class plain_splitter
{
public:
    // So many bytes of the text follow each cell that it gives.
    static constexpr std::ptrdiff_t padding = 16;

    // Others, such as '>', have rules of their own.
    static bool knows(char delimiter)
    {
        return std::string_view(" \t,;|").find(delimiter)
            != std::string_view::npos;
    }

    plain_splitter(std::string_view text, char delimiter)
        : m_row(text.data()),
          m_unscanned(text.data()),
          m_end(text.data() + text.size()),
          m_delimiter(delimiter),
          m_other_delimiter(delimiter == ' ' ? '\t' : delimiter)
    {
    }

    // Takes a row of just so many plain cells. Returns false at any other row,
    // and near the end of the text; then only rest() is of use.
    bool split(std::string_view* cells, std::size_t count)
    {
        const char* first = m_row;
        for (std::size_t c = 0; c < count; ++c)
        {
            const char* const last = next_cell_end();
            if (last == nullptr || (*last == '\n') != (c + 1 == count)
                || !may_start_cell(*first) || !may_end_cell(last[-1]))
                return false;
            cells[c] = between(first, last);
            first = last + 1;
        }
        m_row = first;
        return true;
    }

    // Likewise for two integers.
    bool split(std::uint64_t& a, std::uint64_t& b)
    {
        const char* const middle = next_cell_end();
        const char* const last = next_cell_end();
        if (last == nullptr || *middle == '\n' || *last != '\n'
            || !scan_integer(between(m_row, middle), a)
            || !scan_integer(between(middle + 1, last), b))
            return false;
        m_row = last + 1;
        return true;
    }

    std::string_view rest() const { return between(m_row, m_end); }

private:
    static std::string_view between(const char* first, const char* last)
    {
        return {first, static_cast<std::size_t>(last - first)};
    }

    // These leave out whatever could be a quote, a comment, a dictionary, a
    // delimiter, a blank or a part of a no-break space.
    static bool may_start_cell(unsigned char c)
    {
        static constexpr auto allowed = []
        {
            std::array<bool, 256> table{};
            for (unsigned each = '('; each < table.size(); ++each)
                table[each] = true;
            for (const unsigned char each : std::string_view(",;|`{\xC2"))
                table[each] = false;
            return table;
        }();
        return allowed[c];
    }
    static bool may_end_cell(unsigned char c) { return c > ' ' && c != 0xA0; }

    const char* next_cell_end()
    {
        while (m_ends == 0)
        {
            if (m_end - m_unscanned < 64 + padding)
                return nullptr;
            m_ends
                = find_cell_ends(m_unscanned, m_delimiter, m_other_delimiter);
            m_unscanned += 64;
        }
        const unsigned place = boost::graph::cp_detail::lowest_bit(m_ends);
        m_ends &= m_ends - 1;
        return m_unscanned - 64 + place;
    }

    const char* m_row;
    const char* m_unscanned;
    const char* m_end;
    std::uint64_t m_ends = 0; // those not yet taken, of the last 64 bytes
    char m_delimiter;
    char m_other_delimiter;
};

} // namespace core_periphery::io::detail

#endif
