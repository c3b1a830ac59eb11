// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One method on one network: calls the library's algorithm for a single graph
// or for a multiplex, with the richness that the method names.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_DETECTOR_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_DETECTOR_HPP

#include "layer_views.hpp"
#include "request.hpp"

#include <boost/graph/core_periphery/mcc_degree.hpp>
#include <boost/graph/core_periphery/mcc_eigenvector.hpp>
#include <boost/graph/core_periphery/rich_core.hpp>
#include <boost/graph/core_periphery/weighted_rich_core.hpp>

#include <variant>

namespace core_periphery::cli
{

class detector
{
public:
    // The layers' densities are left empty for a single graph.
    using core_result = boost::graph::multiplex_core_periphery_result;

    detector(const report::labelled_graph& network, const request& asked,
        const std::string& method);

    core_result members(std::vector<vertex_id>& out) const;
    core_result profile(std::vector<boost::graph::vertex_profile>& out) const;
    boost::graph::clique_result greedy_clique(
        std::vector<vertex_id>& out) const;
    boost::graph::stability_result stability(std::vector<double>& share) const;
    boost::graph::significance_result significance() const;
    void coreness(std::vector<double>& out) const;
    boost::graph::clique_result maximum_clique(std::vector<vertex_id>& out,
        const boost::graph::core_periphery_options& options) const;

private:
    template <class Single, class Multiplex>
    auto call(const Single& single, const Multiplex& multiplex) const;

    bool is_multiplex() const { return m_layers.graphs.size() > 1; }

    const boost::simple_graph& m_graph;
    const request& m_asked;
    layer_views m_layers;
    std::variant<boost::graph::mcc_degree, boost::graph::mcc_eigenvector,
        boost::graph::rich_core,
        boost::graph::strength_richness<std::vector<layer_weight_map>>>
        m_richness;
};

} // namespace core_periphery::cli

#endif
