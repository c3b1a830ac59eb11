// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sums of positive doubles, from which a term can be taken without a trace.
//
// Each sum is a whole number of the lowest bit that any term has, in as many
// words as the terms need. That is one for counts, and two for most measures.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_EXACT_SUMS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_EXACT_SUMS_HPP

#include <boost/graph/core_periphery/detail/support/bits.hpp>
#include <boost/graph/core_periphery/detail/support/buffer.hpp>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class exact_sums
{
public:
    // All are 0 at first. Each may then hold any of the terms, once each.
    exact_sums(std::size_t count, const buffer<double>& terms)
    {
        double largest = 0;
        for (const double term : terms)
        {
            m_unit = (std::min)(m_unit, split(term).exponent);
            largest = (std::max)(largest, term);
        }
        if (!terms.empty())
            m_width += static_cast<std::size_t>(std::ilogb(largest) - m_unit
                           + std::ilogb(static_cast<double>(terms.size())) + 1)
                / 64;
        m_words.assign(count * m_width, 0);
    }

    void add(std::size_t sum, double term)
    {
        carry_through(
            sum, term, [](word& to, word x) { return (to += x) < x; });
    }

    void subtract(std::size_t sum, double term)
    {
        carry_through(
            sum, term, [](word& from, word x) { return (from -= x) > ~x; });
    }

    // The nearest double.
    double value(std::size_t sum) const
    {
        const word* const words = &m_words[sum * m_width];
        std::size_t top = m_width - 1;
        while (top != 0 && words[top] == 0)
            --top;
        if (top == 0)
            return std::ldexp(static_cast<double>(words[0]), m_unit);
        // The first 63 or 64 bits, of which the last stands for all the rest.
        const int gap
            = (std::max)(63 - std::ilogb(static_cast<double>(words[top])), 0);
        word rest = words[top - 1] << gap;
        for (std::size_t i = 0; i + 1 < top; ++i)
            rest |= words[i];
        const word first = words[top] << gap | words[top - 1] >> 1 >> (63 - gap)
            | word(rest != 0);
        return std::ldexp(static_cast<double>(first),
            m_unit + 64 * static_cast<int>(top) - gap);
    }

private:
    using word = std::uint64_t;

    // An odd number times a power of two.
    struct binary
    {
        word digits;
        int exponent;
    };

    static binary split(double term)
    {
        int exponent = 0;
        const auto digits = static_cast<word>(
            std::frexp(term, &exponent) * static_cast<double>(word(1) << 53));
        const unsigned zeros = lowest_bit(digits);
        return {digits >> zeros, exponent - 53 + static_cast<int>(zeros)};
    }

    // change(word, x) returns whether it carries or borrows.
    template <class Change>
    void carry_through(std::size_t sum, double term, const Change& change)
    {
        const binary x = split(term);
        const auto place = static_cast<unsigned>(x.exponent - m_unit);
        word* to = &m_words[sum * m_width + place / 64];
        word next = (x.digits >> 1 >> (63 - place % 64))
            + change(*to, x.digits << place % 64);
        while (next != 0)
            next = change(*++to, next);
    }

    int m_unit = DBL_MAX_EXP;
    std::size_t m_width = 1;
    buffer<word> m_words;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
