// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// An application's own functions, beside its bundle, may have any name. Were
// one of these a candidate in the library's calls, this would not compile.

#include "same_answer.hpp"

namespace application
{

struct person
{
    bool in_core = false;
};

template <class G, class M, class F>
void write_map(const G&, M&, const F&) = delete;
template <class G, class V, class O>
void write_vertices(const G&, const V&, O) = delete;
template <class G, class T, class C>
void copy_graph(G&&, T&&, C&&) = delete;
template <class G, class V, class F, class T>
void for_each_out_edge(G&&, V&&, F&&, T&&) = delete;
template <class N, class T, class F>
void parallel_for(N&&, T&&, F&&) = delete;

} // namespace application

BOOST_AUTO_TEST_CASE(an_applications_helpers_are_not_called)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        application::person>
        g;
    fill(g, {4, {{0, 1}, {0, 2}, {1, 2}, {2, 3}}});
    bg::core_periphery_partition(g, get(&application::person::in_core, g));
    BOOST_CHECK(g[0].in_core && g[1].in_core && g[2].in_core && !g[3].in_core);
    std::vector<std::size_t> clique;
    BOOST_TEST(bg::greedy_rank_clique(g, back_inserter(clique)).size == 3u);
}
