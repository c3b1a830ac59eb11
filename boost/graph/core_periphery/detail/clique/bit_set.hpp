// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sets of a small graph's vertices, a bit each, and its adjacency matrix.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_BIT_SET_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_BIT_SET_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/bits.hpp>

#include <array>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

inline std::uint64_t bit_of(vertex_id v)
{
    return std::uint64_t(1) << v % 64;
}

struct bit_matrix
{
    vertex_id size = 0;
    std::size_t words = 0;
    std::vector<std::uint64_t> bits;

    // Rows have one of the few widths that bit_set is compiled for.
    template <class = void>
    void reset(vertex_id n)
    {
        size = n;
        words = (std::size_t(n) + 63) / 64;
        words += words == 3;
        bits.assign(n * words, 0);
    }

    const std::uint64_t* row(vertex_id v) const { return &bits[v * words]; }

    void link(vertex_id u, vertex_id v)
    {
        bits[u * words + v / 64] |= bit_of(v);
        bits[v * words + u / 64] |= bit_of(u);
    }
};

template <std::size_t Words>
struct bit_words : std::array<std::uint64_t, Words>
{
    explicit bit_words(std::size_t) : std::array<std::uint64_t, Words>() { }
};

template <>
struct bit_words<0> : std::vector<std::uint64_t>
{
    explicit bit_words(std::size_t words)
        : std::vector<std::uint64_t>(words) { }
};

// A fixed number of words lets the compiler unroll every loop; 0 is any number.
template <std::size_t Words>
struct bit_set : bit_words<Words>
{
    using bit_words<Words>::bit_words;

    void insert(vertex_id v) { (*this)[v / 64] |= bit_of(v); }
    void erase(vertex_id v) { (*this)[v / 64] &= ~bit_of(v); }
    bool contains(vertex_id v) const { return (*this)[v / 64] & bit_of(v); }

    void keep(const std::uint64_t* others)
    {
        for (std::size_t w = 0; w < this->size(); ++w)
            (*this)[w] &= others[w];
    }

    void remove(const std::uint64_t* others)
    {
        for (std::size_t w = 0; w < this->size(); ++w)
            (*this)[w] &= ~others[w];
    }

    bool any() const { return count_up_to_two(this->data()) != 0; }

    vertex_id count_among(const std::uint64_t* others) const
    {
        vertex_id count = 0;
        for (std::size_t w = 0; w < this->size(); ++w)
            count += cp_detail::count_bits((*this)[w] & others[w]);
        return count;
    }

    // The same count if it is 0 or 1, and else 2 or more. Much cheaper.
    unsigned count_up_to_two(const std::uint64_t* others) const
    {
        std::uint64_t several = 0;
        unsigned words = 0;
        for (std::size_t w = 0; w < this->size(); ++w)
        {
            const std::uint64_t common = (*this)[w] & others[w];
            several |= common & (common - 1);
            words += common != 0;
        }
        return words + (several != 0);
    }

    // There must be one.
    vertex_id first_among(const std::uint64_t* others) const
    {
        std::size_t w = 0;
        while (((*this)[w] & others[w]) == 0)
            ++w;
        return static_cast<vertex_id>(
            64 * w + cp_detail::lowest_bit((*this)[w] & others[w]));
    }

    // In rising order. take may change the set, and may then be given vertices
    // that it has removed.
    template <class Take>
    void for_each(const Take& take) const
    {
        for (std::size_t w = 0; w < this->size(); ++w)
            for (std::uint64_t rest = (*this)[w]; rest != 0; rest &= rest - 1)
                take(static_cast<vertex_id>(64 * w + lowest_bit(rest)));
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
