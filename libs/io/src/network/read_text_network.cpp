// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/announced_format.hpp"
#include "formats/format_table.hpp"
#include "formats/read_json.hpp"
#include "formats/readers.hpp"
#include "network/read_contents.hpp"
#include "support/strings.hpp"
#include "tables/table_readers.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

constexpr auto guessed_code_page
    = "the file is not UTF-8, so it was read as Windows-1252; if labels "
      "look wrong, name its encoding with --encoding";

// The flag of the first option that only a table can honour, or null.
const char* table_flag(const read_options& options)
{
    for (const auto& [given, flag] :
        {std::pair(!options.source_column.empty(), "--source-column"),
            {!options.target_column.empty(), "--target-column"},
            {!options.target_layer_column.empty(), "--target-layer-column"},
            {!options.time_column.empty(), "--time-column"},
            {!options.list_column.empty(), "--list-column"},
            {!options.names_column.empty(), "--names-column"},
            {options.list_delimiter.has_value(), "--list-delimiter"},
            {options.blank_ends.has_value(), "--blank-ends"},
            {!options.missing_label.empty(), "--missing-label"},
            {options.ragged.has_value(), "--ragged"}})
        if (given)
            return flag;
    return nullptr;
}

// --format may give the layout of the rows in JSON, or say that a table whose
// labels start with brackets is none.
bool holds_json(
    std::string_view start, const std::string& name, file_format format)
{
    if (entry_of(format).read != nullptr)
        return format == file_format::json;
    if (const auto named = format_of_name(name))
        return named == file_format::json
            && start.find_first_of("{[") == start.find_first_not_of(" \t\n");
    start = start.substr(0, 4096);
    return starts_like_json(start)
        && (contains(start, "\":") || contains(start, "],"));
}

network finish_reading(
    const text_input& in, network_builder& out, file_format format)
{
    const std::string& weight_column = out.options().weight_column;
    if (!is_one_of(weight_column, {"", no_weights})
        && std::none_of(out.layers().begin(), out.layers().end(),
            [](const layer& each) { return each.weighted; }))
        fail_at(0, "no edge has the attribute ", excerpt(weight_column),
            " that --weight-column names");
    if (in.guessed_code_page())
        out.warn(guessed_code_page);
    return out.finish(format);
}

network read_json_network(
    text_input& in, const std::string& name, read_options options)
{
    if (options.format == file_format::json)
        options.format.reset();
    network_builder out(options);
    auto lists = options.format || table_flag(options) != nullptr
            || !options.network_name.empty()
        ? read_json_lists(in)
        : read_json_graph_or_lists(in, out);
    if (!lists)
        return finish_reading(in, out, file_format::json);
    auto net = read_edges_among({name, "list", std::move(*lists)}, options);
    if (!net)
        fail_at(0, no_json_edges);
    if (in.guessed_code_page())
        net->notes.push_back({guessed_code_page, true});
    return std::move(*net);
}

// `format` is none for a table whose rows must decide.
network read_as(std::optional<file_format> format, text_input& in,
    const table_name& name, const file_opener& open_beside,
    const read_options& options)
{
    network_builder out(options);
    table_reading table;
    if (!format || entry_of(*format).read == nullptr)
    {
        const bool like_lgl = !format && might_be_lgl(in.peek());
        table = decide_reading(in, name, format, options);
        format = table.format;
        if (like_lgl)
        {
            read_options as_lgl = options;
            as_lgl.format = file_format::lgl;
            table.said.offer("the lines that start with # for comments",
                "they name vertices", {"LGL", as_lgl}, options);
        }
    }
    check_options(*format, options);
    if (const auto read = entry_of(*format).read)
        read(in, out);
    else
        read_table(in, out, table);

    if (open_beside && format == file_format::multiplex_edges)
        read_companion_files(name.path, open_beside, out);
    network net = finish_reading(in, out, *format);
    table.said.add_to(net);
    return net;
}

} // namespace

void check_options(file_format format, const read_options& options)
{
    const format_entry& entry = entry_of(format);
    const auto reject = [format](bool given, const char* flag)
    {
        if (given)
            fail_at(0, flag, " does not apply to this file's format, ",
                format_title(format));
    };
    const auto require
        = [&](const std::string& value, format_trait needed, const char* flag)
    { reject(!value.empty() && !entry.has(needed), flag); };
    require(options.weight_column, takes_weight_column, "--weight-column");
    require(options.layer_column, takes_layer_column, "--layer-column");
    require(options.network_name, takes_network_name, "--network");
    const char* const flag = table_flag(options);
    reject(flag != nullptr && entry.read != nullptr, flag);
}

network read_text_network(
    text_input& in, const source& from, const read_options& options)
{
    const std::string_view start = in.peek();
    if (in.reaches_end(start)
        && start.find_first_not_of(" \t\n") == std::string_view::npos)
        fail_at(0, "the file is empty");
    const auto format
        = options.format ? options.format : announced_format(start, from.name);
    if (format && holds_json(start, from.name, *format))
        return read_json_network(in, from.name, options);
    return read_as(
        format, in, name_of_table(from.name), from.open_beside, options);
}

network read_table_network(
    text_input& in, const table_name& name, const read_options& options)
{
    return read_as(options.format, in, name, {}, options);
}

} // namespace core_periphery::io::detail
