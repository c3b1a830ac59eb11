// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What to find. The fields are named as the command's options are, and its
// manual describes them. Set them by name: later releases add more.

#ifndef CORE_PERIPHERY_ANALYSIS_SETTINGS_HPP
#define CORE_PERIPHERY_ANALYSIS_SETTINGS_HPP

#include <boost/graph/core_periphery/options.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace core_periphery::analysis
{

using vertex_id = std::uint32_t;

// How much to find. Each includes those before it, and takes longer.
enum class extent
{
    // For the summary and the JSON.
    network,
    // For the CSV and the GraphML.
    vertices,
    // For the page.
    figures
};

// The value of an option, by the option's name.
struct named_value
{
    std::string name;
    std::variant<bool, std::uint64_t, double, std::string, std::vector<double>,
        std::vector<std::string>>
        value;
};

struct settings
{
    // Which layers and edges count.
    std::vector<std::string> layers;
    bool flatten = false;
    std::optional<double> min_weight;
    std::optional<double> density;
    bool weighted = false;
    bool directed = false;

    // One of method_names(). Empty is mcc-d, or rich-core if weighted.
    std::string method;
    // In place of a method, the caller's own core, numbered as in the network.
    std::optional<std::vector<vertex_id>> partition;
    // "file", "label" or "random".
    std::string ties = "file";
    std::uint64_t seed = 1;
    std::optional<double> tolerance;
    // For rich-core by strength: count a weight w as ceil(w / least weight).
    bool round_weights = false;
    // For be-correlation: "diagonal", which empty is too, or "full".
    std::string pattern;
    // For kojaku-masuda: "degrees", which empty is too, or "density".
    std::string pairs_null;
    // "greedy", "exact" or "none".
    std::string clique = "greedy";

    // Numbers of samples.
    std::size_t stability = 0;
    std::size_t null_model = 0;
    bool compare = false;
    bool rossa = false;
    bool rich_club = false;

    extent up_to = extent::figures;

    // Threads, limits, the layers' weights, and progress. If that returns
    // false, the analysis throws boost::graph::operation_cancelled. Its
    // pattern, pairs_null and directed are another way to set the fields above.
    boost::graph::core_periphery_options options;
    // Asked now and then in the search for an exact clique, which is the last
    // step. True ends the search, and keeps its best so far.
    std::function<bool()> stop_search;

    // A core for each time: the layers are snapshots, in their order.
    bool sequence = false;
    // Or the edges' times are cut into so many windows, or into windows of a
    // length such as "3600", "7d" or "1month", which start a step apart.
    std::size_t windows = 0;
    std::string window;
    std::string step;
    // What times that are numbers count, such as "days". Empty is a guess.
    std::string time_unit;

    // The options by which the input was read. They are only recorded.
    std::vector<named_value> read_with = {};

    // Sources and targets are two kinds of vertex, unless io::network::mode
    // tells the kinds apart. Set io::read_options::two_mode too.
    bool two_mode = false;

    bool cuts_by_time() const { return windows != 0 || !window.empty(); }
    bool is_over_time() const { return sequence || cuts_by_time(); }

    // What io::read_options::weights must be.
    bool needs_weights() const { return weighted || min_weight || density; }
    // What io::read_options::nonnegative_weights may be, so that the refusal
    // can name a line.
    bool refuses_negative_weights() const
    {
        return weighted && method == "auto" && !min_weight && !density
            && layers.empty() && options.layer_weights.empty();
    }
};

// Throws bad_settings for a value or a combination that has no meaning. The
// analysis does so too; this spares the wait for a file.
void validate(const settings& asked);

// All that it takes to make a result again: the library's version, the method
// with its own options, and every other option that differs from its default.
std::vector<named_value> settings_in_force(const settings& asked);

} // namespace core_periphery::analysis

#endif
