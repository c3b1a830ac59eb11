// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "cut_windows.hpp"
#include "lay_out_windows.hpp"

#include <core_periphery/io/transform.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace core_periphery::analysis
{

namespace
{

timed_edges windows_of_layers(io::network& net)
{
    if (net.layers.size() == 1)
        net.notes.push_back({"the sequence has only one file or layer; to cut "
                             "one table by its times, use --time-column with "
                             "--windows or --window",
            true});
    timed_edges timed;
    std::size_t taken = 0;
    for (const io::layer& layer : net.layers)
    {
        const std::string place = std::to_string(timed.windows.size() + 1);
        timed.windows.push_back({{layer.name.empty() ? place : layer.name},
            taken, taken + layer.edges.size()});
        taken += layer.edges.size();
    }
    io::flatten(net);
    timed.edges = {net.layers[0].edges, net.layers[0].weights};
    return timed;
}

void require_times(const io::network& net)
{
    std::size_t edges = 0;
    for (const io::layer& layer : net.layers)
    {
        edges += layer.edges.size();
        if (layer.times.size() != layer.edges.size())
            throw bad_settings("windows need a time for each edge; "
                + setting{"time_column"} + " names the column that has them");
        for (const double time : layer.times)
            if (!(std::abs(time) < 1e30))
                throw refusal("an edge has a time that is missing or infinite");
    }
    if (edges == 0)
        throw refusal("there is no edge, and so no time to cut into windows");
}

// Rewrites dates that are packed into numbers, and says what it has guessed.
time_scale settle_scale(
    io::network& net, double& first, double& last, const settings& asked)
{
    std::vector<double>& times = net.layers[0].times;
    const time_span length = asked.window.empty()
        ? time_span()
        : time_span_from(asked.window, "window");
    const bool is_plain_length = !asked.window.empty() && !length.has_unit();
    const bool guesses = !net.dated && asked.time_unit.empty();
    const bool was_packed = guesses && !is_plain_length && unpack_dates(times);

    const auto [low, high] = std::minmax_element(times.begin(), times.end());
    first = *low;
    last = *high;
    if (net.dated && !asked.time_unit.empty())
        throw refusal(setting{"time_unit"}
            + " says what numbers stand for, but the times are dates");
    time_scale scale = guesses && !was_packed
        ? guess_scale(first, last, length)
        : scale_named(asked.time_unit.empty() ? "seconds" : asked.time_unit);
    if (guesses && scale.name != "numbers")
        net.notes.push_back({"the times are taken as "
            + (was_packed ? "dates such as 20010314" : scale.meaning)
            + (scale.name == "seconds" && !scale.has_dates && length.months != 0
                    ? ", and a month as 30.44 days"
                    : "")
            + "; --time-unit says otherwise"});

    if (scale.has_dates
        && (scale.to_seconds(first) < io::seconds_since_1970({1, 1, 1})
            || scale.to_seconds(last) >= io::seconds_since_1970({10000, 1, 1})))
        throw refusal("as " + scale.meaning
            + ", the times lie outside the years 1 to 9999; choose another "
            + setting{"time_unit"});
    return scale;
}

// Slice i lies before bound i, and from bound i - 1 on.
class time_slices
{
public:
    explicit time_slices(std::vector<double> bounds)
        : m_bounds(std::move(bounds))
    {
        std::sort(m_bounds.begin(), m_bounds.end());
        m_bounds.erase(
            std::unique(m_bounds.begin(), m_bounds.end()), m_bounds.end());
        m_rate = static_cast<double>(m_bounds.size() - 1)
            / (m_bounds.back() - m_bounds.front());
    }

    std::size_t count() const { return m_bounds.size() + 1; }

    // Most bounds are evenly spaced, which spares the search.
    std::size_t of(double time) const
    {
        const double guess = (time - m_bounds.front()) * m_rate + 1;
        if (guess >= 1 && guess < static_cast<double>(m_bounds.size()))
        {
            const auto i = static_cast<std::size_t>(guess);
            if (m_bounds[i - 1] <= time && time < m_bounds[i])
                return i;
        }
        return static_cast<std::size_t>(
            std::upper_bound(m_bounds.begin(), m_bounds.end(), time)
            - m_bounds.begin());
    }

private:
    std::vector<double> m_bounds;
    double m_rate;
};

// Sorted by slice, each window's edges are one run, even where windows overlap.
timed_edges sort_into_windows(
    const io::layer& all, std::vector<period> periods, bool last_is_closed)
{
    std::vector<double> bounds;
    for (const period& each : periods)
        bounds.insert(bounds.end(), {each.start, each.end});
    const time_slices slices(std::move(bounds));

    std::vector<std::size_t> starts(slices.count() + 1, 0);
    for (const double time : all.times)
        ++starts[slices.of(time) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());

    timed_edges timed;
    for (period& each : periods)
    {
        const std::size_t first = starts[slices.of(each.start)];
        const std::size_t last = starts[slices.of(each.end)];
        timed.windows.push_back({std::move(each), first, last});
    }
    if (last_is_closed)
        timed.windows.back().last = all.edges.size();

    timed.edges.ends.resize(all.edges.size());
    timed.edges.weights.resize(all.weights.size());
    for (std::size_t i = 0; i < all.edges.size(); ++i)
    {
        const std::size_t place = starts[slices.of(all.times[i])]++;
        timed.edges.ends[place] = all.edges[i];
        if (!all.weights.empty())
            timed.edges.weights[place] = all.weights[i];
    }
    return timed;
}

void note_empty_windows(io::network& net, const timed_edges& timed)
{
    std::size_t empty = 0;
    const auto* const ends = timed.edges.ends.data();
    for (const timed_edges::window& each : timed.windows)
        empty += std::all_of(ends + each.first, ends + each.last,
            [](const auto& edge) { return edge.first == edge.second; });
    if (empty != 0 && empty != timed.windows.size())
        net.notes.push_back({std::to_string(empty) + " of the "
            + std::to_string(timed.windows.size()) + " windows "
            + (empty == 1 ? "has no edges, and does" : "have no edges, and do")
            + " not count for the lasting core"});
}

void note_odd_windows(
    io::network& net, const timed_edges& timed, const settings& asked)
{
    std::size_t covered = 0, reached = 0;
    for (const timed_edges::window& each : timed.windows)
    {
        covered += each.last - std::max(each.first, reached);
        reached = each.last;
    }
    if (covered < timed.edges.ends.size())
        net.notes.push_back({"the step is longer than the window, so "
                + std::to_string(timed.edges.ends.size() - covered)
                + " of the edges are in no window",
            true});
    if (timed.windows.size() == 1 && asked.windows != 1)
        net.notes.push_back({"all edges fall into one window; give a shorter "
                             "--window, or say with --time-unit what the times "
                             "count",
            true});
}

timed_edges windows_of_times(io::network& net, const settings& asked)
{
    require_times(net);
    if (net.layers.size() > 1)
    {
        net.notes.push_back({"the " + std::to_string(net.layers.size())
            + " files or layers are joined, and then cut by time"});
        io::flatten(net);
    }
    double first = 0, last = 0;
    const time_scale scale = settle_scale(net, first, last, asked);
    timed_edges timed = sort_into_windows(net.layers[0],
        lay_out_windows(first, last, scale, asked), asked.windows != 0);
    net.layers[0].times = std::vector<double>();
    note_odd_windows(net, timed, asked);
    return timed;
}

} // namespace

timed_edges cut_windows(io::network& net, const settings& asked)
{
    timed_edges timed = asked.cuts_by_time() ? windows_of_times(net, asked)
                                             : windows_of_layers(net);
    note_empty_windows(net, timed);
    return timed;
}

} // namespace core_periphery::analysis
