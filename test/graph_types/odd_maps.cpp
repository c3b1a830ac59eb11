// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Arguments that look like mistakes, or that fall short of BGL's concepts. A
// release has answered each of these calls, so no check may refuse one.

#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/core_periphery_profile.hpp>
#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/core_periphery/kojaku_masuda_partition.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>
#include <boost/graph/two_bit_color_map.hpp>
#include <boost/test/unit_test.hpp>

#include <array>
#include <atomic>
#include <random>
#include <string>
#include <utility>
#include <vector>

namespace odd
{

// Takes flags and stores none, so it has no type of value.
struct flag_counter
{
    using key_type = std::size_t;
    using value_type = void;
    using reference = void;
    using category = boost::writable_property_map_tag;

    int* count;
};

void put(flag_counter counter, std::size_t, bool flag)
{
    *counter.count += flag;
}

// Its references become values only by a cast.
struct first_three
{
    using key_type = std::size_t;
    using value_type = bool;
    struct reference
    {
        bool flag;

        explicit operator bool() const { return flag; }
    };
    using category = boost::readable_property_map_tag;
};

first_three::reference get(first_three, std::size_t v)
{
    return {v < 3};
}

// Each vertex is adjacent to all, and the traits name only what is used.
struct bare_clique
{
    std::vector<int> all{0, 1, 2};
};

auto vertices(const bare_clique& g)
{
    return std::make_pair(g.all.begin(), g.all.end());
}

auto adjacent_vertices(int, const bare_clique& g)
{
    return vertices(g);
}

} // namespace odd

template <>
struct boost::graph_traits<odd::bare_clique>
{
    using vertex_descriptor = int;
    using edge_descriptor = int;
    using directed_category = directed_tag;
    struct traversal_category : virtual vertex_list_graph_tag,
                                virtual adjacency_graph_tag
    {
    };
    using vertex_iterator = std::vector<int>::const_iterator;
    using adjacency_iterator = vertex_iterator;
};

BOOST_AUTO_TEST_SUITE(odd_maps)

namespace bg = boost::graph;

// A triangle, and the isolated vertex 3.
struct triangle
{
    const boost::simple_graph g{{{0, 1}, {1, 2}, {0, 2}}, 4};
};

template <class Map>
std::string digits_of(Map map)
{
    std::string digits;
    for (std::size_t v = 0; v < 4; ++v)
        digits += std::to_string(static_cast<int>(map[v]));
    return digits;
}

BOOST_FIXTURE_TEST_CASE(every_value_but_zero_puts_a_vertex_in_a_core, triangle)
{
    const auto check = [&](auto in_core, std::size_t size, std::size_t edges)
    {
        const bg::fit_result fit = bg::core_periphery_fit(g, in_core);
        BOOST_TEST(fit.core_size == size);
        BOOST_TEST(fit.core_edges == edges);
    };
    const int places[] = {1, 2, 3, 0};
    check(+places, 3, 3);
    const int distinct[] = {-7, 2, 3, 100};
    check(+distinct, 4, 3);
    check(get(boost::vertex_index, g), 3, 1);
    check(odd::first_three(), 3, 3);

    enum class role
    {
        periphery,
        core
    };
    const role roles[4] = {role::core, role::core};
    check(+roles, 2, 1);
}

BOOST_FIXTURE_TEST_CASE(groups_go_into_any_map_that_takes_numbers, triangle)
{
    const auto find = [&](auto group, auto in_core)
    { bg::kojaku_masuda_partition(g, group, in_core, 0, std::mt19937(1)); };
    char small_group[4] = {};
    int wide_core[4] = {};
    find(+small_group, +wide_core);
    BOOST_TEST(digits_of(small_group) == "0001");

    bool outside_best_group[4] = {};
    int in_core[4] = {};
    find(+outside_best_group, +in_core);
    BOOST_TEST(digits_of(outside_best_group) == "0001");
    BOOST_TEST(digits_of(in_core) == digits_of(wide_core));

    const boost::two_bit_color_map<> colours(4);
    find(colours, +in_core);
    BOOST_TEST(get(colours, 0) == boost::two_bit_white);
    BOOST_TEST(get(colours, 3) == boost::two_bit_gray);
}

BOOST_FIXTURE_TEST_CASE(a_bool_is_told_whether_a_count_is_above_zero, triangle)
{
    bool flags[4] = {};
    BOOST_TEST(bg::coreness(g, +flags) == 2u);
    BOOST_TEST(digits_of(flags) == "1110");
    bg::d_plus(g, +flags);
    BOOST_TEST(digits_of(flags) == "0110");
}

BOOST_FIXTURE_TEST_CASE(flags_need_only_be_assignable_from_bool, triangle)
{
    std::array<std::atomic<bool>, 4> shared{};
    bg::core_periphery_partition(g, shared.data());
    BOOST_TEST(digits_of(shared.data()) == "1110");

    int count = 0;
    bg::core_periphery_partition(g, odd::flag_counter{&count});
    BOOST_TEST(count == 3);
}

BOOST_AUTO_TEST_CASE(a_graph_needs_only_the_traits_that_are_used)
{
    std::vector<int> found(3);
    bg::coreness(odd::bare_clique(), found.data(),
        boost::typed_identity_property_map<int>());
    BOOST_TEST(found == std::vector<int>(3, 2));
}

BOOST_AUTO_TEST_SUITE_END()
