// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The boundary rule, for graphs and multiplexes, sequential and distributed:
// the core ends at the first rank where d+ is largest, and is empty where d+ is
// 0 everywhere. The searches differ only in which vertices they can skip.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_PEAK_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_PEAK_HPP

#include <boost/graph/core_periphery/detail/support/sorting.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The peak among the vertices offered so far, in any order. The lesser Rank is
// the earlier.
template <class Rank>
struct peak
{
    score_tolerance tolerance;
    double height = 0;
    Rank rank{};

    bool exists() const { return height != 0; }

    // Given a bound on d+, these tell which vertices need not be offered.
    bool is_exceeded_by(double d_plus) const
    {
        return tolerance.exceeds(d_plus, height);
    }
    bool is_reached_by(double d_plus) const
    {
        return tolerance.exceeds(d_plus, 0)
            && !tolerance.exceeds(height, d_plus);
    }

    void offer(double d_plus, const Rank& at)
    {
        if (is_exceeded_by(d_plus))
        {
            height = d_plus;
            rank = at;
        }
        else if (is_reached_by(d_plus) && at < rank)
            rank = at;
    }
};

inline vertex_id core_size_at(const peak<vertex_id>& top)
{
    return top.exists() ? top.rank + 1 : 0;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
