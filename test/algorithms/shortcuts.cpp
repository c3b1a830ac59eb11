// The kernels against plain versions, with the paths for large graphs forced on
// small ones.

#include "support/graphs.hpp"

// The shortcuts in rewiring, in the search for groups and in ranking change no
// result, and long jobs can be cancelled from within.

#include "checks.hpp"

#include <atomic>
#include <set>

BOOST_AUTO_TEST_SUITE(shortcuts)

namespace
{

namespace cp = bg::cp_detail;
using pair_set = std::set<std::pair<std::size_t, std::size_t>>;

const bg::core_periphery_options no_options{};
const cp::run_context plain_context("test", no_options);

cp::compact_graph compact(const edge_list& list)
{
    return cp::rows_of(
        boost::simple_graph(list.edges.begin(), list.edges.end(), list.size));
}

pair_set pairs_in(const cp::compact_graph& g)
{
    pair_set pairs;
    for (cp::vertex_id v = 0; v < g.size(); ++v)
        for (const cp::vertex_id u : g.row(v))
            pairs.insert(std::minmax(u, v));
    return pairs;
}

pair_set plain_walk(pair_set linked, std::uint64_t seed)
{
    std::vector<pair_set::value_type> edges(linked.begin(), linked.end());
    for (std::uint64_t i = 0; i < 5 * edges.size() || i % 32 != 0; ++i)
    {
        const std::uint64_t b = cp::random_at(seed, 2 * i + 1);
        auto& e = edges[cp::random_at(seed, 2 * i) % edges.size()];
        auto& f = edges[b / 2 % edges.size()];
        const pair_set::value_type one
            = std::minmax(e.first, b % 2 != 0 ? f.first : f.second);
        const pair_set::value_type other
            = std::minmax(e.second, b % 2 != 0 ? f.second : f.first);
        if (one.first == one.second || other.first == other.second
            || linked.count(one) + linked.count(other) != 0)
            continue;
        linked.erase(e);
        linked.erase(f);
        linked.insert(e = one);
        linked.insert(f = other);
    }
    return linked;
}

} // namespace

BOOST_AUTO_TEST_CASE(rewiring_takes_the_plain_walk)
{
    std::mt19937 random(1);
    for (std::uint64_t seed = 0; seed < 20; ++seed)
    {
        // Too sparse for a bit a pair, in two of the rounds.
        const cp::compact_graph g
            = compact(seed < 2 ? support::skewed(1500, 1500, random)
                               : support::any_graph(30, random));
        BOOST_CHECK(pairs_in(cp::rewire(g, seed, plain_context))
            == plain_walk(pairs_in(g), seed));
    }
}

// Half of all pairs, in a set made for none, fill each bucket twice over.
BOOST_AUTO_TEST_CASE(full_buckets_lose_no_edge)
{
    std::mt19937 random(2);
    cp::sparse_edge_set<> fast(70, 0);
    pair_set plain;
    int wrong = 0;
    for (int step = 0; step < 20000; ++step)
    {
        const auto e = cp::sorted_ends::of(random() % 70, random() % 70);
        if (e.low == e.high)
            continue;
        const bool is_in = plain.erase({e.low, e.high}) != 0;
        wrong += fast.contains(e) != is_in;
        if (is_in)
            fast.erase(e);
        else
        {
            fast.insert(e);
            plain.insert({e.low, e.high});
        }
    }
    BOOST_CHECK_EQUAL(wrong, 0);
}

// With weights, even if all are 1, the search reads rows and keeps no table.
BOOST_AUTO_TEST_CASE(the_table_of_links_finds_the_groups_that_rows_do)
{
    std::mt19937 random(3);
    for (std::uint64_t seed = 0; seed < 24; ++seed)
    {
        const cp::cell_matrix tabled{
            cp::share(compact(support::skewed(60, 100 + 20 * seed, random))),
            {}, {}};
        cp::cell_matrix read = tabled;
        read.values.assign(read.graph().arcs(), 1);
        const auto search = [&](const cp::cell_matrix& cells)
        {
            return cp::search_groups(
                cp::network_of_vertices(cells,
                    seed % 2 != 0 ? bg::expected_by::density
                                  : bg::expected_by::degrees),
                seed, plain_context);
        };
        BOOST_CHECK(search(tabled) == search(read));
    }
}

BOOST_AUTO_TEST_CASE(one_ranking_gives_the_core_and_the_clique)
{
    std::mt19937 random(4);
    for (int round = 0; round < 40; ++round)
    {
        const edge_list list = support::any_graph(30, random);
        for_each_method(
            [&](const auto& richness, naive::method method)
            {
                const naive::answer expected = naive::solve(list, method);
                vertex_list core, clique;
                const auto found = bg::core_and_clique(support::graph_of(list),
                    std::back_inserter(core), std::back_inserter(clique),
                    richness);
                BOOST_CHECK(core == expected.core);
                check_core(found.core, expected);
                check_clique(found.clique, clique, expected);
            });
    }
}

// The tasks never end by themselves.
BOOST_AUTO_TEST_CASE(a_cancellation_reaches_into_every_running_task)
{
    std::atomic<int> started(0);
    bg::core_periphery_options options;
    options.progress = [&](const bg::core_periphery_progress& p)
    {
        if (std::string(p.stage) != "waiting" || p.done != 0 || p.total != 9)
            throw std::logic_error("a task's own stage has come through");
        return started == 0;
    };
    const auto endless
        = [&](std::size_t, unsigned, const cp::run_context& context)
    {
        for (++started;;)
            context.report("within a task", 1, 1);
    };
    for (const unsigned threads : {1, 3})
    {
        started = 0;
        BOOST_CHECK_THROW(cp::run_long_tasks("waiting", 9, threads,
                              {"test", options}, endless),
            bg::operation_cancelled);
    }
}

BOOST_AUTO_TEST_SUITE_END()
