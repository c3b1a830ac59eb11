// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core that lasts through a sequence, whichever method found the cores of
// its snapshots: the vertices that are in the core in more than half of the
// snapshots that have edges. Memory is linear in the largest index.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_LASTING_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_LASTING_CORE_HPP

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{

class lasting_core
{
public:
    // Adds the next snapshot, by a range of the indices of its core's vertices.
    template <class Indices>
    void add(const Indices& core, std::size_t edges)
    {
        ++m_snapshots;
        if (edges == 0)
        {
            ++m_empty_snapshots;
            return;
        }
        for (const auto& member : core)
        {
            const auto index = static_cast<std::size_t>(member);
            if (index >= m_times.size())
                m_times.resize(index + 1);
            ++m_times[index];
        }
    }

    bool contains(std::size_t index) const
    {
        return 2 * times(index) > m_snapshots - m_empty_snapshots;
    }

    // The share of all snapshots, empty ones too, with the vertex in the core.
    double time_in_core(std::size_t index) const
    {
        return m_snapshots == 0 ? 0
                                : static_cast<double>(times(index))
                / static_cast<double>(m_snapshots);
    }

    std::size_t empty_snapshots() const { return m_empty_snapshots; }

private:
    std::size_t times(std::size_t index) const
    {
        return index < m_times.size() ? m_times[index] : 0;
    }

    std::vector<std::size_t> m_times;
    std::size_t m_snapshots = 0;
    std::size_t m_empty_snapshots = 0;
};

} // namespace graph
} // namespace boost

#endif
