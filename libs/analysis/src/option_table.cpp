// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "option_values.hpp"
#include "time/lay_out_windows.hpp"

#include <core_periphery/analysis/methods.hpp>

#include <limits>

namespace core_periphery::analysis
{

namespace
{

constexpr double largest_number = std::numeric_limits<double>::max();

double not_negative(given_text text)
{
    return number_from(text, 0.0, largest_number, "a number of 0 or more");
}

option_group::setter stored_in(std::string settings::*field)
{
    return [field](job& to, given_text text) { to.asked.*field = text; };
}

void add_method_options(option_group group)
{
    group.choice("method", method_names(),
        boost::join(method_names(), ", ") + "; the first is the default",
        stored_in(&settings::method));
    group.choice("clique", {"greedy", "exact", "none"},
        "greedy (default), exact or none", stored_in(&settings::clique));
    group.value("time_limit", "SECONDS",
        "stop the exact search after this long",
        [](job& to, given_text text)
        { to.asked.options.time_limit = not_negative(text); });
    group.choice("ties", {"file", "label", "random"},
        "order of equals: file (default), label or random",
        stored_in(&settings::ties));
    group.value("seed", "N", "for all that is random (default 1)",
        [](job& to, given_text text)
        {
            to.asked.seed = number_from<std::uint64_t>(
                text, 0, UINT64_MAX, "a whole number of 0 or more");
        });
    group.value("tolerance", "X", "centralities this close tie (default 1e-10)",
        [](job& to, given_text text)
        { to.asked.tolerance = not_negative(text); });
    group.count("max_iterations", "for one eigenvector (default 10000)",
        [](job& to) -> std::size_t&
        { return to.asked.options.max_iterations; });
    group.count("max_sweeps", "for iterated fits (default 1000)",
        [](job& to) -> std::size_t& { return to.asked.options.max_sweeps; });
    group.count("max_tiers", "the most that auto gives (default 6)",
        [](job& to) -> std::size_t& { return to.asked.options.max_tiers; });
    group.choice("pattern", {"diagonal", "full"},
        "be-correlation's ideal (default diagonal)",
        stored_in(&settings::pattern));
    group.choice("pairs_null", {"degrees", "density"},
        "what kojaku-masuda expects links by: degrees (default) or density",
        stored_in(&settings::pairs_null));
    group.count("runs", "kojaku-masuda's searches (default 10)",
        [](job& to) -> std::size_t& { return to.asked.options.runs; });
}

void add_trust_options(option_group group)
{
    group.count("stability",
        "try N orders of ties; auto tries N samples of the edges",
        [](job& to) -> std::size_t& { return to.asked.stability; });
    group.count("null_model", "test against N rewired networks",
        [](job& to) -> std::size_t& { return to.asked.null_model; });
    group.toggle("compare", "show the methods side by side",
        [](job& to) { to.asked.compare = true; });
    group.toggle("rossa", "add Della Rossa's profile",
        [](job& to) { to.asked.rossa = true; });
    group.toggle("rich_club",
        "add the rich-club curve; a null model normalises it",
        [](job& to) { to.asked.rich_club = true; });
}

void add_weight_options(option_group group)
{
    group.toggle("weighted", "use the weights; alone, rich-core by strength",
        [](job& to) { to.asked.weighted = to.reading.weights = true; });
    group.toggle("round_weights",
        "rich-core counts a weight in whole units of the least",
        [](job& to) { to.asked.round_weights = true; });
    group.toggle("directed",
        "keep opposite arcs apart; adds core numbers by direction",
        [](job& to) { to.asked.directed = true; });
    group.toggle("two_mode", "sources and targets are two kinds of vertex",
        [](job& to) { to.asked.two_mode = to.reading.two_mode = true; });
    group.value("min_weight", "W", "drop edges that weigh less",
        [](job& to, given_text text)
        {
            to.asked.min_weight = number_from(
                text, -largest_number, largest_number, "a number");
            to.reading.weights = true;
        });
    group.value("density", "D", "keep the heaviest pairs, up to this share",
        [](job& to, given_text text)
        {
            to.asked.density = number_from(
                text, 1e-300, 1.0, "a number above 0 and at most 1");
            to.reading.weights = true;
        });
}

void add_layer_options(option_group group)
{
    group.list("layers", "A,B,...", "keep these, by name or position",
        [](job& to, given_text text) { to.asked.layers.push_back(text); });
    group.toggle("flatten", "join the layers into one",
        [](job& to) { to.asked.flatten = true; });
    group.list("layer_weights", "W,W,...", "one a layer; 0 leaves it out",
        [](job& to, given_text text)
        { to.asked.options.layer_weights.push_back(not_negative(text)); });
    group.toggle("normalize_layers",
        "scale each layer's richness to its maximum",
        [](job& to) { to.asked.options.normalize_layers = true; });
    group.choice("pairs", {"any", "every"},
        "cliques link in any layer (default) or all",
        [](job& to, given_text text)
        {
            using boost::graph::linked_in;
            to.asked.options.pairs
                = text == "any" ? linked_in::any_layer : linked_in::every_layer;
        });
}

void add_time_options(option_group group)
{
    group.toggle("sequence", "the files or layers are snapshots in time",
        [](job& to) { to.asked.sequence = to.reading.empty_layers = true; });
    group.value("windows", "N", "cut the time column into N equal windows",
        [](job& to, given_text text)
        {
            to.asked.windows = number_from<std::size_t>(
                text, 1, most_windows, "a whole number from 1 to 10000");
        });
    group.value("window", "LENGTH",
        "or by length: 3600, 12h, 7d, 1month, 1year",
        stored_in(&settings::window));
    group.value("step", "LENGTH", "between the starts of sliding windows",
        stored_in(&settings::step));
    group.choice("time_unit", time_unit_names(),
        "what numeric times count: " + boost::join(time_unit_names(), ", "),
        stored_in(&settings::time_unit));
}

void add_general_options(option_group group)
{
    group.value("threads", "N", "default: all cores, within any CPU quota",
        [](job& to, given_text text)
        {
            to.reading.threads
                = number_from(text, 0, 1024, "a whole number up to 1024");
            to.asked.options.threads
                = static_cast<unsigned>(to.reading.threads);
        });
}

} // namespace

const std::vector<option>& option_table()
{
    static const std::vector<option> table = []
    {
        std::vector<option> rows;
        add_method_options({rows, option::topic::method});
        add_trust_options({rows, option::topic::trust});
        add_reading_options({rows, option::topic::reading});
        add_weight_options({rows, option::topic::weights});
        add_layer_options({rows, option::topic::layers});
        add_general_options({rows, option::topic::general});
        add_time_options({rows, option::topic::time});
        return rows;
    }();
    return table;
}

} // namespace core_periphery::analysis
