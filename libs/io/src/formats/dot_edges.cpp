// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/dot_edges.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace core_periphery::io::detail
{

void dot_edges::start_statement(const edge_attributes& defaults,
    const edge_attributes& own, std::uint64_t line)
{
    if (!strict)
        m_statements.clear();
    m_statements.push_back({defaults, own, line});
    m_statements.back().all.update(own);
}

void dot_edges::add(vertex_pair ends)
{
    if (strict)
        m_held.push_back({ends, m_statements.size() - 1});
    else
        add_now(ends, m_statements.back().all);
}

void dot_edges::add_now(vertex_pair ends, edge_attributes attributes)
{
    // A weight only guides the layout, and 0 is common on real edges.
    if (m_options.weight_column.empty() && attributes.weight
        && attributes.weight->number)
        attributes.value = std::exchange(attributes.weight, {});
    m_graph.add_edge(ends.first, ends.second, attributes, directed);
}

void dot_edges::finish()
{
    const auto ends = [this](std::size_t i)
    {
        const auto [u, v] = m_held[i].ends;
        return directed || u < v ? vertex_pair(u, v) : vertex_pair(v, u);
    };
    const auto before = [&](std::size_t a, std::size_t b)
    { return std::pair(ends(a), a) < std::pair(ends(b), b); };
    std::vector<std::size_t> order(m_held.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), before);
    for (std::size_t i = 0; i < order.size(); ++i)
    {
        auto at = std::lower_bound(order.begin(), order.end(), i, before);
        if (at != order.begin() && ends(at[-1]) == ends(i))
            continue;
        const statement& first = m_statements[m_held[i].statement];
        edge_attributes attributes = first.all;
        for (; at != order.end() && ends(*at) == ends(i); ++at)
            attributes.update(m_statements[m_held[*at].statement].own);
        try
        {
            add_now(m_held[i].ends, attributes);
        }
        catch (const bad_input& fault)
        {
            fail_at(first.line, fault.what());
        }
    }
}

} // namespace core_periphery::io::detail
