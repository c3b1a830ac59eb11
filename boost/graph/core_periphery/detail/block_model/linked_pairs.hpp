// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The pairs linked in any layer, each with the set of layers that link it.
// Pairs with the same set are of one kind, and share their arithmetic, so the
// cost of a multiplex follows its edges and not pairs times layers.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_LINKED_PAIRS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_LINKED_PAIRS_HPP

#include <boost/graph/core_periphery/detail/block_model/absence.hpp>

#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The layers of an earlier kind, and one more. Kind 0 has no layer.
struct link_kind
{
    std::size_t rest;
    vertex_id layer;
};

struct linked_pairs
{
    shared_storage storage;
    std::size_t layers = 1;
    std::vector<link_kind> kinds;
    // Empty for a single graph, whose arcs are all of kind 1.
    buffer<std::size_t> kind_of_arc;
    std::vector<double> edges_of_kind;
    // The vertices that have an edge.
    vertex_id linked_vertices = 0;

    // The rest is for a multiplex alone.
    const layer_stack* stack = nullptr;
    double coincidences = 0;
    // As absence.hpp gives them. Both are empty if nobody is missing.
    std::vector<double> presence;
    buffer<float> exposure;

    const compact_graph& graph() const { return storage->graph(); }
    double exposure_of(vertex_id v) const
    {
        return exposure.empty() ? 1 : exposure[v];
    }
    std::size_t kind(std::size_t arc) const
    {
        return kind_of_arc.empty() ? 1 : kind_of_arc[arc];
    }
};

inline vertex_id count_linked(const compact_graph& g)
{
    vertex_id linked = 0;
    for (vertex_id v = 0; v < g.size(); ++v)
        linked += g.degree(v) != 0;
    return linked;
}

template <class = void>
linked_pairs pairs_of_graph(const shared_storage& storage)
{
    linked_pairs pairs;
    pairs.storage = storage;
    pairs.kinds.resize(2);
    pairs.edges_of_kind = {0, static_cast<double>(pairs.graph().arcs()) / 2};
    pairs.linked_vertices = count_linked(pairs.graph());
    return pairs;
}

// Summed over the pairs, the ways to choose two layers that link one.
template <class = void>
double count_coincidences(const layer_stack& stack)
{
    buffer<vertex_id> links(stack.size(), 0);
    double from_both_ends = 0;
    for (vertex_id v = 0; v < stack.size(); ++v)
    {
        stack.for_each_link(
            v, [&](vertex_id u) { from_both_ends += links[u]++; });
        stack.for_each_link(v, [&](vertex_id u) { links[u] = 0; });
    }
    return from_both_ends / 2;
}

template <class = void>
void note_absences(linked_pairs& pairs)
{
    double linked_layers = 0;
    for (const stacked_layer& layer : pairs.stack->layers())
        linked_layers += layer.weight != 0 && layer.graph().arcs() != 0 ? 1 : 0;
    const double n = pairs.linked_vertices;
    pairs.presence = cp_detail::presence_of_silent(
        *pairs.stack, [&](std::size_t) { return n; },
        [&](vertex_id) { return linked_layers; });
    if (!pairs.presence.empty())
        pairs.exposure = cp_detail::exposures(*pairs.stack, pairs.presence, n);
}

// The result refers to the stack.
template <class = void>
linked_pairs pairs_of_layers(
    const layer_stack& stack, const run_context& context)
{
    const std::vector<stacked_layer>& layers = stack.layers();
    linked_pairs pairs;
    pairs.layers = layers.size();
    pairs.kinds.resize(1);

    std::unordered_map<std::uint64_t, std::size_t> known;
    const auto extend = [&](std::size_t kind, vertex_id layer)
    {
        std::size_t& longer
            = known[std::uint64_t(kind) * layers.size() + layer];
        if (longer == 0)
        {
            longer = pairs.kinds.size();
            pairs.kinds.push_back({kind, layer});
        }
        return longer;
    };
    compact_graph flat;
    buffer<std::size_t> kind_of(stack.size(), 0);
    for (vertex_id v = 0; v < stack.size(); ++v)
    {
        if (v % 65536 == 0)
            context.report("joining the layers", v, stack.size());
        for (const membership& m : stack.memberships(v))
            for (const vertex_id local : layers[m.layer].graph().row(m.local))
            {
                const vertex_id u = layers[m.layer].shared[local];
                if (kind_of[u] == 0)
                    flat.targets.push_back(u);
                kind_of[u] = extend(kind_of[u], m.layer);
            }
        flat.offsets.push_back(flat.targets.size());
        for (const vertex_id u : flat.row(v))
            pairs.kind_of_arc.push_back(std::exchange(kind_of[u], 0));
    }
    pairs.edges_of_kind.resize(pairs.kinds.size());
    for (const std::size_t kind : pairs.kind_of_arc)
        pairs.edges_of_kind[kind] += 0.5;
    pairs.linked_vertices = count_linked(flat);
    pairs.storage = share(std::move(flat));
    pairs.stack = &stack;
    pairs.coincidences = cp_detail::count_coincidences(stack);
    cp_detail::note_absences(pairs);
    return pairs;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
