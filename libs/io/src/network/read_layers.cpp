// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/read_network.hpp>

#include "builder/label_doubts.hpp"
#include "builder/mode_labels.hpp"
#include "formats/announced_format.hpp"
#include "network/hidden_vertex_table.hpp"
#include "network/read_source.hpp"
#include "support/failure.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <map>

namespace core_periphery::io
{

namespace
{

// A file's name without its extension, or its path where that is not unique.
std::vector<std::string> names_of_files(const std::vector<std::string>& paths)
{
    std::vector<std::string> names;
    std::map<std::string, int> uses;
    for (const std::string& path : paths)
    {
        const std::string_view name = detail::plain_name(path);
        ++uses[names.emplace_back(name.substr(0, name.rfind('.')))];
    }
    for (std::size_t i = 0; i < paths.size(); ++i)
        if (names[i].empty() || uses[names[i]] > 1)
            names[i] = paths[i];
    return names;
}

// The numbers of a file's vertices among those of all files.
std::vector<vertex_id> join_labels(
    const label_list& own, detail::label_index& all, const std::string& path)
{
    std::vector<vertex_id> numbers(own.size());
    try
    {
        for (std::size_t v = 0; v < own.size(); ++v)
            numbers[v] = all.insert(own[v]);
    }
    catch (const detail::bad_input& fault)
    {
        throw read_error(path, 0, fault.what());
    }
    std::vector<vertex_id> sorted = numbers;
    std::sort(sorted.begin(), sorted.end());
    const auto twice = std::adjacent_find(sorted.begin(), sorted.end());
    if (twice != sorted.end())
        throw read_error(path, 0,
            "two vertices have the label "
                + detail::excerpt(all.labels()[*twice])
                + ", so the layers cannot be joined by label");
    return numbers;
}

bool is_for_lack_of_edges(const read_error& error)
{
    for (const char* cause : {"the file is empty", "the file has only comments",
             "there is a header but no edge"})
        if (detail::starts_with(error.cause(), cause))
            return true;
    return false;
}

network empty_layer()
{
    network net;
    net.layers.emplace_back();
    net.notes.push_back({"the file has no edge"});
    return net;
}

// Whether the part has modes, and they agree with those found so far.
bool join_modes(const network& part, const std::vector<vertex_id>& numbers,
    std::vector<char>& all)
{
    for (std::size_t v = 0; v < part.mode.size(); ++v)
    {
        char& mode = all[numbers[v]];
        if (mode == unknown_mode)
            mode = part.mode[v];
        else if (part.mode[v] != unknown_mode && part.mode[v] != mode)
            return false;
    }
    return part.mode.size() == numbers.size();
}

// The first group of one file is not the first group of another.
void tell_groups_apart(network& part, const std::string& file)
{
    label_list labels;
    std::size_t groups = 0;
    for (std::size_t v = 0; v < part.mode.size(); ++v)
    {
        const std::string label = part.labels[v];
        const bool is_unnamed = part.mode[v] == 1
            && detail::ends_with(label, detail::concat("group ", ++groups));
        labels.push_back(
            is_unnamed ? detail::concat(label, " of ", file) : label);
    }
    part.labels = std::move(labels);
}

void match_two_mode_labels(std::vector<detail::file_part>& parts,
    const std::vector<std::string>& names)
{
    std::vector<network*> networks;
    for (std::size_t i = 0; i < parts.size(); ++i)
    {
        networks.push_back(&parts[i].net);
        if (parts[i].net.format == file_format::group_list)
            tell_groups_apart(parts[i].net, names[i]);
    }
    detail::prefix_shared_labels(networks);
}

network join_layers(std::vector<detail::file_part>& parts, bool two_mode)
{
    std::vector<std::string> paths;
    paths.reserve(parts.size());
    for (const detail::file_part& part : parts)
        paths.push_back(part.path);
    const std::vector<std::string> names = names_of_files(paths);
    if (two_mode)
        match_two_mode_labels(parts, names);
    network joined;
    bool has_modes = true;
    detail::label_index labels;
    bool overlap = false;
    std::vector<std::size_t> filled; // the parts that have vertices
    for (std::size_t i = 0; i < paths.size(); ++i)
    {
        network part = std::move(parts[i].net);
        const std::size_t before = labels.size();
        const std::vector<vertex_id> numbers
            = join_labels(part.labels, labels, paths[i]);
        overlap = overlap || labels.size() < before + numbers.size();
        joined.mode.resize(labels.size(), unknown_mode);
        has_modes = has_modes && join_modes(part, numbers, joined.mode);
        if (!numbers.empty())
            filled.push_back(i);
        if (filled.size() == 1 && filled[0] == i)
        {
            joined.format = part.format;
            joined.dated = part.dated;
        }
        if (!numbers.empty() && part.dated != joined.dated)
            throw read_error(paths[i], 0,
                detail::concat("its times are ",
                    part.dated ? "dates" : "numbers", ", unlike those of ",
                    paths[filled[0]]));
        for (table_summary& table : part.tables)
            joined.tables.push_back(std::move(table));
        for (const std::string& file : part.companion_files)
            joined.companion_files.push_back(file);
        for (const note& each : part.notes)
            joined.notes.push_back(
                {paths[i] + ": " + each.text, each.warning, each.for_one_mode});
        for (const alternative& each : part.alternatives)
            joined.alternatives.push_back(
                {paths[i] + ": " + each.why, each.options});
        for (layer& each : part.layers)
        {
            for (vertex_pair& edge : each.edges)
                edge = {numbers[edge.first], numbers[edge.second]};
            each.name = part.layers.size() == 1 ? names[i]
                                                : names[i] + ":" + each.name;
            joined.layers.push_back(std::move(each));
        }
    }
    if (!overlap && filled.size() > 1)
        joined.notes.push_back({"the files have no label in common, and layers "
                                "are joined by label",
            true});
    if (auto doubt = detail::doubt_about_labels(labels))
        joined.notes.push_back({std::move(*doubt), true});
    joined.labels = labels.release();
    if (!has_modes)
        joined.mode.clear();
    return joined;
}

} // namespace

network read_layers(
    const std::vector<std::string>& paths, const read_options& options)
{
    if (paths.empty())
        throw std::invalid_argument("read_layers needs at least one file");
    read_options for_each_file = options;
    for_each_file.vertex_table.clear();
    std::vector<detail::file_part> parts;
    std::optional<detail::vertex_table> vertices;
    for (const std::string& path : paths)
        try
        {
            if (path != options.vertex_table || paths.size() == 1)
                parts.push_back({path, read_network(path, for_each_file), {}});
        }
        catch (const detail::vertex_table_error& error)
        {
            if (paths.size() == 1)
                throw;
            if (vertices || !options.vertex_table.empty())
                throw read_error(path, error.line(),
                    "this is a second table of vertices; give only one, or if "
                    "its rows are edges, use --format edgelist");
            vertices = error.table();
        }
        catch (const read_error& error)
        {
            if (paths.size() == 1)
                throw;
            if (options.empty_layers && is_for_lack_of_edges(error))
                parts.push_back({path, empty_layer(), {}});
            else // it may yet prove to be the table of vertices
                parts.push_back({path, {}, error});
        }
    if (!vertices && options.vertex_table.empty())
        vertices = detail::take_hidden_vertex_table(parts, options);
    for (const detail::file_part& part : parts)
        if (part.refusal)
            throw read_error(*part.refusal);
    if (parts.empty())
        throw read_error(paths[0], 0, "there is no file of edges beside it");
    network net = parts.size() == 1 ? std::move(parts[0].net)
                                    : join_layers(parts, options.two_mode);
    if (vertices)
        detail::apply_vertex_table(net, *vertices);
    if (!options.vertex_table.empty())
        detail::join_vertex_file(net, options);
    return net;
}

} // namespace core_periphery::io
