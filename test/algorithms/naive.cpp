// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "naive.hpp"

#include <Eigen/Eigenvalues>

#include <numeric>
#include <set>
#include <tuple>

namespace naive
{

namespace
{

using adjacency = std::vector<std::set<std::size_t>>;
using vertex_list = std::vector<std::size_t>;

adjacency adjacency_of(const support::edge_list& g, std::size_t n)
{
    adjacency a(n);
    for (const auto& e : g.edges)
        if (e.first != e.second)
        {
            a[e.first].insert(e.second);
            a[e.second].insert(e.first);
        }
    return a;
}

std::size_t links_into(
    const adjacency& a, std::size_t v, const vertex_list& others)
{
    std::size_t links = 0;
    for (const std::size_t u : others)
        links += a[v].count(u);
    return links;
}

vertex_list k_core(const adjacency& a, std::size_t k)
{
    vertex_list core(a.size());
    std::iota(core.begin(), core.end(), 0);
    for (vertex_list before; before != core;)
    {
        before = core;
        core.clear();
        for (const std::size_t v : before)
            if (links_into(a, v, before) >= k)
                core.push_back(v);
    }
    return core;
}

// The limit of power iteration is the all-ones vector, projected on the space
// of the largest eigenvalue.
std::vector<double> eigenvector_of(const adjacency& a, const vertex_list& core)
{
    const auto n = static_cast<Eigen::Index>(core.size());
    Eigen::MatrixXd matrix(n, n);
    for (Eigen::Index i = 0; i < n; ++i)
        for (Eigen::Index j = 0; j < n; ++j)
            matrix(i, j) = static_cast<double>(a[core[i]].count(core[j]));
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
    std::vector<double> x(core.size(), 0);
    for (Eigen::Index j = 0; j < n; ++j)
        if (solver.eigenvalues()[j]
            >= solver.eigenvalues()[n - 1] * (1 - 1e-10))
        {
            const double* const column = &solver.eigenvectors()(0, j);
            const double sum = std::accumulate(column, column + n, 0.0);
            for (Eigen::Index i = 0; i < n; ++i)
                x[i] += sum * column[i];
        }
    const double length
        = std::sqrt(std::inner_product(x.begin(), x.end(), x.begin(), 0.0));
    for (double& entry : x)
        entry /= length;
    return x;
}

struct richness
{
    double level = 0;
    double centrality = 0;
    double tie_break = 0;

    bool exceeds(const richness& other) const
    {
        return std::abs(level - other.level) > 1e-10
            ? level > other.level
            : centrality > other.centrality + 1e-10;
    }
};

std::vector<richness> richness_of(const adjacency& a, method by)
{
    std::vector<richness> all(a.size());
    for (std::size_t v = 0; by == method::rich_core && v < a.size(); ++v)
        all[v].level = static_cast<double>(a[v].size());
    vertex_list core;
    for (std::size_t k = 1;
         by != method::rich_core && !(core = k_core(a, k)).empty(); ++k)
    {
        const std::vector<double> x = by == method::mcc_eigenvector
            ? eigenvector_of(a, core)
            : std::vector<double>();
        for (std::size_t i = 0; i < core.size(); ++i)
        {
            const auto degree
                = static_cast<double>(links_into(a, core[i], core));
            all[core[i]] = {static_cast<double>(k),
                x.empty() ? degree / static_cast<double>(core.size() - 1)
                          : x[i],
                degree};
        }
    }
    return all;
}

// A selection sort, which needs no transitive order.
answer rank(const std::vector<richness>& all)
{
    answer result;
    vertex_list left(all.size());
    std::iota(left.begin(), left.end(), 0);
    while (!left.empty())
    {
        auto best = left.begin();
        for (auto v = left.begin(); v != left.end(); ++v)
            if (all[*v].exceeds(all[*best])
                || (!all[*best].exceeds(all[*v])
                    && all[*v].tie_break > all[*best].tie_break))
                best = v;
        result.ranking.push_back(*best);
        left.erase(best);
    }
    for (const richness& r : all)
    {
        result.level.push_back(r.level);
        result.centrality.push_back(r.centrality);
    }
    return result;
}

std::size_t edges_within(const adjacency& a, const vertex_list& members)
{
    std::size_t arcs = 0;
    for (const std::size_t v : members)
        arcs += links_into(a, v, members);
    return arcs / 2;
}

void cut(answer& result, const adjacency& pairs, const adjacency& clique_pairs)
{
    double peak = 0;
    vertex_list leading;
    for (const std::size_t v : result.ranking)
    {
        leading.push_back(v);
        if (result.d_plus[v] > peak)
        {
            peak = result.d_plus[v];
            result.core = leading;
        }
        if (links_into(clique_pairs, v, result.clique) == result.clique.size())
            result.clique.push_back(v);
        result.initial_clique += result.clique == leading;
    }
    result.core_edges = edges_within(pairs, result.core);
    while (!k_core(clique_pairs, result.clique_bound).empty())
        ++result.clique_bound;
}

adjacency linked_in(const std::vector<adjacency>& layers,
    const multiplex_rule& rule, bool every_layer, std::size_t n)
{
    adjacency pairs(n);
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < n; ++v)
        {
            std::set<std::size_t> linked;
            for (std::size_t l = 0; l < layers.size(); ++l)
                if (rule.weights[l] != 0)
                    linked.insert(layers[l][u].count(v));
            if (linked.count(1) != 0 && !(every_layer && linked.count(0) != 0))
                pairs[u].insert(v);
        }
    return pairs;
}

} // namespace

answer solve(const support::edge_list& g, method by)
{
    const adjacency a = adjacency_of(g, g.size);
    answer result = rank(richness_of(a, by));
    result.d_plus.resize(g.size);
    vertex_list earlier;
    for (const std::size_t v : result.ranking)
    {
        result.d_plus[v] = static_cast<double>(links_into(a, v, earlier));
        earlier.push_back(v);
    }
    cut(result, a, a);
    return result;
}

answer solve(const std::vector<support::edge_list>& layers, method by,
    const multiplex_rule& rule)
{
    std::size_t n = 0;
    for (const support::edge_list& layer : layers)
        n = std::max(n, layer.size);
    std::vector<adjacency> all;
    std::vector<richness> sums(n);
    std::vector<double> d_plus(n, 0);
    for (const support::edge_list& layer : layers)
    {
        const double weight = rule.weights[all.size()];
        all.push_back(adjacency_of(layer, n));
        const std::vector<richness> own = richness_of(all.back(), by);
        richness top{rule.normalize ? 0.0 : 1.0, rule.normalize ? 0.0 : 1.0, 0};
        for (std::size_t v = 0; rule.normalize && v < n; ++v)
            top = {std::max(top.level, own[v].level),
                std::max(top.centrality, own[v].centrality), 0};
        for (std::size_t v = 0; v < n; ++v)
        {
            sums[v].level
                += top.level == 0 ? 0 : weight * own[v].level / top.level;
            sums[v].centrality += top.centrality == 0
                ? 0
                : weight * own[v].centrality / top.centrality;
            sums[v].tie_break += weight * own[v].tie_break;
            for (const std::size_t u : all.back()[v])
                d_plus[v] += own[u].exceeds(own[v]) ? weight : 0;
        }
    }
    answer result = rank(sums);
    result.d_plus = d_plus;
    cut(result, linked_in(all, rule, false, n),
        linked_in(all, rule, rule.every_layer, n));
    for (const adjacency& layer : all)
        result.layer_core_edges.push_back(edges_within(layer, result.core));
    for (std::vector<double>* values :
        {&result.level, &result.centrality, &result.d_plus})
        for (double& value : *values)
            value /= std::accumulate(
                rule.weights.begin(), rule.weights.end(), 0.0);
    return result;
}

std::vector<double> eigenvector(const support::edge_list& g)
{
    const adjacency a = adjacency_of(g, g.size);
    return eigenvector_of(a, k_core(a, 0));
}

} // namespace naive
