// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A vector of pairs, cut where huge pages end so that each part can be released
// alone.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_PAIR_SEGMENTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_PAIR_SEGMENTS_HPP

#include <boost/graph/core_periphery/detail/support/operating_system.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/support/vertex_id.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

using pair_vector = std::vector<std::pair<vertex_id, vertex_id>>;

class pair_segments
{
public:
    pair_segments(pair_vector pairs, std::size_t pages_each)
        : m_pairs(std::move(pairs)),
          m_skew(reinterpret_cast<std::uintptr_t>(m_pairs.data()) % huge_page
              / pair_bytes),
          m_cuts{m_skew + m_pairs.size(), pages_each * (huge_page / pair_bytes)}
    {
    }

    std::size_t count() const { return m_cuts.count(); }

    vertex_id largest_end(std::size_t s) const
    {
        vertex_id largest = 0;
        arcs(s)([&](vertex_id from, vertex_id)
            { largest = (std::max)(largest, from); });
        return largest;
    }

    // A for_each_arc.
    struct both_ways
    {
        const pair_vector::value_type* first;
        const pair_vector::value_type* last;

        template <class Take>
        void operator()(Take take) const
        {
            for (auto pair = first, end = last; pair != end; ++pair)
            {
                const vertex_id u = pair->first;
                const vertex_id v = pair->second;
                take(u, v);
                take(v, u);
            }
        }
    };

    both_ways arcs(std::size_t s) const
    {
        return {m_pairs.data() + first(s), m_pairs.data() + last(s)};
    }

    void release(std::size_t s)
    {
        release_pages(
            m_pairs.data() + first(s), (last(s) - first(s)) * pair_bytes);
    }

private:
    static constexpr std::size_t pair_bytes = sizeof(pair_vector::value_type);

    std::size_t first(std::size_t s) const
    {
        return s == 0 ? 0 : m_cuts.first(s) - m_skew;
    }
    std::size_t last(std::size_t s) const { return m_cuts.last(s) - m_skew; }

    pair_vector m_pairs;
    std::size_t m_skew;
    blocks m_cuts;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
