// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The check of a graph against its table, and the advice of warnings and
// refusals, which is followed to the graph that the table was written from.

#include "flags.hpp"
#include "reading.hpp"

#include <core_periphery/io/preview.hpp>

BOOST_AUTO_TEST_SUITE(table_checks)

using namespace reading;

namespace
{

// A ring of 12 with 4 chords.
const std::vector<std::pair<int, int>> ring{{0, 1}, {1, 2}, {2, 3}, {3, 4},
    {4, 5}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 10}, {10, 11}, {0, 11}, {0, 3},
    {0, 6}, {1, 8}, {3, 9}};

std::string tree(int v)
{
    return std::vector{"ash", "bay", "box", "elm", "fig", "fir", "gum", "oak",
        "pine", "teak", "yew", "lime"}[v];
}

std::string numeral(int n)
{
    return std::to_string(n);
}

bool in_ring(int u, int v)
{
    return std::count(ring.begin(), ring.end(),
               std::pair(std::min(u, v), std::max(u, v)))
        != 0;
}

template <class Row>
std::string lines_of(int count, Row row)
{
    std::string text;
    for (int i = 0; i < count; ++i)
        text += row(i) + "\n";
    return text;
}

template <class Row>
std::string ring_rows(Row row)
{
    return lines_of(
        16, [&](int i) { return row(ring[i].first, ring[i].second); });
}

// The 12 cells of a matrix's row, each after a delimiter.
template <class Cell>
std::string cells_of(Cell cell, const char* delimiter = ",")
{
    std::string text;
    for (int v = 0; v < 12; ++v)
        text += delimiter + std::string(cell(v));
    return text;
}

std::string ring_entries(int u, const char* yes = "1", const char* no = "0",
    const char* delimiter = ",")
{
    return cells_of([&](int v) { return in_ring(u, v) ? yes : no; }, delimiter);
}

bool is_ring(const io::network& net)
{
    labelled_edges edges;
    for (const auto& [u, v] : ring)
        edges.insert(std::minmax(tree(u), tree(v)));
    return simple_edges(net) == edges;
}

std::string sizes_of(const io::network& net)
{
    return std::to_string(net.labels.size()) + " "
        + std::to_string(simple_edges(net).size());
}

// What each piece of advice gives. All of it must read the table.
std::vector<io::network> advised(const std::string& text, const char* cause)
{
    std::string said;
    try
    {
        for (const io::note& note : read(text).notes)
            said += note.warning ? note.text + "\n" : "";
    }
    catch (const io::read_error& error)
    {
        said = error.what();
    }
    BOOST_TEST(has(said, cause));
    std::vector<io::network> nets;
    for (const auto& flags : advice_in(said))
        nets.push_back(read(text, with_flags(flags)));
    return nets;
}

bool leads_to_ring(const std::string& text, const char* cause)
{
    const auto nets = advised(text, cause);
    return std::any_of(nets.begin(), nets.end(), is_ring);
}

bool leads_to(const std::string& text, const char* cause, const char* sizes)
{
    const auto nets = advised(text, cause);
    return std::any_of(nets.begin(), nets.end(),
        [&](const io::network& net) { return sizes_of(net) == sizes; });
}

bool is_quiet(const io::network& net)
{
    return !has(notes(net), "warning");
}

} // namespace

BOOST_AUTO_TEST_CASE(rows_that_collapse_into_few_pairs)
{
    const std::string visits = "site,guild,bee,plant\n"
        + lines_of(60,
            [](int i)
            {
                return "s" + numeral(i % 3) + ",g" + numeral(i / 20) + ",b"
                    + numeral(i % 10) + ",p" + numeral(i / 10);
            });
    BOOST_TEST(leads_to(visits, "60 rows then give only 9 pairs", "16 60"));

    // Contacts among a few people repeat their pairs too.
    BOOST_TEST(is_quiet(read(repeated("a b\nb c\nc d\nd a\na c\n", 20))));
}

BOOST_AUTO_TEST_CASE(ends_that_never_recur)
{
    BOOST_TEST(
        has(notes(read(lines_of(
                8, [](int i) { return numeral(i) + " " + numeral(90 - i); }))),
            "no end occurs twice"));
    const std::string named_twice = "actor_id,actor,film_id,film\n"
        + lines_of(24,
            [](int i)
            {
                return "n" + numeral(i % 6) + "," + tree(i % 6) + ",t"
                    + numeral(i / 6) + "," + tree(6 + i / 6);
            });
    BOOST_TEST(leads_to(named_twice, "took columns", "10 24"));
}

BOOST_AUTO_TEST_CASE(a_wide_table_is_no_list_of_edges)
{
    const std::string counts = lines_of(7,
        [](int u)
        {
            return cells_of(
                [u](int v) { return numeral((u + v) % 3 * (v + 2)); })
                .substr(1);
        });
    BOOST_TEST(leads_to(counts, "12 columns unused", "19 56"));
    BOOST_TEST(is_quiet(read(ring_rows([](int u, int v)
        { return numeral(u) + " " + numeral(v) + " 0.5 7 0.25 3"; }))));
}

BOOST_AUTO_TEST_CASE(other_columns_may_serve_as_well)
{
    const auto row = [](int i)
    {
        return "r" + numeral(i % 7) + ",b" + numeral(i % 10) + ",p"
            + numeral(i / 10);
    };
    BOOST_TEST(leads_to("observer,bee,plant,n\n"
            + lines_of(60, [&](int i) { return row(i) + ",2"; }),
        "would serve as well", "16 60"));
    BOOST_TEST(is_quiet(read("source,target,plant\n" + lines_of(60, row))));
}

BOOST_AUTO_TEST_CASE(an_unused_column_of_yes_and_no)
{
    for (const auto& [yes, no] :
        {std::pair("1", "0"), {"TRUE", "FALSE"}, {"Yes", "no"}})
    {
        const std::string text = "from,to,seen\nash,box," + std::string(no)
            + "\n"
            + ring_rows([yes = yes](int u, int v)
                { return tree(u) + "," + tree(v) + "," + yes; });
        BOOST_TEST(leads_to_ring(text, "says only yes or no"));
        BOOST_TEST(
            is_quiet(read(text, with_flags({"--weight-column", "none"}))));
    }
    const std::string edges_first = repeated(
        ring_rows([](int u, int v) { return tree(u) + " " + tree(v) + " 1"; }),
        320);
    BOOST_TEST(
        leads_to_ring(edges_first + "ash box 0\n", "says only yes or no"));
    BOOST_TEST(is_quiet(read(edges_first + "ash box 0\nash fig 2\n")));
}

BOOST_AUTO_TEST_CASE(blank_and_missing_ends)
{
    const std::string text = "from,to,weight\na,b,2\nc,,\n,d,4\n,,5\nb,e,3\n";
    BOOST_TEST(outcome(text, weights()) == "a,b,c,d,e | a-b=2 b-e=3");
    BOOST_TEST(has(notes(read(text)), "3 rows with a blank end (from line 3)"));
    BOOST_TEST(spelled(advised(text, "blank end").at(0)) == "a,b,e | a-b b-e");
    BOOST_TEST(is_quiet(read(text, with_flags({"--blank-ends", "keep"}))));
    BOOST_TEST(outcome("layer,from,to\n,z,\nx,a,b\n") == "z,a,b | x: a-b");

    BOOST_TEST(spelled(advised("from,to\nash,elm\nfir,NA\n", "\"NA\"").at(0))
        == "ash,elm,fir | ash-elm");
    BOOST_TEST(is_quiet(read("from,to\nZA,NA\nNA,BW\n")));
}

BOOST_AUTO_TEST_CASE(rows_of_many_lengths)
{
    BOOST_TEST(leads_to_ring(ring_rows(
                                 [](int u, int v) {
                                     return tree(u) + "\t" + tree(v) + "\treply"
                                         + repeated("\t#tag", v % 4);
                                 }),
        "ragged row"));
    BOOST_TEST(
        leads_to("a,b\na,b,c,d\nc,e,f\na,g\nb,e,g\n", "ragged row", "7 13"));
    BOOST_TEST(leads_to(
        "a;b;c;;\nd;e;;;\nf;g;h;i;\nj;a;;;\n", "many lengths", "10 11"));
    BOOST_TEST(outcome("a b;\nb c ;\nc a;\n") == "a,b,c | a-b b-c c-a");
    BOOST_TEST(leads_to(
        "a;b;c\nd;b;c\ne;a;c\nf;a;d\n", "holds their labels too", "6 8"));
    BOOST_TEST(leads_to("4\n0 1\n1 2\n2 3\n", "found only", "4 3"));
    BOOST_TEST(
        outcome("Source,,Target,\na,7,b,0\nb,7,c,0\n") == "a,b,c | a-b b-c");
    BOOST_TEST(spelled(advised("a,b\n\"c,d\nd,e\n", "a quote opens").at(0))
        == "a,b,\"c,d,e | a-b \"c-d d-e");
    BOOST_TEST(
        spelled(
            advised("from,to,layer\na,b,x\nb,c,\n", "layer is missing").at(0))
        == "a,b,c | a-b b-c");
}

BOOST_AUTO_TEST_CASE(rows_as_programs_print_them)
{
    const auto printed
        = [](const char* open, const char* between, const char* close)
    {
        return ring_rows([=](int u, int v)
            { return open + tree(u) + between + tree(v) + close; });
    };
    for (const std::string& text : {printed("(", ", ", ")"),
             printed("('", "', '", "', 2),"), printed("[", " ", "]"),
             printed("", ",", ";"), printed("\"", "\" \"", "\";")})
    {
        const io::network net = read(text);
        BOOST_TEST((is_ring(net) && is_quiet(net)), text << notes(net));
    }
    BOOST_TEST(leads_to_ring(printed("", "-", ""), "found only"));
    BOOST_TEST(
        leads_to_ring("who,whom,0\n" + printed("", ",", ",3"), "nowhere else"));
    BOOST_TEST(leads_to_ring("who,unit,whom,their_unit\n"
            + ring_rows(
                [](int u, int v)
                {
                    return tree(u) + ",d" + numeral(u / 4) + "," + tree(v)
                        + ",d" + numeral(v / 4);
                }),
        "its labels occur nowhere else"));
    BOOST_TEST(leads_to_ring(
        "pair,weight\n" + printed("\"(", ", ", ")\",2"), "too few columns"));
    BOOST_TEST(leads_to(
        "from,to\ntext,text\n" + printed("", ",", ""), "a loop at", "12 16"));
}

BOOST_AUTO_TEST_CASE(counts_among_the_rows)
{
    const std::string edges = ring_rows(
        [](int u, int v) { return numeral(u) + " " + numeral(v) + " 2"; });
    for (const char* counts : {"12 16 1\n", "12 32 1\n"})
        BOOST_TEST(
            leads_to(counts + edges, "numbers of vertices and edges", "12 16"));
    BOOST_TEST(
        sizes_of(read("12\n"
            + lines_of(12, [](int u) { return ring_entries(u).substr(1); })))
        == "12 16");
    BOOST_TEST(outcome("a 3 b c d\nb 2 c e\nc 1 d\nd 0\ne 1 a\n")
        == "a,b,c,d,e | a-b a-c a-d b-c b-e c-d e-a");
}

BOOST_AUTO_TEST_CASE(lists_of_one_length)
{
    const std::string nearest = lines_of(12,
        [](int v)
        {
            return numeral(v) + " " + numeral((v + 1) % 12) + " "
                + numeral((v + 2) % 12) + " " + numeral((v + 5) % 12);
        });
    BOOST_TEST(leads_to(nearest, "holds their labels too", "12 36"));
}

BOOST_AUTO_TEST_CASE(lists_in_a_cell)
{
    for (const auto& [open, mark, close] :
        {std::tuple("\"['", "', '", "']\""), {"", ";", ""}, {"\"", ", ", "\""}})
    {
        std::string text = "size,tree,near\n";
        for (int u = 0; u < 12; ++u)
        {
            std::string list;
            for (int v = 0; v < 12; ++v)
                if (in_ring(u, v))
                    list += (list.empty() ? "" : mark) + tree(v);
            text += numeral(u % 3) + "," + tree(u) + "," + open + list + close
                + "\n";
        }
        BOOST_TEST(leads_to_ring(text, "holds lists of labels"), text);
    }
    BOOST_TEST(
        leads_to("paper,authors,year\nP1,\"Lee, A; Wu, B\",2001\n"
                 "P2,\"Lee, A; Wu, B; Orr, C\",2002\nP3,\"Orr, C\",2003\n"
                 "P4,\"Orr, C; Day, D\",2003\n",
            "holds lists of labels", "4 4"));
    BOOST_TEST(outcome("a/b/c\nc/d\n",
                   with_flags({"--format", "groups", "--list-delimiter", "/"}))
        == "a,b,c,d | a-b a-c b-c c-d");
    BOOST_TEST(
        has(outcome("a b c\n",
                with_flags({"--format", "groups", "--time-column", "1"})),
            "--time-column does not apply"));
}

BOOST_AUTO_TEST_CASE(matrices_with_more_or_less_round_them)
{
    const std::string names = cells_of(tree) + "\n";
    for (const std::string& text : {names
                 + lines_of(12,
                     [](int u) { return tree(u) + ring_entries(u, "x", ""); }),
             names
                 + lines_of(12,
                     [](int u)
                     { return tree(u) + ring_entries(u, "yes", "no"); }),
             ";tree" + cells_of(tree, ";") + "\n"
                 + lines_of(12,
                     [](int u) {
                         return numeral(u) + ";" + tree(u)
                             + ring_entries(u, "2,5", "0,0", ";");
                     }),
             "tree,kind" + names
                 + lines_of(12,
                     [](int u) { return tree(u) + ",tall" + ring_entries(u); }),
             "tree" + cells_of(tree) + ",kind\n"
                 + lines_of(12,
                     [](int u)
                     { return tree(u) + ring_entries(u, "x", "") + ",tall"; }),
             "tree,age" + names
                 + lines_of(12,
                     [](int u) { return tree(u) + ",40" + ring_entries(u); })})
    {
        const io::network net = read(text);
        BOOST_TEST((is_ring(net) && is_quiet(net)), text << notes(net));
    }

    const auto rows_from = [&](int first)
    {
        return names
            + lines_of(11,
                [first](int i)
                { return tree(first + i) + ring_entries(first + i); });
    };
    BOOST_TEST(is_ring(read(rows_from(1))));
    BOOST_TEST(leads_to(rows_from(1), "12 columns and 11 rows", "23 28"));
    BOOST_TEST(leads_to_ring(rows_from(0), "cut short"));
    BOOST_TEST(leads_to("no,bee" + names
            + lines_of(6,
                [](int u)
                { return numeral(u) + ",bee" + tree(u) + ring_entries(u); }),
        "a table of vertices", "18 17"));
}

BOOST_AUTO_TEST_CASE(a_vertex_may_be_called_like_a_column)
{
    BOOST_TEST(
        outcome("from,to\nto,be\nbe,from\n") == "to,be,from | to-be be-from");
    const scratch_folder folder;
    BOOST_TEST(
        spelled(io::read_layers({folder.write("e.csv", "from,to\na,name\n"),
            folder.write("v.csv", "id,name,x1\na,A,p\nname,N,q\n")}))
        == "A,N | A-N");
}

BOOST_AUTO_TEST_CASE(edges_name_vertices_in_many_ways)
{
    const scratch_folder folder;
    const auto edges_from = [&](int first)
    {
        return folder.write("e.csv",
            "from,to\n"
                + ring_rows([first](int u, int v)
                    { return numeral(first + u) + "," + numeral(first + v); }));
    };
    const auto table = [&](const char* header, const auto& row)
    { return folder.write("v.csv", header + lines_of(12, row)); };
    for (const int first : {0, 1})
    {
        const std::vector<std::string> paths{edges_from(first),
            table("name,group\n", [](int v) { return tree(v) + ",1"; })};
        const std::string key = "row" + numeral(first);
        BOOST_TEST(is_ring(io::read_layers(paths)));
        BOOST_TEST(has(notes(io::read_layers(paths)), "--vertex-key " + key));
        BOOST_TEST(is_quiet(
            io::read_layers(paths, with_flags({"--vertex-key", key}))));
    }
    BOOST_TEST(is_ring(io::read_layers({edges_from(50),
        table("id,name\n",
            [](int v) { return numeral(50 + v) + ".0," + tree(v); })})));
    BOOST_TEST(is_ring(io::read_layers({edges_from(50),
        table("name,group,code\n",
            [](int v) { return tree(v) + ",1," + numeral(50 + v); })})));
    BOOST_TEST(outcome("from,to\n7,8.0\n8,9.0\n") == "7,8,9 | 7-8 8-9");
    BOOST_TEST(outcome("from,to\n7.0,8.0\n8.0,9.0\n")
        == "7.0,8.0,9.0 | 7.0-8.0 8.0-9.0");

    const auto figures = [](int v)
    { return numeral(v) + repeated("," + numeral(v + 20) + ".5", 6); };
    const io::network banks = io::read_layers(
        {table("index,assets,debts,equity,cash,loans,income\n", figures),
            edges_from(0)});
    BOOST_TEST((banks.layers.size() == 1 && sizes_of(banks) == "12 16"));

    const std::string named_edges = folder.write("n.csv",
        "from,to\n"
            + ring_rows([](int u, int v) { return tree(u) + "," + tree(v); }));
    BOOST_TEST(is_ring(io::read_layers({named_edges,
        table("Type,Name\n",
            [](int v) { return "k" + numeral(v % 2) + "," + tree(v); })})));

    // Without a header it may as well be a layer.
    const std::vector<std::string> classes{edges_from(0),
        table("", [](int v) { return numeral(v) + "," + numeral(v % 3); })};
    const io::network layered = io::read_layers(classes);
    BOOST_TEST(sizes_of(io::read_layers(
                   classes, with_flags(layered.alternatives.at(0).options)))
        == "12 16");
}

BOOST_AUTO_TEST_CASE(the_preview_shows_columns_even_of_a_refused_table)
{
    const std::string text = "from,kind,to\na,x,b\nb,x,c\nc,y,d\nd,x,a\n";
    std::string shown;
    for (const std::string& line :
        io::preview_lines(io::preview_of(read(text))))
        shown += line + "\n";
    BOOST_TEST(shown == R"(Read as edge list: 4 vertices, 4 edges as listed
First edges:
  "a" -- "b"
  "b" -- "c"
  "c" -- "d"
  "d" -- "a"

in: "," between cells, header in line 1; in its 4 rows:
  column  name    taken for  distinct  first values
  1       "from"  source     4         "a", "b", "c"
  2       "kind"  -          2         "x", "y"
  3       "to"    target     4         "b", "c", "d"
)");
    const scratch_folder folder;
    const io::preview refused
        = io::preview_files({folder.write("e", text + "e\n")});
    BOOST_TEST(has(refused.refusal, ":6: ragged row"));
    BOOST_TEST(refused.tables.at(0).columns.at(0).distinct == 5U);
    BOOST_TEST(has(notes(read("a,b\nc,\n")), "note: --preview shows"));
}

BOOST_AUTO_TEST_CASE(the_margins_of_lists_are_questioned)
{
    const auto neighbours = [](int u)
    {
        std::string list;
        for (int v = 0; v < 12; ++v)
            list += in_ring(u, v) ? tree(v) + ";" : "";
        return list.substr(0, list.size() - 1);
    };
    BOOST_TEST(leads_to_ring("name,friends\n"
            + lines_of(
                12, [&](int u) { return tree(u) + "," + neighbours(u); }),
        "occur nowhere else"));
    BOOST_TEST(leads_to_ring("name,age,friends\n"
            + lines_of(12,
                [&](int u) {
                    return tree(u) + "," + numeral(20 + u) + ","
                        + neighbours(u);
                }),
        "--list-column"));

    const std::string papers = "paper,first,second,third\n"
        + ring_rows(
            [](int u, int v) {
                return "P" + numeral(12 * u + v) + "," + tree(u) + ","
                    + tree(v);
            });
    const io::network net = read(papers, with_flags({"--format", "groups"}));
    BOOST_TEST_REQUIRE(net.alternatives.size() == 1u);
    std::vector<std::string> flags = net.alternatives[0].options;
    flags.insert(flags.end(), {"--format", "groups"});
    BOOST_TEST(is_ring(read(papers, with_flags(flags))));
}

BOOST_AUTO_TEST_SUITE_END()
