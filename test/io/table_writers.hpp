// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Writes random graphs as tables, in the layouts that other programs use.

#ifndef CORE_PERIPHERY_TEST_IO_TABLE_WRITERS_HPP
#define CORE_PERIPHERY_TEST_IO_TABLE_WRITERS_HPP

#include <algorithm>
#include <random>
#include <set>
#include <string>
#include <vector>

namespace tables
{

// No vertex is isolated, since most layouts could not say so.
class random_graph
{
public:
    using edge = std::pair<std::size_t, std::size_t>;

    // With `any_shape` it may also be tiny, a tree, a ring, a star, complete,
    // or of two modes.
    random_graph(unsigned seed, std::size_t most_vertices, bool any_shape)
        : m_random(seed)
    {
        const std::size_t size = (any_shape ? 4 : 10)
            + below(below(3) == 0 ? 1 + below(most_vertices) : 25);
        link(size, below(any_shape ? 7 : 2));
        edges.assign(m_linked.begin(), m_linked.end());
        const bool shuffled = below(2) == 0;
        for (std::size_t i = 1; shuffled && i < edges.size(); ++i)
        {
            std::swap(edges[i], edges[below(i + 1)]);
            if (!any_shape && below(2) == 0)
                std::swap(edges[i].first, edges[i].second);
        }
        delimiter = " \t,;"[below(4)];
        const std::size_t style = below(delimiter == ' ' ? 5 : 6);
        for (std::size_t v = 0; v < size; ++v)
            labels.push_back(label(v, style));
    }

    std::size_t below(std::size_t limit) { return m_random() % limit; }

    bool links(std::size_t u, std::size_t v) const
    {
        return m_linked.count({std::min(u, v), std::max(u, v)}) != 0;
    }

    std::vector<std::string> labels;
    std::vector<edge> edges;
    char delimiter = ' ';

private:
    void link(std::size_t size, std::size_t shape)
    {
        const auto add = [&](std::size_t u, std::size_t v) {
            m_linked.insert({std::min(u, v), std::max(u, v)});
        };
        const std::size_t rounds = shape < 3 ? 2 + below(3) : 1;
        const std::size_t side = 2 + below(size - 3);
        for (std::size_t i = 0; i < rounds * size; ++i)
        {
            const std::size_t u = i % size;
            const std::size_t v
                = below(shape == 1 ? 1 + below(size - 1) : size - 1);
            if (shape < 2)
                add(u, v < u ? v : v + 1);
            else if (shape == 2)
                add(u, u < side ? side + below(size - side) : below(side));
            else if (shape == 3)
                add(u, (u + 1) % size);
            else if (u != 0)
                add(u, shape == 4 ? 0 : below(u));
            for (std::size_t w = 0; shape == 6 && size < 30 && w < u; ++w)
                add(u, w);
        }
    }

    std::string label(std::size_t v, std::size_t style)
    {
        if (style < 3)
            return std::to_string(
                style < 2 ? v + style : 1000 + 37 * v + below(37));
        if (style == 3)
            return "id" + std::to_string(v);
        std::string word;
        for (std::size_t rest = v + 30; rest != 0; rest /= 25)
            word += {"kmprz"[rest % 5], "aeiou"[rest / 5 % 5]};
        return style == 4 ? word : (below(2) == 0 ? "Ann " : "Bo ") + word;
    }

    std::mt19937 m_random;
    std::set<edge> m_linked;
};

// Fills in a pattern, whose blanks stand for the delimiter and whose _ for a
// blank. $u and $v are the ends, $i counts the rows from 0 and $j from 1, $e is
// an id, $t a time, $y a year, $w and $c weights with a point and a comma, $n a
// count, $l a layer, $k one of a few words, $b and $B whether there is an edge.
inline std::string filled(std::string_view pattern, random_graph& g,
    random_graph::edge ends = {}, std::size_t row = 0)
{
    std::string layer = std::to_string(1 + g.below(3));
    const bool linked = g.links(ends.first, ends.second);
    const auto value = [&](char key) -> std::string
    {
        switch (key)
        {
        case 'u':
            return g.labels[ends.first];
        case 'v':
            return g.labels[ends.second];
        case 'i':
        case 'j':
            return std::to_string(row + (key == 'j' ? 1 : 0));
        case 'e':
            return std::to_string(70000 + 7 * row + g.below(7));
        case 't':
            return std::to_string(31220 + 20 * (row / 3));
        case 'y':
            return std::to_string(1990 + g.below(30));
        case 'w':
        case 'c':
            return (key == 'w' ? "0." : "0,")
                + std::to_string(11 + g.below(88));
        case 'n':
            return std::to_string(1 + g.below(1 + g.below(9)));
        case 'l':
            return layer;
        case 'k':
            return std::vector{"knows", "likes", "pays"}[g.below(3)];
        case 'b':
            return linked ? "1" : "0";
        default:
            return linked ? "TRUE" : "FALSE";
        }
    };
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i)
        if (pattern[i] == '$')
            text += value(pattern[++i]);
        else
            text += pattern[i] == ' ' ? g.delimiter
                : pattern[i] == '_'   ? ' '
                                      : pattern[i];
    return text;
}

inline std::string edge_rows(random_graph& g, const char* head, const char* row)
{
    std::string text = filled(head, g);
    for (std::size_t i = 0; i < g.edges.size(); ++i)
        text += filled(row, g, g.edges[i], i) + "\n";
    return text;
}

inline std::string pair_rows(random_graph& g, const char* head, const char* row)
{
    const bool ordered = g.below(2) == 0;
    std::string text = filled(head, g);
    for (std::size_t u = 0; u < g.labels.size(); ++u)
        for (std::size_t v = ordered ? 0 : u + 1; v < g.labels.size(); ++v)
            text += filled(row, g, {u, v}) + "\n";
    return text;
}

// Each edge from one end or from both.
inline std::string list_rows(
    random_graph& g, const char* head, const char* next)
{
    const bool both = g.below(2) == 0;
    std::string text;
    for (std::size_t u = 0; u < g.labels.size(); ++u)
    {
        text += filled(head, g, {u, u});
        for (std::size_t v = both ? 0 : u; v < g.labels.size(); ++v)
            if (g.links(u, v))
                text += filled(next, g, {u, v});
        text += "\n";
    }
    return text;
}

// `parts` has A for labels above, L for labels on the left, C for a corner
// cell, T for totals, and W for weights or B for TRUE and FALSE instead of 1
// and 0.
inline std::string matrix_rows(
    random_graph& g, const char* parts, const char* diagonal)
{
    const auto has = [parts](char part)
    { return std::string_view(parts).find(part) != std::string_view::npos; };
    const std::size_t size = g.labels.size();
    std::string text;
    const auto add_row = [&](const std::string& label, bool labelled, auto cell,
                             const std::string& total)
    {
        text += labelled ? label + g.delimiter : "";
        for (std::size_t v = 0; v < size; ++v)
            text += (v == 0 ? "" : std::string(1, g.delimiter)) + cell(v);
        text += (has('T') ? g.delimiter + total : "") + "\n";
    };
    std::vector<std::size_t> degrees(size);
    for (const auto& [u, v] : g.edges)
        ++degrees[u], ++degrees[v];
    if (has('A'))
        add_row(
            g.delimiter == ' ' ? "id" : "", has('C'),
            [&](std::size_t v) { return g.labels[v]; }, "Total");
    for (std::size_t u = 0; u < size; ++u)
        add_row(
            g.labels[u], has('L'),
            [&](std::size_t v) -> std::string
            {
                if (u == v)
                    return diagonal;
                if (has('W') && g.links(u, v))
                    return "0." + std::to_string(11 + (u * v + u + v) % 88);
                return filled(has('B') ? "$B" : "$b", g, {u, v});
            },
            std::to_string(degrees[u]));
    if (has('T'))
        add_row(
            "Total", has('L'),
            [&](std::size_t v) { return std::to_string(degrees[v]); },
            std::to_string(2 * g.edges.size()));
    if (!has('A') && !has('L'))
        for (std::size_t v = 0; v < size; ++v)
            g.labels[v] = std::to_string(v + 1);
    return text;
}

} // namespace tables

#endif
