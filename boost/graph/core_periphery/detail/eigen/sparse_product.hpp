// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// An adjacency matrix times a vector, where most of MCC-E's time goes.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_SPARSE_PRODUCT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_SPARSE_PRODUCT_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A short row costs less than the mispredicted branch at its end. So this is a
// copy in which each block's rows are sorted by length, and rows of one length
// are summed four at a time. A very large matrix is read where it lies, which
// is a third slower but spares the memory.
template <class = void>
class sparse_product
{
public:
    template <class Matrix>
    void assign(const Matrix& a, blocks rows, unsigned threads,
        std::size_t most_copied = std::size_t(1) << 23)
    {
        m_blocks = rows;
        m_is_copied = a.arcs() <= most_copied;
        if (!m_is_copied)
            return;
        m_exceeds_cache = a.width() > cached_entries;
        m_start.assign(rows.count() + 1, 0);
        for (std::size_t b = 0; b < rows.count(); ++b)
        {
            m_start[b + 1] = m_start[b];
            for (std::size_t v = rows.first(b); v < rows.last(b); ++v)
                m_start[b + 1] += a.row(v).size();
        }
        m_rows.clear();
        m_rows.resize(rows.items);
        m_targets.clear();
        m_targets.resize(m_start.back() + padding);
        std::fill(m_targets.end() - padding, m_targets.end(), 0);
        cp_detail::parallel_for(rows.count(), threads,
            [&](std::size_t b, unsigned) { copy_block(a, b); });
    }

    // Writes the entries of y that belong to one block.
    template <class Matrix>
    void multiply(
        const Matrix& a, std::size_t block, const double* x, double* y) const
    {
        if (!m_is_copied)
            sum_in_place(a, block, x, y);
        else if (m_exceeds_cache)
            sum_rows<true>(block, x, y);
        else
            sum_rows<false>(block, x, y);
    }

private:
    static constexpr std::size_t short_row = 64;
    static constexpr std::size_t long_row = 512;
    // How many targets ahead to prefetch entries, and the targets themselves.
    static constexpr std::size_t ahead = 256;
    static constexpr std::size_t padding = 4 * ahead;
    // Prefetching only slows the reading of a shorter vector.
    static constexpr std::size_t cached_entries = std::size_t(1) << 17;

    struct row
    {
        vertex_id vertex;
        vertex_id length;
    };

    // The rows must lie in order in one array, with gaps or without.
    template <class Matrix>
    void sum_in_place(
        const Matrix& a, std::size_t block, const double* x, double* y) const
    {
        const vertex_id* const end = a.row(m_blocks.items - 1).last;
        for (std::size_t v = m_blocks.first(block), last = m_blocks.last(block);
             v < last; ++v)
        {
            const vertex_range r = a.row(v);
            y[v] = static_cast<std::size_t>(end - r.last) > padding
                ? sparse_product::sum_row<true>(r.first, r.size(), x)
                : sparse_product::sum_row<false>(r.first, r.size(), x);
        }
    }

    template <bool Prefetch>
    void sum_rows(std::size_t block, const double* x, double* y) const
    {
        const vertex_id* u = m_targets.data() + m_start[block];
        const row* r = m_rows.data() + m_blocks.first(block);
        const row* const last = m_rows.data() + m_blocks.last(block);
        while (r != last)
        {
            const std::size_t length = r->length;
            if (length < short_row && last - r >= 4 && r[3].length == length)
            {
                sparse_product::sum_four_rows<Prefetch>(r, u, x, y);
                r += 4;
                u += 4 * length;
                continue;
            }
            y[r->vertex] = sparse_product::sum_row<Prefetch>(u, length, x);
            ++r;
            u += length;
        }
    }

    BOOST_FORCEINLINE static void prefetch_four(
        const vertex_id* u, const double* x)
    {
        prefetch_once(u + padding);
        prefetch(x + u[ahead]);
        prefetch(x + u[ahead + 1]);
        prefetch(x + u[ahead + 2]);
        prefetch(x + u[ahead + 3]);
    }

    template <bool Prefetch>
    static void sum_four_rows(
        const row* r, const vertex_id* u, const double* x, double* y)
    {
        const std::size_t length = r->length;
        double sums[4] = {};
        for (std::size_t i = 0; i < length; ++i)
        {
            if (Prefetch)
                prefetch_four(u + 4 * i, x);
            sums[0] += x[u[i]];
            sums[1] += x[u[length + i]];
            sums[2] += x[u[2 * length + i]];
            sums[3] += x[u[3 * length + i]];
        }
        for (std::size_t i = 0; i < 4; ++i)
            y[r[i].vertex] = sums[i];
    }

    template <bool Prefetch>
    BOOST_FORCEINLINE static double sum_row(
        const vertex_id* u, std::size_t count, const double* x)
    {
        return count <= long_row
            ? sparse_product::sum_in_turns<Prefetch>(u, count, x)
            : sparse_product::sum_in_halves<Prefetch>(u, count, x);
    }

    template <bool Prefetch>
    BOOST_FORCEINLINE static double sum_in_turns(
        const vertex_id* u, std::size_t count, const double* x)
    {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (; count >= 4; count -= 4, u += 4)
        {
            if (Prefetch)
                prefetch_four(u, x);
            a += x[u[0]];
            b += x[u[1]];
            c += x[u[2]];
            d += x[u[3]];
        }
        if (Prefetch)
            prefetch_four(u, x);
        for (; count != 0; --count)
            a += x[*u++];
        return (a + b) + (c + d);
    }

    // Halving keeps the rounding error of a hub's sum small.
    template <bool Prefetch>
    static double sum_in_halves(
        const vertex_id* u, std::size_t count, const double* x)
    {
        if (count <= long_row)
            return sparse_product::sum_in_turns<Prefetch>(u, count, x);
        const std::size_t half = count / 2;
        return sparse_product::sum_in_halves<Prefetch>(u, half, x)
            + sparse_product::sum_in_halves<Prefetch>(
                u + half, count - half, x);
    }

    template <class Matrix>
    void copy_block(const Matrix& a, std::size_t b)
    {
        const auto group = [&](std::size_t v)
        { return (std::min)(a.row(v).size(), std::size_t(short_row)); };
        const std::size_t first = m_blocks.first(b);
        const std::size_t last = m_blocks.last(b);
        std::array<std::size_t, short_row + 2> next{{first}};
        for (std::size_t v = first; v < last; ++v)
            ++next[group(v) + 1];
        for (std::size_t i = 1; i < next.size(); ++i)
            next[i] += next[i - 1];
        for (std::size_t v = first; v < last; ++v)
            m_rows[next[group(v)]++] = {static_cast<vertex_id>(v),
                static_cast<vertex_id>(a.row(v).size())};
        vertex_id* out = m_targets.data() + m_start[b];
        for (std::size_t i = first; i < last; ++i)
        {
            const vertex_range targets = a.row(m_rows[i].vertex);
            out = std::copy(targets.first, targets.last, out);
        }
    }

    blocks m_blocks{0, 1};
    bool m_is_copied = false;
    bool m_exceeds_cache = false;
    std::vector<std::size_t> m_start;
    buffer<row> m_rows;
    buffer<vertex_id> m_targets;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
