// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core-periphery algorithms for Parallel BGL's distributed adjacency_list.
// Include <boost/graph/use_mpi.hpp> first, as for all of Parallel BGL.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_HPP

#ifndef BOOST_GRAPH_USE_MPI
#error "Include <boost/graph/use_mpi.hpp> before any other Boost.Graph header."
#endif

#include <boost/graph/distributed/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/distributed/core_periphery/coreness.hpp>
#include <boost/graph/distributed/core_periphery/greedy_rank_clique.hpp>
#include <boost/graph/distributed/core_periphery/multiplex_core_periphery_partition.hpp>

#endif
