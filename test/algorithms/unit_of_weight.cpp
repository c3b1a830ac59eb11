// The kernels against plain versions, with the paths for large graphs forced on
// small ones.

#include "support/graphs.hpp"

// Every method that takes weights answers alike in any unit.

#include "checks.hpp"
#include "dense.hpp"

BOOST_AUTO_TEST_SUITE(unit_of_weight)

namespace
{

struct transcript
{
    std::vector<double> numbers;

    template <class... Numbers>
    void add(Numbers... more)
    {
        numbers.insert(numbers.end(), {static_cast<double>(more)...});
    }
    template <class Number>
    void add(const std::vector<Number>& more)
    {
        numbers.insert(numbers.end(), more.begin(), more.end());
    }
};

std::vector<double> fits_of(const dense::weighted_graph& g, bool directed)
{
    const auto weights = get(boost::edge_weight, g);
    std::vector<int> in(num_vertices(g));
    std::vector<double> score(in.size());
    bg::core_periphery_options options;
    options.directed = directed;
    options.max_sweeps = 20;
    transcript all;
    const auto fit = bg::correlation_partition(g, in.data(), weights, options);
    all.add(fit.correlation, fit.core_edges,
        bg::core_correlation(g, in.data(), weights, options));
    all.add(in);
    const auto minres
        = bg::minres_coreness(g, score.data(), in.data(), weights, options);
    all.add(minres.correlation, minres.concentration, minres.sweeps);
    all.add(in);
    all.add(score);
    return all.numbers;
}

std::vector<double> groups_and_curves_of(
    const dense::weighted_graph& g, bool by_density)
{
    const auto weights = get(boost::edge_weight, g);
    std::vector<int> in(num_vertices(g));
    std::vector<std::size_t> group(in.size());
    std::vector<double> coreness(in.size());
    bg::core_periphery_options options;
    options.runs = 1;
    if (by_density)
        options.pairs_null = bg::expected_by::density;
    transcript all;
    const auto groups = bg::kojaku_masuda_partition(
        g, group.data(), in.data(), 2, std::mt19937(1), weights, options);
    for (const bg::core_periphery_group& one : groups.groups)
        all.add(one.size, one.core_size, one.quality, one.p_value);
    all.add(group);
    all.add(in);
    const auto rossa = bg::rossa_profile(g, coreness.data(), weights);
    all.add(rossa.centralization);
    all.add(rossa.profile);
    all.add(coreness);
    for (const bg::rich_club_point& club :
        bg::normalized_rich_club_curve(g, 2, std::mt19937(1), weights))
        all.add(club.coefficient, club.null_mean, club.p_value);
    return all.numbers;
}

// Strengths and d+ are in the caller's unit, unless that is the least weight.
std::vector<double> rich_cores_of(const dense::weighted_graph& g, double unit)
{
    const auto raw = bg::weighted_rich_core(get(boost::edge_weight, g));
    std::vector<bg::vertex_profile> profile(num_vertices(g));
    transcript all;
    bg::core_periphery_profile(g, profile.data(), raw);
    for (const bg::vertex_profile& v : profile)
        all.add(v.rank, v.in_core, v.level / unit, v.d_plus / unit);
    bg::core_periphery_profile(
        g, profile.data(), raw.in_units_of_least_weight());
    for (const bg::vertex_profile& v : profile)
        all.add(v.rank, v.in_core, v.level, v.d_plus);
    return all.numbers;
}

} // namespace

BOOST_AUTO_TEST_CASE(every_whole_output_is_the_same_in_any_unit)
{
    // Few values make many ties. The last have no common measure.
    const std::vector<std::vector<double>> families{
        {1, 2, 3}, {0, 6, 10, 15}, {std::log(2), std::log(3), std::log(5)}};
    const double units[] = {0.1, 1.0 / 3, 7, 1e-9, 3.7e200, 1e-200, 0.3048};
    std::mt19937 random(1);
    for (std::size_t round = 0; round < 42; ++round)
    {
        const edge_list list = support::skewed(6 + round % 11, 24, random);
        const std::vector<double>& values = families[round % 3];
        const double unit = units[round % 7];
        dense::weighted_graph plain(list.size), scaled(list.size);
        for (const auto& e : list.edges)
        {
            const double weight = values[random() % values.size()];
            add_edge(e.first, e.second, weight, plain);
            add_edge(e.first, e.second, weight * unit, scaled);
        }
        const bool is_odd = round % 2 != 0;
        BOOST_TEST_CONTEXT("round " << round)
        {
            BOOST_CHECK(fits_of(scaled, is_odd) == fits_of(plain, is_odd));
            BOOST_CHECK(groups_and_curves_of(scaled, is_odd)
                == groups_and_curves_of(plain, is_odd));
            check_close(rich_cores_of(scaled, unit), rich_cores_of(plain, 1));
        }
    }
}

// Vertices 0 and 1 are equally strong, although 0.1 + 0.2 exceeds 0.3.
BOOST_AUTO_TEST_CASE(sums_of_decimals_tie)
{
    dense::weighted_graph g(4);
    add_edge(0, 2, 0.1, g);
    add_edge(0, 3, 0.2, g);
    add_edge(1, 0, 0.7, g);
    add_edge(1, 2, 0.3, g);
    add_edge(2, 3, 5.0, g);
    std::vector<double> coreness(4);
    bg::rossa_profile(g, coreness.data(), get(boost::edge_weight, g));
    BOOST_CHECK(coreness[0] == 0 && coreness[1] > 0);
}

BOOST_AUTO_TEST_CASE(weights_may_span_the_range_of_a_double)
{
    dense::weighted_graph g(4);
    add_edge(0, 1, std::numeric_limits<double>::max(), g);
    add_edge(1, 2, std::numeric_limits<double>::max(), g);
    add_edge(2, 3, 1e-7, g);
    std::vector<double> coreness(4);
    bg::rossa_profile(g, coreness.data(), get(boost::edge_weight, g));
    check_close(coreness, {0, 1, 0, 0});
}

BOOST_AUTO_TEST_SUITE_END()
