// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sets aside vertices among which no clique is larger than a given size, so
// that a search need only branch on the rest.
//
// A clique has at most one vertex of each colour class. A vertex left without
// a colour is set aside too if taking it, and then each vertex that is left
// alone in its class, empties some class: the vertex and those classes then
// give no more than the classes alone (Li and Quan 2010).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_COLOUR_BOUND_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_COLOUR_BOUND_HPP

#include <boost/graph/core_periphery/detail/clique/bit_set.hpp>

#include <algorithm>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <std::size_t Words>
class colour_bound
{
public:
    using set = bit_set<Words>;

    // Removes from rest a part that has no clique of more than size vertices.
    void set_aside(const bit_matrix& g, set& rest, vertex_id size)
    {
        m_rows = g.bits.data();
        m_words = g.words;
        const bool has_other_width = Words == 0 && !m_classes.empty()
            && m_classes[0].size() != g.words;
        if (m_classes.size() < size || has_other_width)
        {
            m_classes.assign(size, set(g.words));
            m_forced.resize(size);
        }
        for (m_unused = 0; m_unused < size; ++m_unused)
        {
            take_class(rest, m_classes[m_unused]);
            if (!rest.any())
                return;
        }
        rest.for_each(
            [&](vertex_id v)
            {
                if (m_unused > 1 && empties_a_class(v))
                    rest.erase(v);
            });
    }

private:
    const std::uint64_t* row(vertex_id v) const
    {
        return m_rows + v * (Words != 0 ? Words : m_words);
    }

    void take_class(set& rest, set& members) const
    {
        set open = rest;
        for (std::size_t w = 0; w < open.size(); ++w)
        {
            std::uint64_t taken = 0;
            for (std::uint64_t here = open[w]; here != 0;)
            {
                const std::uint64_t* const links
                    = row(static_cast<vertex_id>(64 * w + lowest_bit(here)));
                taken |= here & (0 - here);
                here &= (here - 1) & ~links[w];
                for (std::size_t later = w + 1; later < open.size(); ++later)
                    open[later] &= ~links[later];
            }
            members[w] = taken;
            rest[w] &= ~taken;
        }
    }

    // Classes that force a vertex gather at the end of the unused ones.
    bool empties_a_class(vertex_id v)
    {
        set allowed(m_words);
        std::copy_n(row(v), allowed.size(), allowed.begin());
        vertex_id open = m_unused;
        for (vertex_id before = no_vertex; open != before;)
        {
            before = open;
            for (vertex_id c = open; c-- != 0;)
            {
                const unsigned left
                    = m_classes[c].count_up_to_two(allowed.data());
                if (left > 1)
                    continue;
                --open;
                std::swap(m_classes[c], m_classes[open]);
                if (left == 0)
                {
                    use_up(v, open);
                    return true;
                }
                m_forced[open] = m_classes[open].first_among(allowed.data());
                allowed.keep(row(m_forced[open]));
            }
        }
        return false;
    }

    // No class may serve twice. Drops the emptied one and those that it took
    // to empty it, and keeps the ones that forced a vertex to no purpose.
    void use_up(vertex_id v, vertex_id emptied)
    {
        set unexplained = m_classes[emptied];
        unexplained.keep(row(v));
        vertex_id kept = emptied;
        for (vertex_id c = emptied + 1; c < m_unused; ++c)
        {
            set ruled_out = unexplained;
            ruled_out.remove(row(m_forced[c]));
            if (!ruled_out.any())
            {
                m_classes[kept++] = m_classes[c];
                continue;
            }
            m_classes[c].erase(m_forced[c]);
            for (std::size_t w = 0; w < unexplained.size(); ++w)
                unexplained[w] = (unexplained[w] & ~ruled_out[w])
                    | (m_classes[c][w] & row(v)[w]);
        }
        m_unused = kept;
    }

    const std::uint64_t* m_rows = nullptr;
    std::size_t m_words = 0;
    std::vector<set> m_classes;
    std::vector<vertex_id> m_forced;
    vertex_id m_unused = 0;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
