// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// All sequential core-periphery and clique algorithms.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_HPP

#include <boost/graph/core_periphery/assess_core.hpp>
#include <boost/graph/core_periphery/assessment_stability.hpp>
#include <boost/graph/core_periphery/block_model_partition.hpp>
#include <boost/graph/core_periphery/borgatti_everett_partition.hpp>
#include <boost/graph/core_periphery/core_and_clique.hpp>
#include <boost/graph/core_periphery/core_and_tiers.hpp>
#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/core_periphery_profile.hpp>
#include <boost/graph/core_periphery/core_periphery_significance.hpp>
#include <boost/graph/core_periphery/core_periphery_stability.hpp>
#include <boost/graph/core_periphery/core_periphery_tiers.hpp>
#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/core_periphery/correlation_partition.hpp>
#include <boost/graph/core_periphery/directed_coreness.hpp>
#include <boost/graph/core_periphery/eigenvector_centrality.hpp>
#include <boost/graph/core_periphery/exceptions.hpp>
#include <boost/graph/core_periphery/flatten_layers.hpp>
#include <boost/graph/core_periphery/greedy_rank_clique.hpp>
#include <boost/graph/core_periphery/judge_core.hpp>
#include <boost/graph/core_periphery/kojaku_masuda_partition.hpp>
#include <boost/graph/core_periphery/lasting_core.hpp>
#include <boost/graph/core_periphery/maximum_clique.hpp>
#include <boost/graph/core_periphery/mcc.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>
#include <boost/graph/core_periphery/mcc_eigenvector.hpp>
#include <boost/graph/core_periphery/minres_coreness.hpp>
#include <boost/graph/core_periphery/multiplex_assess_core.hpp>
#include <boost/graph/core_periphery/multiplex_block_model_partition.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_fit.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_partition.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_profile.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_significance.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_stability.hpp>
#include <boost/graph/core_periphery/multiplex_coreness.hpp>
#include <boost/graph/core_periphery/multiplex_greedy_rank_clique.hpp>
#include <boost/graph/core_periphery/multiplex_maximum_clique.hpp>
#include <boost/graph/core_periphery/options.hpp>
#include <boost/graph/core_periphery/persistence_profile.hpp>
#include <boost/graph/core_periphery/ranked_by.hpp>
#include <boost/graph/core_periphery/results.hpp>
#include <boost/graph/core_periphery/rich_club_curve.hpp>
#include <boost/graph/core_periphery/rich_core.hpp>
#include <boost/graph/core_periphery/richness.hpp>
#include <boost/graph/core_periphery/rossa_profile.hpp>
#include <boost/graph/core_periphery/screen_core.hpp>
#include <boost/graph/core_periphery/sequence_block_model_partition.hpp>
#include <boost/graph/core_periphery/sequence_core_and_tiers.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>
#include <boost/graph/core_periphery/strength_coreness.hpp>
#include <boost/graph/core_periphery/two_mode_core_periphery_fit.hpp>
#include <boost/graph/core_periphery/two_mode_correlation_partition.hpp>
#include <boost/graph/core_periphery/unweighted.hpp>
#include <boost/graph/core_periphery/weighted_rich_core.hpp>

#endif
