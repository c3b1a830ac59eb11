// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Follows the advice that a reading gives, and compares graphs.

#ifndef CORE_PERIPHERY_TEST_IO_FLAGS_HPP
#define CORE_PERIPHERY_TEST_IO_FLAGS_HPP

#include <core_periphery/io/read_network.hpp>

#include <iomanip>
#include <map>
#include <set>
#include <sstream>
#include <stdexcept>

namespace reading
{

// The options that these words of a command line add.
inline core_periphery::io::read_options with_flags(
    const std::vector<std::string>& words,
    core_periphery::io::read_options options = {})
{
    const std::map<std::string, std::string*> texts{
        {"--encoding", &options.encoding},
        {"--source-column", &options.source_column},
        {"--target-column", &options.target_column},
        {"--weight-column", &options.weight_column},
        {"--layer-column", &options.layer_column},
        {"--target-layer-column", &options.target_layer_column},
        {"--time-column", &options.time_column},
        {"--missing-label", &options.missing_label},
        {"--list-column", &options.list_column},
        {"--names-column", &options.names_column},
        {"--vertex-table", &options.vertex_table},
        {"--vertex-key", &options.vertex_key},
        {"--network", &options.network_name}};
    const std::map<std::string, std::optional<bool>*> choices{
        {"--header", &options.header}, {"--comments", &options.comments},
        {"--row-names", &options.row_names}, {"--margins", &options.margins},
        {"--ragged", &options.ragged}, {"--blank-ends", &options.blank_ends}};
    const std::map<std::string, std::optional<char>*> characters{
        {"--delimiter", &options.delimiter}, {"--quote", &options.quote},
        {"--list-delimiter", &options.list_delimiter}};
    const std::map<std::string, char> marks{
        {"space", ' '}, {"tab", '\t'}, {"none", '\0'}};
    for (std::size_t i = 0; i < words.size(); ++i)
    {
        const std::string& flag = words[i];
        // These concern the analysis.
        if (flag == "--directed")
            continue;
        if (flag == "--multiplex" || flag == "--weighted")
        {
            (flag == "--weighted" ? options.weights : options.multiplex) = true;
            continue;
        }
        const std::string& value = words.at(++i);
        if (flag == "--format")
            options.format
                = core_periphery::io::format_from_name(value).value();
        else if (characters.count(flag) != 0)
            *characters.at(flag)
                = value.size() == 1 ? value[0] : marks.at(value);
        else if (choices.count(flag) != 0)
            *choices.at(flag) = value == "yes" || value == "keep";
        else if (flag != "--method" && flag != "--partition")
            *texts.at(flag) = value;
    }
    return options;
}

// The words of each "use --flag value ..." in a message.
inline std::vector<std::vector<std::string>> advice_in(const std::string& text)
{
    std::vector<std::vector<std::string>> found;
    for (std::size_t at = text.find("use --"); at != std::string::npos;
         at = text.find("use --", at + 1))
    {
        const std::size_t end
            = std::min(text.find("; ", at), text.find('\n', at));
        std::istringstream words(text.substr(at + 4, end - at - 4));
        found.emplace_back();
        for (std::string word; words >> std::quoted(word, '\'');)
            found.back().push_back(word);
    }
    return found;
}

using labelled_edges = std::set<std::pair<std::string, std::string>>;

// Of all layers joined, without loops, repeats or directions.
inline labelled_edges simple_edges(const core_periphery::io::network& net)
{
    labelled_edges edges;
    for (const auto& layer : net.layers)
        for (const auto& [u, v] : layer.edges)
            if (u != v)
                edges.insert(std::minmax(net.labels[u], net.labels[v]));
    return edges;
}

} // namespace reading

#endif
