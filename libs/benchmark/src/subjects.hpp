// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The graphs that the benchmarks run on, in the forms that contenders take.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_SUBJECTS_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_SUBJECTS_HPP

#include "generators.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/options.hpp>

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace core_periphery::benchmarks
{

struct subject
{
    std::string name;
    std::function<std::vector<edge_list>()> make_layers;
};

// The public networks at these paths in the data folder; none without it.
std::vector<subject> public_networks(const std::vector<std::string>& paths);

// The graphs of 0.9 to 14 million edges.
std::vector<subject> large_graphs();

using bgl_graph
    = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

// Without loops and repeats, which the peers would count. The edges keep their
// order. Only the last subject asked for stays in memory.
const std::vector<bgl_graph>& layers_of(const subject& s);

inline const bgl_graph& graph_of(const subject& s)
{
    return layers_of(s).front();
}

boost::graph::core_periphery_options on_threads(unsigned threads);

} // namespace core_periphery::benchmarks

#endif
