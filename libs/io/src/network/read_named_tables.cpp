// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Picks the edges and the vertices among the sheets of a workbook or the lists
// in JSON, by their names.

#include "formats/announced_format.hpp"
#include "formats/format_table.hpp"
#include "network/read_contents.hpp"
#include "support/network_choice.hpp"
#include "support/strings.hpp"
#include "tables/evidence/column_names.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::string_view edge_words
    = "edges edge edgelist links link ties arcs connections relationships "
      "relations interactions aristas arestas kanten liens";
constexpr std::string_view vertex_words
    = "nodes node nodelist vertices vertex elements actors attributes nodos "
      "knoten noeuds";
constexpr std::string_view document_words
    = "readme read me notes info information about description legend codebook "
      "metadata";

bool is_among(std::string_view word, std::string_view list)
{
    return contains(concat(" ", list, " "), concat(" ", word, " "));
}

// What else a name says, as 2019 in "Edge list 2019". None unless it has one
// of the words.
std::optional<std::string> besides(
    std::string_view words, const std::string& name)
{
    std::string rest;
    bool found = false;
    for (const std::string& word : words_of(name))
        if (is_among(word, words))
            found = true;
        else if (!is_among(word, "list table data sheet"))
            rest += word;
    return found ? std::optional(rest) : std::nullopt;
}

bool names_vertices(const std::string& name)
{
    return besides(vertex_words, name) && !besides(edge_words, name);
}

using table_test = std::function<bool(const named_table&)>;

// Of the first test that any filled table passes, the tables that do. Two are
// enough to show that there is a choice.
std::vector<const named_table*> first_fitting(
    const table_set& set, std::initializer_list<table_test> tests)
{
    std::vector<const named_table*> found;
    for (const table_test& test : tests)
    {
        for (const named_table& table : set.tables)
            if (found.size() < 2 && test(table) && !table.cells().empty())
                found.push_back(&table);
        if (!found.empty())
            break;
    }
    return found;
}

std::vector<std::string> names_in(const table_set& set)
{
    std::vector<std::string> names;
    names.reserve(set.tables.size());
    for (const named_table& table : set.tables)
        names.push_back(table.name);
    return names;
}

// Sheets are often named by years, so a number may be a name.
const named_table& chosen_table(const table_set& set, const std::string& choice)
{
    for (std::size_t i = 0; i < set.tables.size(); ++i)
        if (is_chosen(choice, set.tables[i].name, i))
            return set.tables[i];
    for (const named_table& table : set.tables)
        if (equal_ignoring_case(table.name, choice))
            return table;
    fail_to_choose(choice, names_in(set), set.noun);
}

const named_table* edge_table_in(const table_set& set)
{
    const auto is_shown
        = [](const named_table& table) { return !table.hidden; };
    // A workbook of nothing but vertices may be given beside one of edges.
    const bool takes_any = set.noun == std::string_view("sheet");
    const auto found = first_fitting(set,
        {[&](const named_table& table) {
             return is_shown(table) && besides(edge_words, table.name) == "";
         },
            [&](const named_table& table)
            { return is_shown(table) && besides(edge_words, table.name); },
            [&](const named_table& table)
            {
                return is_shown(table) && !names_vertices(table.name)
                    && besides(document_words, table.name) != "";
            },
            [&](const named_table& table)
            { return takes_any && is_shown(table); }});
    if (found.size() > 1)
        fail_to_choose("", names_in(set), set.noun);
    return found.empty() ? nullptr : found[0];
}

// "Nodes 2019" goes with "Edges 2019", and "Nodes" with any.
const named_table* vertex_table_beside(
    const named_table& edges, const table_set& set)
{
    const auto goes_with = [&](const std::string& rest) -> table_test
    {
        return [&edges, rest](const named_table& table)
        {
            return &table != &edges && names_vertices(table.name)
                && besides(vertex_words, table.name) == rest;
        };
    };
    const auto found = first_fitting(set,
        {goes_with(besides(edge_words, edges.name).value_or("")),
            goes_with("")});
    return found.size() == 1 ? found[0] : nullptr;
}

std::string path_of(const named_table& table, const table_set& set)
{
    return set.file + "/" + table.name;
}

vertex_table read_vertices(
    const named_table& table, const table_set& set, const read_options& options)
{
    const std::string path = path_of(table, set);
    read_options own;
    own.header = table.cells().header;
    vertex_table vertices;
    read_cells(table.cells().source(), path, own,
        [&](text_input& in)
        { vertices = read_vertex_table(in, path, options); });
    return vertices;
}

network read_edges(
    const named_table& table, const table_set& set, read_options options)
{
    cell_table& cells = table.cells();
    if (cells.empty())
        fail_at(0, "the ", set.noun, " ", excerpt(table.name), " is empty");
    options.network_name.clear();
    options.encoding.clear();
    if (!options.header)
        options.header = cells.header;
    // The file's name says more than Sheet1 does.
    const std::string path = path_of(table, set);
    const bool tells
        = besides(edge_words, table.name) || besides(vertex_words, table.name);
    const table_name name{path, tells ? table.name : plain_name(set.file), {}};
    network net;
    try
    {
        read_cells(
            cells.source(), path, options,
            [&](text_input& in)
            { net = read_table_network(in, name, in.options()); },
            true);
    }
    catch (const read_error& error)
    {
        if (cells.doubt.empty())
            throw;
        throw read_error(error.file(), error.line(),
            concat(error.cause(), "; ", cells.doubt));
    }
    if (!cells.doubt.empty())
        net.notes.insert(net.notes.begin(), {cells.doubt, true});
    return net;
}

} // namespace

void read_cells(cell_source cells, const std::string& name,
    read_options options, const text_reader& read, bool may_split)
{
    if (options.format && entry_of(*options.format).read != nullptr)
        fail_at(0, "--format ", format_name(*options.format),
            " does not apply, as this file holds a table");
    // People paste the lines of a text file into one column.
    const bool quotes = cells.columns != 1 || !may_split;
    if (quotes)
    {
        options.delimiter = ',';
        options.quote = '"';
    }
    csv_stream text(std::move(cells), quotes);
    read_text(text, 0, name, options, read);
}

std::optional<network> read_edges_among(
    const table_set& set, const read_options& options)
{
    const std::string& choice = options.network_name;
    const named_table* const edges
        = choice.empty() ? edge_table_in(set) : &chosen_table(set, choice);
    if (edges == nullptr)
        return std::nullopt;
    network net = read_edges(*edges, set, options);
    if (set.tables.size() > 1 && choice.empty())
        net.notes.insert(net.notes.begin(),
            {concat("read the ", set.noun, " ", excerpt(edges->name),
                ", of the file's ", set.tables.size(),
                "; --network chooses another")});
    if (!options.vertex_table.empty())
        return net;
    if (const named_table* vertices = vertex_table_beside(*edges, set))
        try
        {
            apply_vertex_table(net, read_vertices(*vertices, set, options));
        }
        catch (const read_error& error)
        {
            // Nobody asked for it, so it must not stand in the way.
            if (!options.vertex_key.empty())
                throw;
            net.notes.push_back({concat("left out ", error.what()), true});
        }
    return net;
}

vertex_table read_vertices_among(
    const table_set& set, const read_options& options)
{
    const auto found = first_fitting(set,
        {[](const named_table& table)
            { return besides(vertex_words, table.name) == ""; },
            [](const named_table& table) { return names_vertices(table.name); },
            [](const named_table& table) { return !table.hidden; }});
    if (found.size() != 1)
        fail_at(0, "no one ", set.noun, " in it holds the vertices; name that ",
            set.noun, " \"nodes\", or save it as CSV");
    return read_vertices(*found[0], set, options);
}

} // namespace core_periphery::io::detail
