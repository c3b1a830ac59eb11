// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "steps.hpp"

namespace core_periphery::analysis
{

namespace
{

class value_list
{
public:
    template <class Value>
    void add(const char* name, const Value& value)
    {
        if constexpr (std::is_integral_v<Value> && !std::is_same_v<Value, bool>)
            values.push_back({name, std::uint64_t{value}});
        else
            values.push_back({name, value});
    }

    template <class Value>
    void add_unless(
        const char* name, const Value& value, const Value& usual = {})
    {
        if (value != usual)
            add(name, value);
    }

    void add_unless(const char* name, const std::optional<double>& value)
    {
        if (value)
            add(name, *value);
    }

    std::vector<named_value> values;
};

void add_method(value_list& list, const settings& asked)
{
    const boost::graph::core_periphery_options& options = asked.options;
    const boost::graph::core_periphery_options usual;
    list.add_unless("method", chosen_method(asked).chosen_by);
    list.add_unless("partition", asked.partition.has_value());
    list.add("clique", asked.clique);
    list.add("ties", asked.ties);
    list.add("seed", asked.seed);
    for (const auto& [name, value] :
        {std::pair("max_sweeps", options.max_sweeps),
            {"max_tiers", options.max_tiers}, {"runs", options.runs}})
        if (owner_runs(name, asked))
            list.add(name, value);
    list.add_unless("time_limit", options.time_limit, usual.time_limit);
    list.add_unless("tolerance", asked.tolerance);
    list.add_unless(
        "max_iterations", options.max_iterations, usual.max_iterations);
    list.add_unless("pattern", asked.pattern);
    list.add_unless("pairs_null", asked.pairs_null);
    list.add_unless("stability", asked.stability);
    list.add_unless("null_model", asked.null_model);
    list.add_unless("compare", asked.compare);
    list.add_unless("rossa", asked.rossa);
    list.add_unless("rich_club", asked.rich_club);
}

void add_choice_of_edges(value_list& list, const settings& asked)
{
    list.add_unless("weighted", asked.weighted);
    list.add_unless("round_weights", asked.round_weights);
    list.add_unless("directed", asked.directed);
    list.add_unless("min_weight", asked.min_weight);
    list.add_unless("density", asked.density);
    list.add_unless("layers", asked.layers);
    list.add_unless("flatten", asked.flatten);
    list.add_unless("layer_weights", asked.options.layer_weights);
    list.add_unless("normalize_layers", asked.options.normalize_layers);
    if (asked.options.pairs == boost::graph::linked_in::every_layer)
        list.add("pairs", std::string("every"));
    list.add_unless("sequence", asked.sequence);
    list.add_unless("windows", asked.windows);
    list.add_unless("window", asked.window);
    list.add_unless("step", asked.step);
    list.add_unless("time_unit", asked.time_unit);
    list.add_unless("two_mode", asked.two_mode);
}

} // namespace

std::vector<named_value> settings_in_force(const settings& asked)
{
    value_list list;
    list.add("version", std::string(CORE_PERIPHERY_VERSION));
    add_method(list, asked);
    add_choice_of_edges(list, asked);
    list.values.insert(
        list.values.end(), asked.read_with.begin(), asked.read_with.end());
    return list.values;
}

} // namespace core_periphery::analysis
