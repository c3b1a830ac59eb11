// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Fits two blocks by EM with belief propagation (Zhang, Martin and Newman
// 2015). Unlinked pairs act through a mean field, without the paper's sparse
// approximation, which is wrong for a dense core.
//
// All vertices are updated at once, so neither threads nor numbering matter.
// Each arc keeps the messages of both its directions, which leaves one random
// access an arc, and messages are factors on the odds, which leaves one
// logarithm a vertex. A sweep passes over the vertices whose degree alone
// settles their side, as it does for nearly all in a heavy-tailed network.
// Isolated vertices take no part at all.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_BELIEF_PROPAGATION_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_BELIEF_PROPAGATION_HPP

#include <boost/graph/core_periphery/detail/block_model/block_parameters.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class belief_propagation
{
public:
    // doubt is the share of the start's smaller side that may be misplaced.
    belief_propagation(const linked_pairs& links,
        const std::vector<bool>& start, double doubt,
        const run_context& context)
        : m_links(links),
          m_graph(links.graph()),
          m_threads(context.threads_for(m_graph.arcs())),
          m_counts(count_split(links, start, among::linked)),
          m_beliefs(m_graph.size(), belief{0, 0}),
          m_messages(m_graph.arcs(), message{1, 1}),
          m_total(m_counts.core_size)
    {
        const double rest = links.linked_vertices - m_total;
        const double moved = doubt * (std::min)(m_total, rest);
        const double high = 1 - moved / m_total, low = moved / rest;
        blur_counts(high, low);
        m_sure.arcs.resize(links.kinds.size());
        for (vertex_id v = 0; v < m_graph.size(); ++v)
        {
            const double q = start[v] ? high : low;
            if (m_graph.degree(v) != 0)
                m_beliefs[v]
                    = {static_cast<float>((q + 1e-30) / (1 - q + 1e-30)),
                        static_cast<float>(q)};
        }
    }

    // Returns the largest change of a probability.
    double sweep(bool of_all)
    {
        if (!m_links.exposure.empty())
            weigh_by_exposure();
        m_model = block_parameters(m_links, m_counts);
        // With vertices missing, a degree alone settles nothing.
        choose_vertices(of_all || !m_links.exposure.empty()
                ? degree_range()
                : m_model.open_degrees(-std::log(negligible), m_total,
                    m_links.linked_vertices - m_total));
        std::vector<tally> parts(m_part_starts.size() - 1);
        cp_detail::parallel_for(parts.size(), m_threads,
            [&](std::size_t p, unsigned)
            { parts[p] = update(m_part_starts[p], m_part_starts[p + 1]); });
        tally all = m_sure;
        for (const tally& part : parts)
            all.add(part);
        expect_counts(all);
        return adopt_odds(
            m_model.balancing_factor(m_odds, m_total - sure_size()));
    }

    // The mean change of a probability, among the vertices of the last sweep.
    double mean_change() const { return m_mean_change; }

    bool swept_all() const { return m_swept.size() == m_links.linked_vertices; }

    double probability(vertex_id v) const
    {
        const double odds = m_beliefs[v].odds;
        return odds / (1 + odds);
    }

    const plain_split& expected_counts() const { return m_counts; }

    // Bethe's estimate of the log-likelihood summed over all cores, over that
    // of one block. Unlike that of one core, it stays near 0 on noise.
    double evidence() const
    {
        double sum = m_counts.likelihood()
            + best_likelihood(m_counts.core_size, m_links.linked_vertices);
        const auto is_open = [&](vertex_id v) {
            return probability(v) > negligible
                && probability(v) < 1 - negligible;
        };
        for (const vertex_id v : m_swept)
        {
            if (!is_open(v))
                continue;
            sum -= cp_detail::best_likelihood(probability(v), 1);
            for (std::size_t a = m_graph.offsets[v]; a < m_graph.offsets[v + 1];
                 ++a)
                if (m_graph.targets[a] < v && is_open(m_graph.targets[a]))
                    sum -= mutual_information(v, a);
        }
        return sum;
    }

private:
    // A probability that no result can feel.
    static constexpr double negligible = 1e-10;
    // Odds that no sweep gives. They mark a sure member, who is passed over.
    static constexpr float sure_odds = 1e38F;

    struct belief
    {
        float odds;
        // The probability as unlinked vertices see it. It lags, or those that
        // exclude each other would leave and join the core together forever.
        float field;
    };

    // The factors on the odds of an arc's source and of its target.
    struct message
    {
        float in;
        float out;
    };

    struct tally
    {
        std::vector<core_arcs> arcs;
        // What the mean field makes of the linked pairs.
        core_arcs linked;
        double squares = 0;

        void add(const tally& other)
        {
            for (std::size_t k = 0; k < arcs.size(); ++k)
                arcs[k].add(other.arcs[k]);
            linked.add(other.linked);
            squares += other.squares;
        }
    };

    // What to expect if the members stay in the core with the chance high, and
    // the others join it with the chance low.
    void blur_counts(double high, double low)
    {
        const auto spread = [&](const by_block& x)
        {
            const double both
                = x[0] * low * low + x[1] * low * high + x[2] * high * high;
            const double ends
                = 2 * x[0] * low + x[1] * (low + high) + 2 * x[2] * high;
            return by_block{total_of(x) - ends + both, ends - 2 * both, both};
        };
        for (plain_table& layer : m_counts.layers)
            layer = cp_detail::two_blocks(layer.sizes[0], layer.sizes[1],
                spread(pairs_in(layer)), spread(edges_in(layer)));
    }

    // A block whose vertices are often missing has that many fewer pairs.
    void weigh_by_exposure()
    {
        double core = 0, periphery = 0;
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            if (m_graph.degree(v) != 0)
            {
                core += m_beliefs[v].field * (m_links.exposure[v] - 1.0);
                periphery
                    += (1.0 - m_beliefs[v].field) * (m_links.exposure[v] - 1.0);
            }
        m_exposure = {{1 + core / (std::max)(m_total, 1.0),
            1
                + periphery
                    / (std::max)(m_links.linked_vertices - m_total, 1.0)}};
        for (plain_table& layer : m_counts.layers)
            for (std::size_t c = 0; c < 4; ++c)
                layer.cells[c].pairs *= m_exposure[c / 2] * m_exposure[c % 2];
    }

    // Each sure member adds 1 to the squares.
    double sure_size() const { return m_sure.squares; }

    // Adds a vertex to the sure members with the sign 1, or removes it with -1.
    // Their tally counts all other vertices as periphery.
    void count_as_sure(vertex_id v, double sign)
    {
        m_beliefs[v].odds = sign > 0 ? float(sure_odds) : 1e30F;
        m_sure.squares += sign;
        for (std::size_t a = m_graph.offsets[v]; a < m_graph.offsets[v + 1];
             ++a)
        {
            const core_arcs change
                = m_beliefs[m_graph.targets[a]].odds == sure_odds
                ? core_arcs{2 * sign, -sign}
                : core_arcs{0, sign};
            m_sure.arcs[m_links.kind(a)].add(change);
            m_sure.linked.add(change);
            // What the neighbour has heard from it meanwhile.
            m_messages[a].out
                = static_cast<float>(m_model.chances[m_links.kind(a)][2]);
        }
    }

    // Lists the vertices to sweep, in parts that do not depend on the threads.
    void choose_vertices(degree_range open)
    {
        // Each part tallies every kind, so parts outweigh the kinds.
        const std::size_t part_size
            = (std::max)(std::size_t(1) << 16, 8 * m_links.kinds.size());
        m_swept.clear();
        m_part_starts.assign(1, 0);
        std::size_t arcs = 0;
        for (vertex_id v = 0; v < m_graph.size(); ++v)
        {
            const belief known = m_beliefs[v];
            if (m_graph.degree(v) <= open.above && known.field <= negligible)
                continue;
            const bool is_sure
                = m_graph.degree(v) >= open.below && known.field >= 1 - 1e-7;
            if (is_sure != (known.odds == sure_odds))
                count_as_sure(v, is_sure ? 1 : -1);
            if (is_sure)
                continue;
            if (arcs >= part_size * m_part_starts.size())
                m_part_starts.push_back(m_swept.size());
            m_swept.push_back(v);
            arcs += m_graph.degree(v);
        }
        m_part_starts.push_back(m_swept.size());
        m_odds.resize(m_swept.size());
    }

    tally update(std::size_t first, std::size_t last)
    {
        tally sum;
        sum.arcs.resize(m_model.chances.size());
        for (std::size_t i = first; i < last; ++i)
        {
            const vertex_id v = m_swept[i];
            const row_sums row = m_links.kind_of_arc.empty()
                ? pass_messages<false>(v, sum.arcs.data())
                : pass_messages<true>(v, sum.arcs.data());
            const double q = m_beliefs[v].field;
            const double inward = q * (row.inside + row.sure);
            sum.linked.add({inward, q * m_graph.degree(v) - inward});
            sum.squares += q * q;

            const double far_inside = m_total - q - row.inside;
            const double far_outside = m_links.linked_vertices - 1.0
                - m_graph.degree(v) - far_inside;
            // The messages count a neighbour as met in every layer, but it too
            // is met only as often as both are present.
            const auto silence
                = [&](std::size_t block, double others, double neighbours)
            {
                const double met = m_links.exposure_of(v) * m_exposure[block];
                return (met * others + (met - 1) * neighbours)
                    * (m_model.unlinked[2 - block]
                        - m_model.unlinked[1 - block]);
            };
            const double logit = m_model.prior + row.logarithm
                + (silence(0, far_inside, row.inside)
                    + silence(1, far_outside, m_graph.degree(v) - row.inside));
            m_odds[i] = static_cast<float>(std::exp(within(logit, -85, 85)));
        }
        return sum;
    }

    struct row_sums
    {
        // Of the product of the messages.
        double logarithm;
        // The neighbours expected in the core, and those sure to be.
        double inside;
        double sure;
    };

    template <bool Layered>
    row_sums pass_messages(vertex_id v, core_arcs* arcs)
    {
        const double own = m_beliefs[v].odds;
        const vertex_id* const targets = m_graph.targets.data();
        const std::size_t last = m_graph.offsets[v + 1];
        const std::size_t final_arc = m_graph.arcs() - 1;
        row_sums row{0, 0, 0};
        double product = 1;
        core_arcs expected;
        for (std::size_t a = m_graph.offsets[v]; a < last;)
        {
            if (product > 1e50 || product < 1e-50)
                row.logarithm += std::log(std::exchange(product, 1));
            // So many factors cannot leave the range of a double.
            for (const std::size_t stop = (std::min)(a + 16, last); a < stop;
                 ++a)
            {
                cp_detail::prefetch(
                    &m_beliefs[targets[(std::min)(a + 24, final_arc)]]);
                const std::size_t kind = Layered ? m_links.kind_of_arc[a] : 1;
                const double pp = m_model.chances[kind][0];
                const double cc = m_model.chances[kind][2];
                const belief other = m_beliefs[targets[a]];
                // But for this link, the odds are own / in and other / out.
                const double in = m_messages[a].in;
                const double out = m_messages[a].out;
                const double with_core = other.odds * cc;
                const double if_core = with_core + out;
                const double if_not = out * pp + other.odds;
                const double share = own / (own * if_core + in * if_not);
                const double both = with_core * share;
                // The arc back from a sure member has been counted as outward.
                const double sure = other.odds == sure_odds ? 1 : 0;
                (Layered ? arcs[kind] : expected)
                    .add({both + sure * both, out * share - sure * both});
                row.sure += sure;
                const double factor = if_core / if_not;
                m_messages[a] = {static_cast<float>(factor),
                    static_cast<float>((own * cc + in) / (own + in * pp))};
                row.inside += other.field;
                product *= factor;
            }
        }
        if (!Layered)
            arcs[1].add(expected);
        row.logarithm += std::log(product);
        return row;
    }

    double adopt_odds(double factor)
    {
        // Links that repel can swing the odds to and fro.
        const bool damped = m_model.attraction() > 0;
        double change = 0, changes = 0, total = sure_size();
        for (std::size_t i = 0; i < m_swept.size(); ++i)
        {
            const vertex_id v = m_swept[i];
            const double fresh = within(m_odds[i] * factor, 1e-37, 1e37);
            const double odds
                = damped ? std::sqrt(fresh * m_beliefs[v].odds) : fresh;
            const double step = odds / (1 + odds) - m_beliefs[v].field;
            changes += std::abs(step);
            // Damped, a start's certain odds would seem to have settled.
            change = (std::max)(
                change, std::abs(fresh / (1 + fresh) - m_beliefs[v].field));
            m_beliefs[v] = {static_cast<float>(odds),
                static_cast<float>(m_beliefs[v].field + step / 2)};
            total += m_beliefs[v].field;
        }
        m_total = total;
        m_mean_change = changes / static_cast<double>(m_swept.size() + 1);
        return change;
    }

    // Linked pairs count by their joint beliefs, the others by the mean field.
    void expect_counts(const tally& all)
    {
        const double n = m_links.linked_vertices;
        const double core = (m_total * m_total - all.squares) / 2;
        const double mixed = (n - 1) * m_total - 2 * core;
        by_block pairs{n * (n - 1) / 2 - core - mixed, mixed, core};
        core_arcs correction{-all.linked.inward, -all.linked.outward};
        for (const core_arcs& kind : all.arcs)
            correction.add(kind);
        add_to(pairs, correction.edges_among(0));
        m_counts = {m_total, n - m_total, {}};
        for (const by_block& edges :
            cp_detail::edges_by_layer(m_links, all.arcs))
            m_counts.layers.push_back(
                cp_detail::two_blocks(m_total, n - m_total, pairs, edges));
    }

    double mutual_information(vertex_id v, std::size_t arc) const
    {
        const by_block& p = m_model.chances[m_links.kind(arc)];
        const double x = m_beliefs[v].odds / double(m_messages[arc].in);
        const double y = m_beliefs[m_graph.targets[arc]].odds
            / double(m_messages[arc].out);
        const double with_x = x * (y * p[2] + 1);
        const double without_x = y + p[0];
        const double all = with_x + without_x;
        // What x tells of y: the entropy of y, less that given x.
        return (best_likelihood(x * y * p[2], with_x)
                   + best_likelihood(y, without_x)
                   - best_likelihood(y * (x * p[2] + 1), all))
            / all;
    }

    const linked_pairs& m_links;
    const compact_graph& m_graph;
    unsigned m_threads;
    plain_split m_counts;
    buffer<belief> m_beliefs;
    // Of the sweep under way: its vertices, their parts and their new odds.
    buffer<vertex_id> m_swept;
    std::vector<std::size_t> m_part_starts;
    buffer<float> m_odds;
    buffer<message> m_messages;
    tally m_sure;
    // The sum of the fields.
    double m_total;
    double m_mean_change = 0;
    // The mean exposure of the core, and of the periphery.
    std::array<double, 2> m_exposure{{1, 1}};
    block_parameters m_model;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
