// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core on an inner ring in rank order, and its closest neighbours on an
// outer one, each near the members that it links to.

#include "figures.hpp"
#include "phrases.hpp"
#include "svg.hpp"

#include <core_periphery/report/escape.hpp>

#include <boost/math/constants/constants.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace core_periphery::report
{

namespace
{

constexpr double full_turn = boost::math::double_constants::two_pi;
constexpr point ring_centre{380, 400};
constexpr std::size_t most_on_a_ring = 90;

struct ring
{
    double radius;
    std::vector<vertex_id> members;
    double first_angle = -full_turn / 4;

    double angle(std::size_t i) const
    {
        return first_angle
            + full_turn * static_cast<double>(i)
            / static_cast<double>(members.size());
    }

    point at(std::size_t i, double outwards = 0) const
    {
        return {ring_centre.x + (radius + outwards) * std::cos(angle(i)),
            ring_centre.y + (radius + outwards) * std::sin(angle(i))};
    }
};

auto neighbours_of(vertex_id v, const full_findings& found)
{
    return boost::make_iterator_range(adjacent_vertices(v, found.graph.pairs));
}

// Also counts all the periphery's vertices that link to the inner ring.
ring surroundings(
    const ring& inner, const full_findings& found, std::size_t& all)
{
    struct pull
    {
        std::size_t links = 0;
        point towards{0, 0};
    };
    std::unordered_map<vertex_id, pull> pulls;
    for (std::size_t i = 0; i < inner.members.size(); ++i)
        for (const vertex_id u : neighbours_of(inner.members[i], found))
            if (!found.vertices.profile[u].in_core)
            {
                pull& p = pulls[u];
                p = {p.links + 1,
                    {p.towards.x + std::cos(inner.angle(i)),
                        p.towards.y + std::sin(inner.angle(i))}};
            }
    all = pulls.size();

    ring outer{280, {}};
    for (const auto& entry : pulls)
        outer.members.push_back(entry.first);
    const auto sort_by = [&](auto key)
    {
        std::sort(outer.members.begin(), outer.members.end(),
            [&](vertex_id u, vertex_id v)
            {
                return std::pair(key(pulls[u]), found.vertices.profile[u].rank)
                    < std::pair(key(pulls[v]), found.vertices.profile[v].rank);
            });
    };
    const auto direction
        = [](const pull& p) { return std::atan2(p.towards.y, p.towards.x); };
    sort_by([](const pull& p) { return -static_cast<double>(p.links); });
    outer.members.resize(std::min(all, most_on_a_ring));
    sort_by(direction);

    // Evenly spaced, and turned to where they are pulled on the whole.
    point turn{0, 0};
    for (std::size_t i = 0; i < outer.members.size(); ++i)
    {
        const double lag = direction(pulls[outer.members[i]]) - outer.angle(i);
        turn = {turn.x + std::cos(lag), turn.y + std::sin(lag)};
    }
    outer.first_angle += std::atan2(turn.y, turn.x);
    return outer;
}

// Fainter as they grow in number.
void draw_links(svg& drawing, const ring& from, const ring& to,
    const char* colour, const full_findings& found)
{
    std::unordered_map<vertex_id, std::size_t> places;
    for (std::size_t i = 0; i < to.members.size(); ++i)
        places[to.members[i]] = i;
    std::vector<std::string> paths(from.members.size());
    double links = 0;
    for (std::size_t i = 0; i < from.members.size(); ++i)
        for (const vertex_id u : neighbours_of(from.members[i], found))
            if (const auto place = places.find(u);
                place != places.end() && (&from != &to || place->second < i))
            {
                paths[i] += segment(from.at(i), to.at(place->second));
                ++links;
            }
    const double opacity
        = std::min(0.7, (&from == &to ? 10 : 6) / std::sqrt(links + 1));
    for (const std::string& path : paths)
        if (!path.empty())
            drawing.stroke(path, colour, links > 300 ? 0.6 : 1,
                " stroke-opacity=\"" + rounded(opacity) + '"');
}

void draw_members(svg& drawing, const ring& on, const char* colour,
    const full_findings& found)
{
    const bool is_crowded = on.members.size() > 45;
    for (std::size_t i = 0; i < on.members.size(); ++i)
    {
        const std::string label = found.graph.label(on.members[i]);
        if (found.vertices.in_clique[on.members[i]])
            drawing.diamond(
                on.at(i), is_crowded ? 4 : 6, colour::clique, label);
        else
            drawing.dot(on.at(i), is_crowded ? 4 : 6, colour, label);
        const bool faces_left = std::cos(on.angle(i)) < -1e-9;
        if (label.size() <= 3 && !is_crowded)
            drawing.text(on.at(i, 18), label);
        else
            drawing.text(on.at(i, 11), shortened(label, 14),
                faces_left ? anchor::end : anchor::start,
                on.angle(i) * 360 / full_turn + (faces_left ? 180 : 0),
                is_crowded ? 9 : 11);
    }
}

} // namespace

core_drawing draw_core(const full_findings& found)
{
    const std::size_t core_size = found.whole.core.core_size;
    const std::vector<vertex_id>& by_rank = found.vertices.by_rank;
    ring inner{core_size > 12 ? 160.0 : 110.0,
        {by_rank.data(), by_rank.data() + std::min(core_size, most_on_a_ring)}};
    std::size_t neighbours = 0;
    const ring outer = surroundings(inner, found, neighbours);

    svg drawing(760, 780, "The core and its surroundings");
    draw_links(drawing, inner, outer, colour::periphery, found);
    draw_links(drawing, inner, inner, colour::core, found);
    draw_members(drawing, outer, colour::periphery, found);
    draw_members(drawing, inner, colour::core, found);
    legend key(drawing, {20, 14});
    key.dot(colour::core, "core (inner ring)");
    key.dot(colour::periphery, "periphery (outer ring)");
    if (found.whole.clique)
        key.diamond(colour::clique, "clique");

    const auto some_of
        = [](std::size_t shown, std::size_t all, const char* which)
    {
        return shown == all
            ? "the "
            : "the " + grouped(shown) + which + grouped(all) + " ";
    };
    return {drawing.finish(),
        "Inside, clockwise from the top in rank order: "
            + some_of(inner.members.size(), core_size, " leading of ")
            + "core vertices. Outside: "
            + some_of(outer.members.size(), neighbours, " best linked of ")
            + "periphery vertices next to them. Links within the periphery are "
              "left out"
            + (found.whole.weighted || found.whole.directed
                    ? ", and no link shows a weight or a direction."
                    : ".")};
}

} // namespace core_periphery::report
