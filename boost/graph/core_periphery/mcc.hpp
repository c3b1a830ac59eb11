// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// MCC with the caller's own centrality: richness is coreness, then that
// centrality within the vertex's own k-core.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MCC_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MCC_HPP

#include <boost/graph/core_periphery/detail/adjacency/induced_subgraph.hpp>
#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <cmath>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

template <class Centrality>
class mcc_richness : public richness_base<mcc_richness<Centrality>>
{
public:
    explicit mcc_richness(Centrality centrality)
        : m_centrality(std::move(centrality))
    {
    }

    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap index, RichnessMap out) const
    {
        cp_detail::write_richness("mcc", *this, g, index, out);
    }

private:
    friend struct cp_detail::table_maker<mcc_richness>;

    Centrality m_centrality;
};

// What a centrality writes to: an lvalue map from a core's vertices to double,
// at first all 0.
using core_centrality_map = iterator_property_map<double*,
    property_map<simple_graph, vertex_index_t>::type, double, double&>;

// centrality(core, out) is called with a const simple_graph& and a
// core_centrality_map, once for each k >= 1 whose shell's order matters. The
// core's vertices keep the order of their indices. A result that is not finite
// throws std::domain_error.
//
// A centrality that takes a third argument gets the way back: a readable map
// from the core's vertices to the keys of the algorithm's output.
template <class Centrality>
mcc_richness<Centrality> mcc(Centrality centrality)
{
    return mcc_richness<Centrality>(std::move(centrality));
}

namespace cp_detail
{

template <class Key>
using original_map = iterator_property_map<const Key*,
    property_map<simple_graph, vertex_index_t>::type, Key, const Key&>;

template <class Void, class Centrality, class... More>
struct takes_core : std::false_type
{
};
template <class Centrality, class... More>
struct takes_core<
    void_t<decltype(std::declval<Centrality&>()(
        std::declval<const simple_graph&>(),
        std::declval<core_centrality_map&>(), std::declval<More&>()...))>,
    Centrality, More...> : std::true_type
{
};

template <class Centrality, bool IsCallable>
void require_centrality()
{
    static_assert(IsCallable,
        "The centrality must write its results to a map: "
        "[](const boost::simple_graph& core, auto out) { put(out, v, x); }, "
        "with auto original as a third parameter if it needs your vertices.");
}

// Hands the k-cores of one graph to a centrality.
template <class Centrality, class Input>
class own_centrality
{
public:
    own_centrality(Centrality centrality, const Input& input,
        const richness_table& table, const run_context& context)
        : m_centrality(std::move(centrality)),
          m_input(input),
          m_context(context),
          m_shells(table.level.grades(), table.size(), table.level.max_grade()),
          m_position(table.size(), no_vertex)
    {
    }

    std::vector<double> operator()(vertex_id k, vertex_range shell)
    {
        std::vector<double> values(shell.size(), 0);
        if (k == 0)
            return values;
        m_context.report("finding a centrality", k, 0);
        const std::vector<vertex_id> members = number_core(k);
        const simple_graph core = simple_graph_access::make(
            cp_detail::share(cp_detail::induced_subgraph(m_input.graph(),
                {members.data(), members.data() + members.size()},
                m_position.data())));
        std::vector<double> scores(members.size(), 0);
        core_centrality_map out(scores.data());
        call(core, out, members, takes_core<void, Centrality>());

        for (std::size_t i = 0; i < shell.size(); ++i)
        {
            values[i] = scores[m_position[shell.first[i]]];
            if (!std::isfinite(values[i]))
                m_context.fail<std::domain_error>(
                    "the centrality of a vertex in the " + std::to_string(k)
                    + "-core is " + std::to_string(values[i]));
        }
        for (const vertex_id v : members)
            m_position[v] = no_vertex;
        return values;
    }

private:
    void call(const simple_graph& core, core_centrality_map& out,
        const std::vector<vertex_id>&, std::true_type /*two arguments*/)
    {
        m_centrality(core, out);
    }

    void call(const simple_graph& core, core_centrality_map& out,
        const std::vector<vertex_id>& members,
        std::false_type /*two arguments*/)
    {
        using key = decltype(m_input.key(0));
        using takes_three = takes_core<void, Centrality, original_map<key>>;
        cp_detail::require_centrality<Centrality, takes_three::value>();
        std::vector<key> keys;
        keys.reserve(members.size());
        for (const vertex_id v : members)
            keys.push_back(m_input.key(v));
        original_map<key> original(keys.data());
        cp_detail::if_accepted(takes_three(), m_centrality,
            [&](auto& centrality) { centrality(core, out, original); });
    }

    std::vector<vertex_id> number_core(vertex_id k)
    {
        std::vector<vertex_id> members;
        for (const keyed_item& i : cp_detail::sorted_by(m_shells.at_least[k],
                 [&](std::size_t j) { return m_shells.items[j]; }))
        {
            m_position[i.key] = static_cast<vertex_id>(members.size());
            members.push_back(static_cast<vertex_id>(i.key));
        }
        return members;
    }

    Centrality m_centrality;
    const Input& m_input;
    run_context m_context;
    key_groups m_shells;
    buffer<vertex_id> m_position;
};

template <class Centrality>
struct table_maker<mcc_richness<Centrality>>
{
    template <class Input>
    static richness_table make(const mcc_richness<Centrality>& richness,
        const Input& input, std::size_t, const run_context& context)
    {
        richness_table table = cp_detail::coreness_table(
            input.storage(), cp_detail::ties_of(richness), context);
        cp_detail::add_centralities(table,
            own_centrality<Centrality, Input>(
                richness.m_centrality, input, table, context));
        return table;
    }
};

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
