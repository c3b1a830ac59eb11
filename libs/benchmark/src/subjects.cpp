// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "subjects.hpp"

#include <core_periphery/io/read_network.hpp>

#include <algorithm>
#include <filesystem>

namespace core_periphery::benchmarks
{
namespace
{

std::vector<edge_list> read_layers(const std::filesystem::path& path)
{
    const io::network network = io::read_network(path);
    std::vector<edge_list> layers;
    for (const auto& layer : network.layers)
    {
        edge_list& list = layers.emplace_back();
        list.vertices = network.labels.size();
        for (const auto& pair : layer.edges)
            list.edges.emplace_back(pair.first, pair.second);
    }
    return layers;
}

void add_simple_edges(const edge_list& list, bgl_graph& g)
{
    std::vector<std::pair<std::uint64_t, std::size_t>> sorted;
    for (const auto& [u, v] : list.edges)
        sorted.emplace_back(
            std::uint64_t(std::min(u, v)) << 32 | std::max(u, v),
            sorted.size());
    std::sort(sorted.begin(), sorted.end());
    std::vector<bool> repeats(sorted.size(), false);
    for (std::size_t i = 1; i < sorted.size(); ++i)
        repeats[sorted[i].second] = sorted[i].first == sorted[i - 1].first;
    for (std::size_t i = 0; i < repeats.size(); ++i)
        if (!repeats[i] && list.edges[i].first != list.edges[i].second)
            add_edge(list.edges[i].first, list.edges[i].second, g);
}

} // namespace

std::vector<subject> public_networks(const std::vector<std::string>& paths)
{
    const std::filesystem::path folder = CORE_PERIPHERY_DATA_DIR;
    std::vector<subject> subjects;
    if (!folder.empty())
        for (const std::string& name : paths)
        {
            const std::string file = (folder / name).filename();
            subjects.push_back({file.substr(0, file.find('.')),
                [=] { return read_layers(folder / name); }});
        }
    return subjects;
}

std::vector<subject> large_graphs()
{
    std::vector<subject> subjects
        = public_networks({"paper/coAuthorsDBLP.mtx", "large/com-amazon.txt.gz",
            "large/com-dblp.txt.gz", "large/web-Stanford.txt.gz"});
    subjects.push_back(
        {"chung_lu_14m", [] { return std::vector{chung_lu(14000000, 1)}; }});
    return subjects;
}

const std::vector<bgl_graph>& layers_of(const subject& s)
{
    static std::string name;
    static std::vector<bgl_graph> layers;
    if (name != s.name)
    {
        layers.clear();
        const std::vector<edge_list> lists = s.make_layers();
        layers.reserve(lists.size());
        for (const edge_list& list : lists)
            add_simple_edges(list, layers.emplace_back(list.vertices));
        name = s.name;
    }
    return layers;
}

boost::graph::core_periphery_options on_threads(unsigned threads)
{
    boost::graph::core_periphery_options options;
    options.threads = threads;
    return options;
}

} // namespace core_periphery::benchmarks
