// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The same call on a graph that is spread over processes. Start it with mpirun.

#include <boost/graph/use_mpi.hpp>

#include <boost/graph/distributed/core_periphery.hpp>
#include <boost/graph/distributed/mpi_process_group.hpp>
#include <boost/mpi/environment.hpp>

#include <iostream>
#include <vector>

int main(int argc, char** argv)
{
    using namespace boost;
    using group = graph::distributed::mpi_process_group;
    const mpi::environment environment(argc, argv);

    // Each process keeps the edges of its own vertices.
    const std::vector<std::pair<int, int>> edges{{0, 2}, {0, 4}, {0, 6}, {2, 4},
        {2, 6}, {4, 6}, {0, 1}, {2, 3}, {4, 5}, {6, 7}};
    const adjacency_list<vecS, distributedS<group, vecS>, undirectedS> g(
        edges.begin(), edges.end(), 8);

    std::vector<char> in_core(num_vertices(g));
    const auto core = graph::core_periphery_partition(
        g, make_iterator_property_map(in_core.begin(), get(vertex_index, g)));
    if (process_id(g.process_group()) == 0)
        std::cout << core.core_size << " vertices, density "
                  << core.core_density << '\n';
}
