// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The options that say how a file is read.

#include "option_values.hpp"

namespace core_periphery::analysis
{

namespace
{

char delimiter_from(given_text text)
{
    if (text == "tab" || text == "\\t")
        return '\t';
    if (text == "space")
        return ' ';
    if (text.size() != 1)
        throw bad_value{"one character, tab or space"};
    return text[0];
}

option_group::setter stored_in(std::string io::read_options::*field)
{
    return [field](job& to, given_text text) { to.reading.*field = text; };
}

option_group::setter stored_in(std::optional<bool> io::read_options::*field)
{
    return [field](job& to, given_text text)
    { to.reading.*field = text == "yes"; };
}

} // namespace

void add_reading_options(option_group group)
{
    using io::read_options;
    std::vector<std::string> formats;
    for (const io::file_format format : io::all_formats())
        formats.emplace_back(io::format_name(format));
    const std::string listed = boost::join(formats, ", ");
    group.value("format", "NAME", listed,
        [listed](job& to, given_text text)
        {
            to.reading.format = io::format_from_name(text);
            if (!to.reading.format)
                throw bad_value{"one of " + listed};
        });
    group.value("network", "NAME", "one of several in an archive or a project",
        stored_in(&read_options::network_name));
    group.value("encoding", "NAME", "such as latin1 or shift_jis",
        stored_in(&read_options::encoding));
    group.value("delimiter", "CHAR", "between cells; also tab or space",
        [](job& to, given_text text)
        { to.reading.delimiter = delimiter_from(text); });
    group.choice("quote", {"\"", "'", "none"}, "the mark round a cell",
        [](job& to, given_text text)
        { to.reading.quote = text == "none" ? '\0' : text[0]; });
    group.choice("comments", {"yes", "no"},
        "whether # and % start comment lines",
        stored_in(&read_options::comments));
    group.choice("header", {"yes", "no"},
        "whether the first row names the columns",
        stored_in(&read_options::header));
    group.choice("row_names", {"yes", "no"},
        "whether the first column names the rows",
        stored_in(&read_options::row_names));
    group.choice("margins", {"yes", "no"}, "whether totals surround a matrix",
        stored_in(&read_options::margins));
    group.value("source_column", "COLUMN", "by name, or by position from 1",
        stored_in(&read_options::source_column));
    group.value("target_column", "COLUMN", "likewise",
        stored_in(&read_options::target_column));
    group.value("weight_column", "COLUMN",
        "likewise, an edge attribute, or none",
        stored_in(&read_options::weight_column));
    group.value("layer_column", "COLUMN",
        "likewise, an edge attribute, or none",
        stored_in(&read_options::layer_column));
    group.value("target_layer_column", "COLUMN",
        "where each end has its own layer",
        stored_in(&read_options::target_layer_column));
    group.toggle("multiplex", "rows are: layer source target [weight]",
        [](job& to) { to.reading.multiplex = true; });
    group.value("vertex_table", "FILE", "gives labels and isolated vertices",
        stored_in(&read_options::vertex_table));
    group.value("time_column", "COLUMN", "cut the table into windows by it",
        stored_in(&read_options::time_column));
    group.choice("date_order", {"dmy", "mdy", "ymd"},
        "how to take a date such as 03/04/05",
        [](job& to, given_text text)
        {
            to.reading.order_of_dates = text == "dmy"
                ? io::date_order::day_month_year
                : text == "mdy" ? io::date_order::month_day_year
                                : io::date_order::year_month_day;
        });
    group.choice("blank_ends", {"keep", "skip"},
        "whether a row with one end gives a vertex",
        [](job& to, given_text text)
        { to.reading.blank_ends = text == "keep"; });
    group.value("missing_label", "TEXT", "such as NA; it counts as a blank",
        stored_in(&read_options::missing_label));
    group.choice("ragged", {"yes", "no"}, "whether rows may differ in length",
        stored_in(&read_options::ragged));
    group.value("list_column", "COLUMN",
        "whose cells list neighbours or a group",
        stored_in(&read_options::list_column));
    group.value("list_delimiter", "CHAR", "between the labels in such a cell",
        [](job& to, given_text text)
        { to.reading.list_delimiter = delimiter_from(text); });
    group.value("names_column", "COLUMN", "that names a matrix's rows",
        stored_in(&read_options::names_column));
    group.value("vertex_key", "COLUMN", "of the vertex table; or row0 or row1",
        stored_in(&read_options::vertex_key));
}

} // namespace core_periphery::analysis
