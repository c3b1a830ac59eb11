// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads the start of the block model, and writes its fit to the caller's maps.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_BLOCK_MODEL_IO_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_BLOCK_MODEL_IO_HPP

#include <boost/graph/core_periphery/detail/block_model/fit_blocks.hpp>
#include <boost/graph/core_periphery/detail/input/columns.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Input, class CoreMap>
std::vector<bool> start_of(
    const Input& input, CoreMap start, const linked_pairs&, const run_context&)
{
    return cp_detail::read_core(input, start);
}

template <class Input>
std::vector<bool> start_of(const Input&, const mcc_degree& richness,
    const linked_pairs& links, const run_context& context)
{
    return mcc_degree_core(links.storage, ties_of(richness), context);
}

template <class Input, class CoreMap, class ProbabilityMap>
block_model_result write_blocks(const Input& input, const fitted_blocks& fit,
    CoreMap& in_core, ProbabilityMap& probability)
{
    cp_detail::write_core(input, in_core, fit.in_core);
    cp_detail::write_scores(input, probability, fit.probabilities);
    return fit.result;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
