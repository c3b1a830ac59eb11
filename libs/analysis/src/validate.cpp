// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Refuses, in one sentence each, the settings that have no meaning.

#include "modes.hpp"
#include "steps.hpp"
#include "time/lay_out_windows.hpp"

#include <core_periphery/analysis/option_table.hpp>

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <cmath>

namespace core_periphery::analysis
{

namespace
{

void refuse_if(bool conflict, const message& why)
{
    if (conflict)
        throw bad_settings(why);
}

void require_one_of(const char* name, const std::string& value,
    const std::vector<std::string>& words)
{
    refuse_if(std::find(words.begin(), words.end(), value) == words.end(),
        setting{name} + " needs one of " + boost::join(words, "|") + ", not '"
            + value + "'");
}

void validate_values(const settings& asked)
{
    require_one_of("ties", asked.ties, {"file", "label", "random"});
    require_one_of("clique", asked.clique, {"greedy", "exact", "none"});
    if (!asked.pattern.empty())
        require_one_of("pattern", asked.pattern, {"diagonal", "full"});
    if (!asked.pairs_null.empty())
        require_one_of("pairs_null", asked.pairs_null, {"degrees", "density"});

    const auto is_bad = [](double x) { return !std::isfinite(x) || x < 0; };
    refuse_if(is_bad(asked.tolerance.value_or(0)),
        setting{"tolerance"} + " needs a number of 0 or more");
    refuse_if(!std::isfinite(asked.min_weight.value_or(0)),
        setting{"min_weight"} + " needs a finite number");
    refuse_if(asked.density && !(*asked.density > 0 && *asked.density <= 1),
        setting{"density"} + " needs a number above 0 and at most 1");
    refuse_if(!(asked.options.time_limit >= 0),
        setting{"time_limit"} + " needs a number of 0 or more");
    const std::vector<double>& weights = asked.options.layer_weights;
    refuse_if(std::any_of(weights.begin(), weights.end(), is_bad)
            || (!weights.empty()
                && *std::max_element(weights.begin(), weights.end()) == 0),
        setting{"layer_weights"}
            + " needs numbers of 0 or more, and one above 0");
}

// Such as "a, b or c".
template <class Predicate>
std::string methods_where(const Predicate& holds)
{
    std::vector<std::string> names;
    for (const method_entry& entry : method_table())
        if (holds(entry) && !entry.chosen_by.empty()
            && std::count(names.begin(), names.end(), entry.chosen_by) == 0)
            names.push_back(entry.chosen_by);
    const std::string last = names.back();
    names.pop_back();
    return names.empty() ? last : boost::join(names, ", ") + " or " + last;
}

void validate_for_method(const settings& asked, const method_entry& chosen)
{
    const auto require_trait = [&](bool is_set, const setting& named,
                                   unsigned needed, const message& more)
    {
        const auto suits
            = [&](const method& m) { return (m.traits & needed) != 0; };
        if (is_set && !suits(chosen))
            throw bad_settings(named + " goes with " + methods_where(suits)
                + ", and not with "
                + (asked.partition ? message(setting{"partition"})
                                   : chosen.name)
                + more);
    };
    require_trait(asked.weighted, {"weighted"}, method::takes_weights,
        "; choose its edges with " + setting{"min_weight"} + " or "
            + setting{"density"});
    // With any method, direction adds to the findings on each vertex.
    require_trait(asked.directed && asked.up_to == extent::network,
        {"directed"}, method::takes_direction,
        ", unless " + setting{"vertices"}
            + " is to list the core numbers by direction");
    require_trait(asked.two_mode, {"two_mode"}, method::takes_two_modes, "");
    if (const auto named = setting_for_one_mode(asked))
        refuse_if(asked.two_mode,
            *named + " is about vertices of one kind, and has no meaning with "
                + setting{"two_mode"});

    const char* const no_ranking = ", which cuts no ranking";
    require_trait(asked.stability != 0, {"stability"},
        method::cuts_ranking | method::assesses, no_ranking);
    require_trait(asked.null_model != 0 && !asked.rich_club
            && !chosen.has(method::finds_groups),
        {"null_model"}, method::cuts_ranking, no_ranking);
    // A comparison has rankings, whichever method is chosen.
    for (const auto& [is_set, named] :
        {std::pair(asked.ties == "random", setting{"ties", "random"}),
            {asked.tolerance.has_value(), {"tolerance"}},
            {!asked.options.layer_weights.empty(), {"layer_weights"}},
            {asked.options.normalize_layers, {"normalize_layers"}}})
        require_trait(
            is_set && !asked.compare, named, method::cuts_ranking, no_ranking);
}

bool owns(const method_entry& entry, const std::string& name)
{
    const std::vector<std::string>& own = entry.own_settings;
    return std::count(own.begin(), own.end(), name) != 0;
}

void require_owner(bool is_set, const std::string& name, const settings& asked)
{
    if (!is_set || owner_runs(name, asked))
        return;
    message also = "";
    for (const method_entry& entry : method_table())
        if (owns(entry, name) && entry.has(method::needs_weights))
            also = " and " + setting{"weighted"};
    throw bad_settings(setting{name} + " goes only with "
        + methods_where([&](const method_entry& m) { return owns(m, name); })
        + also);
}

void validate_windows(const settings& asked)
{
    refuse_if(asked.windows > most_windows,
        setting{"windows"} + " needs a number from 1 to "
            + std::to_string(most_windows));
    refuse_if(asked.windows != 0 && !asked.window.empty(),
        setting{"windows"} + " gives the number of windows and "
            + setting{"window"} + " their length, so give only one of them");
    refuse_if(!asked.step.empty() && asked.window.empty(),
        setting{"step"} + " needs " + setting{"window"});
    refuse_if(!asked.time_unit.empty() && !asked.cuts_by_time(),
        setting{"time_unit"} + " needs " + setting{"windows"} + " or "
            + setting{"window"});
    if (!asked.time_unit.empty())
        scale_named(asked.time_unit);
    if (asked.window.empty())
        return;
    const bool has_unit = time_span_from(asked.window, "window").has_unit();
    refuse_if(!asked.step.empty()
            && time_span_from(asked.step, "step").has_unit() != has_unit,
        setting{"window"} + " and " + setting{"step"}
            + " need a unit each, or neither");
    refuse_if(has_unit && asked.time_unit == "numbers",
        setting{"time_unit", "numbers"} + " needs a " + setting{"window"}
            + " without a unit");
}

void validate_over_time(const settings& asked)
{
    const boost::graph::core_periphery_options& options = asked.options;
    for (const auto& [is_set, named] :
        {std::pair(asked.partition.has_value(), setting{"partition"}),
            {asked.clique == "exact", {"clique", "exact"}},
            {asked.stability != 0, {"stability"}},
            {asked.null_model != 0
                    && !chosen_method(asked).has(method::finds_groups),
                {"null_model"}},
            {asked.compare, {"compare"}}, {asked.rossa, {"rossa"}},
            {asked.rich_club, {"rich_club"}}})
        refuse_if(is_set,
            named
                + " is about one network, and has no meaning over time; use it "
                  "on the whole, or on the edges of one window");
    for (const auto& [is_set, named] :
        {std::pair(asked.flatten && !asked.cuts_by_time(), setting{"flatten"}),
            {!options.layer_weights.empty(), {"layer_weights"}},
            {options.normalize_layers, {"normalize_layers"}},
            {options.pairs == boost::graph::linked_in::every_layer,
                {"pairs", "every"}}})
        refuse_if(is_set,
            named
                + " combines layers for one core, but over time each window "
                  "has "
                  "its own");
    refuse_if(asked.density && asked.cuts_by_time(),
        setting{"density"}
            + " would choose pairs by their weight over the whole time; use "
            + setting{"min_weight"} + " with windows");
}

} // namespace

bool owner_runs(const std::string& name, const settings& asked)
{
    return std::any_of(method_table().begin(), method_table().end(),
        [&](const method_entry& entry)
        {
            return owns(entry, name)
                && (&entry == &chosen_method(asked)
                    || is_compared(entry, asked));
        });
}

settings with_options_adopted(settings asked)
{
    namespace bg = boost::graph;
    const auto adopt = [&](bool is_set, const char* name, std::string& field,
                           const std::string& value)
    {
        refuse_if(is_set && !field.empty() && field != value,
            setting{name, field} + " contradicts options." + name);
        if (is_set && owner_runs(name, asked))
            field = value;
    };
    adopt(asked.options.pattern == bg::ideal_pattern::full, "pattern",
        asked.pattern, "full");
    adopt(asked.options.pairs_null == bg::expected_by::density, "pairs_null",
        asked.pairs_null, "density");
    // "auto" has never read options.directed.
    if (const method& chosen = chosen_method(asked);
        chosen.has(method::takes_direction) && !chosen.has(method::assesses))
        asked.directed = asked.directed || asked.options.directed;
    return asked;
}

void validate(const job& whole)
{
    const bool has_times = !whole.reading.time_column.empty();
    refuse_if(has_times && !whole.asked.cuts_by_time(),
        setting{"time_column"} + " needs " + setting{"windows"}
            + " for a number of windows, or " + setting{"window"}
            + " for their length");
    refuse_if(!has_times && whole.asked.cuts_by_time(),
        "windows are cut by the times that " + setting{"time_column"}
            + " names; " + setting{"sequence"}
            + " takes whole files or layers instead");
    validate(whole.asked);
}

void validate(const settings& asked)
{
    validate_values(asked);
    refuse_if(asked.partition && !asked.method.empty(),
        setting{"partition"} + " gives the core, so there is none for "
            + setting{"method"} + " to find; " + setting{"compare"}
            + " shows both");
    validate_windows(asked);
    if (asked.is_over_time())
        validate_over_time(asked);
    validate_for_method(asked, chosen_method(asked));

    const boost::graph::core_periphery_options& options = asked.options;
    const boost::graph::core_periphery_options usual;
    require_owner(asked.round_weights, "round_weights", asked);
    require_owner(!asked.pattern.empty(), "pattern", asked);
    require_owner(!asked.pairs_null.empty(), "pairs_null", asked);
    require_owner(options.max_sweeps != usual.max_sweeps, "max_sweeps", asked);
    require_owner(options.max_tiers != usual.max_tiers, "max_tiers", asked);
    require_owner(options.runs != usual.runs, "runs", asked);
    const ranking* const ranked = chosen_method(asked).ranked;
    refuse_if(asked.null_model != 0 && !asked.rich_club && ranked != nullptr
            && ranked->significance == nullptr,
        setting{"null_model"}
            + " keeps degrees and not strengths, so it cannot test a core by "
              "strength");
    refuse_if(std::isfinite(options.time_limit) && asked.clique != "exact",
        setting{"time_limit"} + " needs " + setting{"clique", "exact"});
    refuse_if(asked.flatten
            && (!options.layer_weights.empty() || options.normalize_layers
                || options.pairs == boost::graph::linked_in::every_layer),
        setting{"flatten"} + " leaves no layers for " + setting{"layer_weights"}
            + ", " + setting{"normalize_layers"} + " or "
            + setting{"pairs", "every"});
}

} // namespace core_periphery::analysis
