// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// METIS: `vertices edges [flags [constraints]]`, then a line of neighbours for
// each vertex.

#include "builder/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

namespace core_periphery::io::detail
{

namespace
{

struct metis_header
{
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    std::uint64_t vertex_values = 0; // sizes and weights, before the neighbours
    bool edge_weights = false;
};

metis_header parse_metis_header(std::string_view line)
{
    metis_header header;
    header.vertices = parse_count(take_word(line), "vertices", max_vertices);
    header.edges = parse_count(take_word(line), "edges", max_declared_edges);
    const std::string_view flags = take_word(line);
    if (flags.size() > 3
        || flags.find_first_not_of("01") != std::string_view::npos)
        fail("the METIS flags ", excerpt(flags),
            " are not up to three of 0 and 1");
    const std::uint64_t digits = to_integer(flags).value_or(0);
    const std::string_view constraints = take_word(line);
    header.edge_weights = digits % 10 == 1;
    header.vertex_values = digits / 100;
    if (digits / 10 % 10 == 1)
        header.vertex_values += constraints.empty()
            ? 1
            : parse_count(constraints, "vertex weights", max_columns);
    return header;
}

} // namespace

void read_metis(text_input& in, network_builder& out)
{
    std::string_view line;
    if (!in.next_data_line(line))
        fail("the file ends before its line of sizes");
    const metis_header header = parse_metis_header(line);
    const std::uint64_t declared_at = in.line();
    out.layer_named("");

    symmetry_check symmetry;
    std::uint64_t edges = 0;
    std::uint64_t loops = 0;
    vertex_id u = 0;
    while (in.next_line(line))
    {
        line = trim(line);
        if (is_comment(line) || (u == header.vertices && line.empty()))
            continue;
        if (u == header.vertices)
            fail("there are more lines than the ", header.vertices,
                " vertices declared (in METIS a blank line is a vertex too); "
                "for a list of edges, use --format edgelist");
        for (std::uint64_t i = 0; i < header.vertex_values && !line.empty();
             ++i)
            take_word(line);
        while (!line.empty())
        {
            const vertex_id v = parse_vertex(take_word(line), header.vertices);
            std::optional<double> weight;
            if (header.edge_weights)
                weight = parse_weight(take_word(line), true);
            symmetry.add(u, v, 1);
            if (u <= v)
            {
                ++(u == v ? loops : edges);
                out.add_edge(0, u, v, weight);
            }
        }
        ++u;
    }
    // Editors drop the blank lines of isolated vertices at the end.
    const bool all_edges
        = header.edges >= edges && header.edges <= edges + loops;
    if (!all_edges || !symmetry.holds())
        check_count(u, header.vertices, "vertices");
    if (!symmetry.holds())
        fail_at(0,
            "some edge is listed from only one of its ends, which METIS "
            "forbids; for a list of edges, use --format edgelist");
    if (!all_edges)
        fail_at(declared_at, "the file declares ",
            counted(header.edges, "edge"), " and lists ", edges);
    if (u < header.vertices)
        out.note("the file has lines for only ", u, " of its ", header.vertices,
            " vertices; the others are isolated");
    out.number_vertices(header.vertices, declared_at);
}

} // namespace core_periphery::io::detail
