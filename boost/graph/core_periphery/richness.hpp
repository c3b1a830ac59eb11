// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The Richness concept: what the vertices are ranked by.
//
// A model r is called as r(g, index, out), and puts a richness_value into the
// property map out for each vertex of g. index numbers the vertices from 0.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_RICHNESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_RICHNESS_HPP

#include <boost/concept/usage.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <stdexcept>

namespace boost
{
namespace graph
{

// Compared field by field, the higher first. Every field must be finite.
struct richness_value
{
    // Compared exactly.
    double level = 0;
    // Compared within the tolerance.
    double centrality = 0;
    // Orders a ranking, but makes no vertex strictly richer in a layer.
    double tie_break = 0;
};

// To say more of a model, specialise richness_traits, derive from this, and
// hide the members that differ. Later releases add more.
struct default_richness_traits
{
    // Centralities come from r.centrality(g, index, members, out), which is
    // called only for the levels whose order matters. members is a std::vector
    // of one level's vertices, and out a map from those to double.
    static constexpr bool has_lazy_centrality = false;
    // d+ adds up the weights in the edge map r.edge_weights(g).
    static constexpr bool has_edge_weights = false;
    // Several threads may use the model, and the index map, at once.
    static constexpr bool is_thread_safe = false;
    // The model means something on a graph with the same degrees but other
    // edges.
    static constexpr bool survives_rewiring = true;
};

template <class Richness>
struct richness_traits : default_richness_traits
{
};

namespace cp_detail
{
struct richness_access;
} // namespace cp_detail

// Gives a model a tolerance and random ties. Deriving from it is optional.
template <class Derived>
class richness_base
{
public:
    // A copy for which centralities this close are equal. Throws
    // std::invalid_argument if the tolerance is negative or not finite.
    Derived with_tolerance(double tolerance) const
    {
        if (!std::isfinite(tolerance) || tolerance < 0)
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("with_tolerance: the tolerance must be "
                                      "finite and not negative"));
        Derived copy = static_cast<const Derived&>(*this);
        static_cast<richness_base&>(copy).m_ties.tolerance = tolerance;
        return copy;
    }

    // A copy that orders equal vertices at random, not by index. The generator
    // is used here and now, so the copy gives the same order on every use.
    template <class UniformRandomBitGenerator>
    Derived with_random_ties(UniformRandomBitGenerator&& generator) const
    {
        Derived copy = static_cast<const Derived&>(*this);
        cp_detail::tie_rule& ties = static_cast<richness_base&>(copy).m_ties;
        ties.random = true;
        ties.seed = cp_detail::draw_seed(generator);
        return copy;
    }

    double tolerance() const { return m_ties.tolerance; }

protected:
    richness_base() = default;
    explicit richness_base(double tolerance) { m_ties.tolerance = tolerance; }

private:
    friend struct cp_detail::richness_access;

    cp_detail::tie_rule m_ties;
};

template <class Richness, class Graph>
struct RichnessConcept
{
    BOOST_CONCEPT_USAGE(RichnessConcept)
    {
        (*m_richness)(*m_graph, m_index, m_out);
    }

private:
    using vertex = typename graph_traits<Graph>::vertex_descriptor;

    const Richness* m_richness;
    const Graph* m_graph;
    readable_property_map_archetype<vertex, std::size_t> m_index;
    writable_property_map_archetype<vertex, richness_value> m_out;
};

namespace cp_detail
{

struct richness_access
{
    template <class Derived>
    static tie_rule ties(const richness_base<Derived>* richness)
    {
        return richness->m_ties;
    }
    static tie_rule ties(const void*) { return {}; }
};

template <class Richness>
tie_rule ties_of(const Richness& richness)
{
    return richness_access::ties(&richness);
}

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
