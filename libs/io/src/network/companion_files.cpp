// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "network/companion_files.hpp"

#include "formats/announced_format.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "text/open_file.hpp"

#include <algorithm>
#include <filesystem>

namespace core_periphery::io::detail
{

namespace
{

// Reads rows of an id and other cells. Returns labels by the ids' numbers in
// `ids`, empty where the file gives none.
std::vector<std::string> read_id_table(text_input& in, label_index& ids)
{
    std::vector<std::string> labels;
    std::vector<bool> listed;
    std::size_t label_column = 1;
    std::size_t columns = 2;
    bool first = true;
    for (std::string_view line; in.next_data_line(line); first = false)
    {
        const std::string_view id = take_quoted_word(line);
        if (first && !to_integer(id) && !ids.find(id))
        {
            label_column = 0;
            for (columns = 1; !line.empty(); ++columns)
                if (is_one_of(lower(take_quoted_word(line)),
                        {"nodelabel", "layerlabel", "label"}))
                    label_column = columns;
            continue;
        }
        const vertex_id v = ids.insert(id);
        listed.resize(ids.size());
        labels.resize(ids.size());
        if (listed[v])
            fail("the id ", excerpt(id), " is listed twice");
        listed[v] = true;
        for (std::size_t column = 1; column <= label_column; ++column)
        {
            // A label in the last column may hold spaces.
            line = trim(line);
            const bool to_end
                = column + 1 == columns && !starts_with(line, "\"");
            labels[v] = to_end ? line : take_quoted_word(line);
        }
    }
    labels.resize(ids.size());
    return labels;
}

// The labels of `ids` and of those that the file adds, if there is the file.
std::optional<label_list> read_companion(const std::string& path,
    const file_opener& open, const label_list& known, const char* what,
    network_builder& out)
{
    read_options options;
    options.encoding = out.options().encoding;
    label_list labels;
    const bool found = open(path, options,
        [&](text_input& in)
        {
            label_index ids;
            for (std::size_t i = 0; i < known.size(); ++i)
                ids.insert(known[i]);
            const std::vector<std::string> given = read_id_table(in, ids);
            for (std::size_t i = 0; i < given.size(); ++i)
                labels.push_back(given[i].empty() ? ids.labels()[i] : given[i]);
        });
    if (!found)
        return std::nullopt;
    out.companion_files().push_back(path);
    const std::size_t added = labels.size() - known.size();
    out.note("read the ", what, " from ", plain_name(path),
        added == 0 ? "" : concat(", which adds ", added, " without edges"));
    return labels;
}

} // namespace

bool open_on_disk(const std::string& path, const read_options& options,
    const text_reader& read)
{
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error))
        return false;
    read_text_file(path, options, read);
    return true;
}

void read_companion_files(
    const std::string& path, const file_opener& open, network_builder& out)
{
    const std::string_view name = plain_name(path);
    std::string stem = path.substr(
        0, name.data() - path.data() + std::min(name.rfind('.'), name.size()));
    if (ends_with(lower(stem), "_multiplex"))
        stem.resize(stem.rfind('_'));

    if (auto labels = read_companion(
            stem + "_nodes.txt", open, out.labels(), "vertices", out))
        out.name_vertices(std::move(*labels));

    label_list layer_ids;
    for (const layer& each : out.layers())
        layer_ids.push_back(each.name);
    if (const auto names
        = read_companion(stem + "_layers.txt", open, layer_ids, "layers", out))
    {
        out.layers().resize(names->size());
        for (std::size_t i = 0; i < names->size(); ++i)
            out.layers()[i].name = (*names)[i];
    }
}

} // namespace core_periphery::io::detail
