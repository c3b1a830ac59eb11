// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/evidence/comment_claims.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <unordered_map>

namespace core_periphery::io::detail
{

namespace
{

// Whether each label is one of the declared numbers.
bool covers(const table_claims& claims, const label_index& labels)
{
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        const std::string label = labels.labels()[v];
        const bool right = claims.bipartite && starts_with(label, "right:");
        const auto number = to_plain_integer(std::string_view(label).substr(
            claims.bipartite ? label.find(':') + 1 : 0));
        if (!is_declared(number.value_or(0),
                right ? claims.right_vertices : claims.vertices))
            return false;
    }
    return true;
}

} // namespace

table_claims read_claims(const std::vector<std::string>& comments)
{
    table_claims claims;
    for (std::size_t i = 0; i < comments.size(); ++i)
    {
        std::string_view rest = std::string_view(comments[i]).substr(1);
        const std::string_view first = take_word(rest);
        const std::string_view second = take_word(rest);
        const std::string_view third = take_word(rest);
        if (i == 0 && comments[i][0] == '%'
            && is_one_of(first, {"sym", "asym", "bip"}))
        {
            claims.konect = true;
            claims.directed = first == "asym";
            claims.bipartite = first == "bip";
            claims.weighted = is_one_of(second,
                {"posweighted", "multiposweighted", "positive", "signed"});
            claims.dynamic = second == "dynamic";
        }
        else if (i == 1 && claims.konect)
        {
            // A count too large to add is refused as any other that is too
            // large.
            const auto count = [](std::string_view text) {
                return std::min(
                    to_integer(text).value_or(0), ~std::uint64_t(0) / 2);
            };
            claims.edges = to_integer(first).value_or(0);
            if (second == third || claims.bipartite)
                claims.vertices = count(second);
            if (claims.bipartite)
                claims.right_vertices = count(third);
        }
        else if (first == "Directed" && starts_with(second, "graph"))
            claims.directed = true;
        else if (first == "Nodes:" && third == "Edges:")
            claims.edges = to_integer(take_word(rest)).value_or(0);
    }
    return claims;
}

void apply_claims(
    const table_claims& claims, label_index& labels, network_builder& out)
{
    const std::uint64_t declared = claims.vertices + claims.right_vertices;
    if (declared <= labels.size() || !covers(claims, labels))
        return;
    out.number_vertices(declared, 2);
    for (std::uint64_t number = 1; number <= claims.vertices; ++number)
        labels.insert(concat(claims.bipartite ? "left:" : "", number));
    for (std::uint64_t number = 1; number <= claims.right_vertices; ++number)
        labels.insert(concat("right:", number));
}

void apply_changes(
    const table_claims& claims, const layer& changes, network_builder& out)
{
    const auto key = [&](vertex_pair edge)
    {
        if (!claims.directed && edge.first > edge.second)
            std::swap(edge.first, edge.second);
        return std::uint64_t(edge.first) << 32 | edge.second;
    };
    // Sums do not depend on the rows being in the order of time.
    std::unordered_map<std::uint64_t, std::int64_t> balance;
    std::uint64_t removals = 0;
    for (std::size_t i = 0; i < changes.edges.size(); ++i)
    {
        balance[key(changes.edges[i])] += changes.weights[i] < 0 ? -1 : 1;
        removals += changes.weights[i] < 0 ? 1 : 0;
    }
    const std::size_t layer = out.layer_named("");
    const bool timed = !changes.times.empty();
    for (std::size_t i = 0; i < changes.edges.size(); ++i)
        if (changes.weights[i] > 0
            && (timed || balance[key(changes.edges[i])]-- > 0))
        {
            out.add_edge(
                layer, changes.edges[i].first, changes.edges[i].second);
            if (timed)
                out.layers()[layer].times.push_back(changes.times[i]);
        }
    out.note("the file is a history, in which ", counted(removals, "row"),
        " with -1 removed an edge; ",
        timed ? "took each edge at the time when it was added, and left out "
                "the removals"
              : "took the network at its end");
}

} // namespace core_periphery::io::detail
