// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Writes an assessment and its tiers to the caller's maps.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ASSESSMENT_ASSESSMENT_IO_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ASSESSMENT_ASSESSMENT_IO_HPP

#include <boost/graph/core_periphery/detail/assessment/assess.hpp>
#include <boost/graph/core_periphery/detail/input/columns.hpp>

#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Input, class Result>
Result with_indices(const Input& input, Result result)
{
    for (std::size_t& member : result.runner_up.core_indices)
        member = static_cast<std::size_t>(
            input.index_at(static_cast<vertex_id>(member)));
    return result;
}

template <class Input, class CoreMap>
assessment_result write_assessment(
    const Input& input, const assessed_core& found, CoreMap& in_core)
{
    cp_detail::write_core(input, in_core, found.in_core);
    return cp_detail::with_indices(input, found.result);
}

template <class = void>
core_and_tiers_result result_of(const assessed_tiers& found)
{
    core_and_tiers_result result;
    static_cast<assessment_result&>(result) = found.core.result;
    result.tiering = found.tiers.result;
    result.core_tiers
        = cp_detail::count_core_tiers(found.core.in_core, found.tiers.tier);
    return result;
}

template <class Input, class CoreMap, class TierMap>
core_and_tiers_result write_core_and_tiers(const Input& input,
    const assessed_tiers& found, CoreMap& in_core, TierMap& tier)
{
    const auto tier_of = [&](vertex_id v) { return found.tiers.tier[v] + 1; };
    cp_detail::write_outputs(
        cp_detail::core_output(input, in_core, found.core.in_core),
        cp_detail::output_to(input, tier, tier_of));
    return cp_detail::with_indices(input, cp_detail::result_of(found));
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
