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
fitted_blocks fit_from_start(const Input& input, CoreMap start,
    const linked_pairs& links, const run_context& context)
{
    return cp_detail::fit_blocks(links, cp_detail::read_core(input, start),
        context, try_hubs::if_no_core)
        .best;
}

template <class Input>
fitted_blocks fit_from_start(const Input&, const mcc_degree& richness,
    const linked_pairs& links, const run_context& context)
{
    return fit_blocks(links,
        mcc_degree_core(links.storage, ties_of(richness), context), context)
        .best;
}

template <class Input, class CoreMap, class ProbabilityMap>
block_model_result write_blocks(const Input& input, fitted_blocks fit,
    CoreMap& in_core, ProbabilityMap& probability)
{
    cp_detail::write_outputs(
        cp_detail::core_output(input, in_core, fit.in_core),
        cp_detail::score_output(input, probability, fit.probabilities));
    return std::move(fit.result);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
