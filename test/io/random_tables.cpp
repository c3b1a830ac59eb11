// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// No layout gives a wrong graph without offering the right one, and the
// unambiguous ones draw no warning. CORE_PERIPHERY_TEST_SEEDS sets the number
// of graphs for each layout.

#include "flags.hpp"
#include "reading.hpp"
#include "table_writers.hpp"

#include <cstdlib>

BOOST_AUTO_TEST_SUITE(random_tables)

using namespace reading;
using namespace tables;

namespace
{

struct layout
{
    std::string (*write)(random_graph&, const char*, const char*);
    const char* first;
    const char* second;
    const char* delimiters = " \t,;";
};

bool is_graph(const io::network& net, const random_graph& g)
{
    labelled_edges edges;
    for (const auto& [u, v] : g.edges)
        edges.insert(std::minmax(g.labels[u], g.labels[v]));
    return net.labels.size() == g.labels.size() && simple_edges(net) == edges;
}

bool offers_graph(
    const std::string& text, const io::network& net, const random_graph& g)
{
    for (const io::alternative& other : net.alternatives)
        try
        {
            if (is_graph(read(text, with_flags(other.options)), g))
                return has(notes(net), "warning: ");
        }
        catch (const io::read_error&)
        {
            continue;
        }
    return false;
}

// Why the outcome is not good enough; empty if it is.
std::string fault(const std::string& text, const random_graph& g, bool clean)
{
    try
    {
        const io::network net = read(text);
        const bool right = is_graph(net, g);
        if (clean ? right && !has(notes(net), "warning: ")
                  : right || offers_graph(text, net, g))
            return "";
        return (right ? "a needless " : "a wrong graph, with ") + notes(net);
    }
    catch (const io::read_error& error)
    {
        return error.what();
    }
}

void try_layouts(
    std::initializer_list<layout> layouts, bool clean, bool any_shape = false)
{
    const char* const asked = std::getenv("CORE_PERIPHERY_TEST_SEEDS");
    const unsigned long seeds = asked != nullptr ? std::stoul(asked) : 8;
    unsigned start = 0;
    for (const layout& each : layouts)
    {
        start += 100'000;
        for (unsigned seed = start; seed < start + seeds; ++seed)
        {
            random_graph g(
                seed, each.write == edge_rows ? 3000 : 80, any_shape);
            if (!has(each.delimiters, {g.delimiter}))
                continue;
            const std::string text = each.write(g, each.first, each.second);
            const std::string found = fault(text, g, clean);
            BOOST_TEST(found.empty(),
                each.first << each.second << ", seed " << seed << ", "
                           << g.labels.size() << " vertices: " << found << "\n"
                           << text.substr(0, 100));
        }
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(ordinary_edge_lists_of_any_shape)
{
    try_layouts(
        {{edge_rows, "", "$u $v"}, {edge_rows, "", "$u $v $w"},
            {edge_rows, "", "$u $v $n"}, {edge_rows, "", "$u $v 1"},
            {edge_rows, "", "$u $v $k"}, {edge_rows, "", "$u $v $t"},
            {edge_rows, "", "$u $v $n $t"}, {edge_rows, "", "$u $v $w $w"},
            {edge_rows, "", "$u $v {'weight':_$w}"},
            {edge_rows, "#_A_network\n", "$u $v"},
            {edge_rows, "user friend rating year\n", "$u $v $n $y"},
            {edge_rows, "Source Target\n", "\"$u\" \"$v\""},
            {edge_rows, "weight to from\n", "$n $v $u"},
            {edge_rows, "gene1 gene2 score\n", "$u $v $w"},
            {edge_rows, "id user friend weight\n", "$j $u $v $n"},
            {edge_rows, " 0 1\n", "$i $u $v", "\t,;"}},
        true, true);
}

BOOST_AUTO_TEST_CASE(clean_edge_tables)
{
    try_layouts(
        {{edge_rows, "", "$u $v $c", " \t;"},
            {edge_rows, "", "$u $v \"[$n,_9]\""}, {edge_rows, "", "$u_->_$v"},
            {edge_rows, "t i j\n", "$t $u $v"},
            {edge_rows, "edgeId geneA geneB\n", "$e $u $v"},
            {edge_rows, "\"V1\" \"V2\"\n", "\"$j\" $u $v"},
            {edge_rows, "Unnamed:_0 user friend\n", "$i $u $v", "\t,;"},
            {edge_rows, "subject predicate object\n", "$u $k $v"}},
        true);
}

BOOST_AUTO_TEST_CASE(doubtful_edge_tables)
{
    try_layouts(
        {{edge_rows, "", "$t $u $v"}, {edge_rows, "", "$t $u $v $k $k"},
            {edge_rows, "", "$i $u $v"}, {edge_rows, "", "$j $u $v $w"},
            {edge_rows, "", "$e $u $v"}, {edge_rows, "", "$y $u $v"},
            {edge_rows, "", "$w $u $v"}, {edge_rows, "", "$u $k $v"},
            {edge_rows, "", "$u knows $v"}, {edge_rows, "", "$u $w $v"},
            {edge_rows, "", "$u $l $v $l 1"}, {edge_rows, "", "$u L$l $v L$l"},
            {edge_rows, "", "$l $u $v 1"}, {edge_rows, "", "$u $v db1|$k"},
            {edge_rows, "", "$u $v $k;$k", " \t,"},
            {edge_rows, "", "$u $v $k,$k", " \t;"},
            {edge_rows, "boss aide\n", "$u $v"},
            {edge_rows, "TF target source\n", "$u $v $k"},
            {edge_rows, "person partner from to\n", "$u $v $y $y"},
            {pair_rows, "Var1 Var2 Freq\n", "$u $v $b"},
            {pair_rows, "source target tie\n", "$u $v $B"},
            {pair_rows, "", "$u $v $b"}},
        false);
}

BOOST_AUTO_TEST_CASE(adjacency_lists)
{
    try_layouts({{list_rows, "$u", " $v"}, {list_rows, "$u:", "_$v", " "},
                    {list_rows, "$u\t", "$v,", "\t"}},
        false);
}

BOOST_AUTO_TEST_CASE(clean_matrices)
{
    try_layouts({{matrix_rows, "", "0"}, {matrix_rows, "W", "1"},
                    {matrix_rows, "W", "NaN"}, {matrix_rows, "W", "Inf"},
                    {matrix_rows, "W", "", "\t,;"}, {matrix_rows, "", "NA"},
                    {matrix_rows, "ALC", "0"}, {matrix_rows, "AL", "0"},
                    {matrix_rows, "ALCW", "-"}, {matrix_rows, "ALCB", "FALSE"},
                    {matrix_rows, "B", "FALSE"}, {matrix_rows, "ALCT", "0"}},
        true);
}

BOOST_AUTO_TEST_CASE(doubtful_matrices)
{
    try_layouts({{matrix_rows, "A", "0"}, {matrix_rows, "L", "0"},
                    {matrix_rows, "AW", "NaN"}, {matrix_rows, "LW", "1"},
                    {matrix_rows, "T", "0"}, {matrix_rows, "AT", "0"},
                    {matrix_rows, "", "X"}},
        false);
}

BOOST_AUTO_TEST_SUITE_END()
