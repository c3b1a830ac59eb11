// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// DIMACS: `p edge vertices edges`, then `e u v` for edges or `a u v` for arcs.

#include "builder/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

namespace core_periphery::io::detail
{

bool starts_like_dimacs(std::string_view start)
{
    while (!start.empty())
    {
        std::string_view line = take_line(start);
        const std::string_view word = take_word(line);
        if (word == "p")
            return !to_real(take_word(line)) && to_real(take_word(line))
                && to_real(take_word(line));
        if (!word.empty() && word != "c" && !is_comment(word))
            break;
    }
    return false;
}

void read_dimacs(text_input& in, network_builder& out)
{
    std::uint64_t declared_at = 0;
    std::uint64_t vertices = 0;
    std::uint64_t declared = 0;
    std::uint64_t found = 0;
    symmetry_check symmetry;
    layer& only = out.layers()[out.layer_named("")];
    for (std::string_view line; in.next_data_line(line);)
    {
        const std::string_view kind = take_word(line);
        if (kind == "e" || kind == "a")
        {
            if (declared_at == 0)
                fail("an edge comes before the line `p edge VERTICES EDGES`");
            const vertex_id u = parse_vertex(take_word(line), vertices);
            const vertex_id v = parse_vertex(take_word(line), vertices);
            // A length or a cost of 0 is still an edge.
            const std::string_view value = take_word(line);
            only.weighted = only.weighted || !value.empty();
            only.directed = only.directed || kind == "a";
            out.add_edge(0, u, v, out.options().weights ? value : "");
            symmetry.add(u, v, 1);
            ++found;
        }
        else if (kind == "p")
        {
            if (declared_at != 0)
                fail("there is a second `p` line");
            declared_at = in.line();
            take_word(line);
            vertices = parse_count(take_word(line), "vertices", max_vertices);
            declared
                = parse_count(take_word(line), "edges", max_declared_edges);
        }
        else if (kind.front() != 'c' && !is_one_of(kind, {"n", "d", "v", "x"}))
            fail("a DIMACS line starts with c, p, e, a or n, not ",
                excerpt(kind));
    }
    if (declared_at == 0)
        fail_at(0, "there is no line `p edge VERTICES EDGES`");
    // Published files may list each edge from both ends and count it once, or
    // list it once and count it twice. A file cut in half looks the same.
    if (found != 0 && declared == 2 * found)
        out.warn("the file declares ", declared, " edges and lists ", found,
            "; either it counts each from both ends, or it is cut short");
    else if (found != 2 * declared || !symmetry.holds())
        check_count(found, declared, "edges");
    out.number_vertices(vertices, declared_at);
}

} // namespace core_periphery::io::detail
