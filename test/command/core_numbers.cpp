// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The columns of core numbers by direction and by strength.

#include "running.hpp"

#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/analysis/core_numbers.hpp>
#include <core_periphery/io/read_network.hpp>

#include <numeric>

class with_flows : public sandbox
{
public:
    // a and b trade with each other, c only buys, and d only sells.
    with_flows()
    {
        write("1.csv",
            "source,target,weight\na,b,2\nb,a,3\na,c,1\nb,c,1\nd,a,0.5\na,a,"
            "9\n");
        write("2.csv", "source,target,weight\nc,d,4\nd,c,4\nc,d,1\n");
    }

    // The label and the last cells of each row, sorted.
    std::string last_columns(const std::string& call, std::size_t count) const
    {
        const finished_run result = run(call + " --vertices -");
        BOOST_TEST_REQUIRE(result.status == 0, call << ": " << result.err);
        std::multimap<std::string, std::string> rows;
        std::istringstream lines(result.out);
        for (std::string line; std::getline(lines, line);)
        {
            std::size_t start = line.size();
            for (std::size_t c = 0; c < count; ++c)
                start = line.rfind(',', start - 1);
            rows.emplace(line.substr(0, line.find(',')), line.substr(start));
        }
        std::string all;
        for (const auto& [label, cells] : rows)
            ((all += label) += cells) += ' ';
        return all;
    }
};

BOOST_FIXTURE_TEST_SUITE(core_number_columns, with_flows)

BOOST_AUTO_TEST_CASE(they_follow_all_other_columns)
{
    BOOST_TEST(last_columns("1.csv --directed --weighted --rossa", 3)
        == "a,1,1,5 b,1,1,5 c,1,0,2 d,0,1,0.5 "
           "label,in_coreness,out_coreness,strength_coreness ");
    BOOST_TEST(holds(run("1.csv --method minres --directed --vertices -").out,
        ",score,in_coreness,out_coreness\n"));
    BOOST_TEST(holds(run("1.csv --weighted --vertices -").out,
        ",in_clique,strength_coreness\n"));
    BOOST_TEST(holds(
        run("1.csv --directed --graphml -").out, "<key id=\"out_coreness\""));
}

BOOST_AUTO_TEST_CASE(a_method_without_direction_says_so_and_keeps_its_core)
{
    check_refused("1.csv --directed", 2, "unless --vertices");
    for (const std::string files : {"karate.txt", "1.csv 2.csv"})
    {
        const auto plain = json(files + " --compare");
        const auto found = json(files + " --compare --directed --vertices v");
        BOOST_CHECK(found["core"] == plain["core"]);
        BOOST_CHECK(found["comparison"] == plain["comparison"]);
        BOOST_TEST(holds(found["warnings"].dump(), "MCC-D ignores direction"));
    }
    BOOST_TEST(!holds(run("1.csv --method minres --directed --vertices -").err,
        "ignores direction"));
}

BOOST_AUTO_TEST_CASE(layers_are_averaged_and_windows_kept_apart)
{
    const std::string call = "1.csv 2.csv --directed --weighted";
    const std::string names
        = "label,in_coreness,out_coreness,strength_coreness ";
    BOOST_TEST(last_columns(call, 3)
        == "a,0.5,0.5,2.5 b,0.5,0.5,2.5 c,1,0.5,5.5 d,0.5,1,4.75 " + names);
    BOOST_TEST(last_columns(call + " --layer-weights 3,1", 1)
        == "a,3.75 b,3.75 c,3.75 d,2.625 label,strength_coreness ");
    BOOST_TEST(last_columns(call + " --layer-weights 0,2", 3)
        == "a,0,0,0 b,0,0,0 c,1,1,9 d,1,1,9 " + names);
    BOOST_TEST(last_columns(call + " --normalize-layers", 1)
        == "a,0.5 b,0.5 c,0.7 d,0.55 label,strength_coreness ");
    BOOST_TEST(last_columns(call + " --sequence", 3)
        == "a,1,1,5 a,0,0,0 b,1,1,5 b,0,0,0 c,1,0,2 c,1,1,9 d,0,1,0.5 d,1,1,9 "
            + names);
}

CORE_PERIPHERY_DATA_TEST(they_equal_those_of_igraph_and_bctpy)
{
    namespace analysis = core_periphery::analysis;
    // The largest, the vertices that have it, and the sum.
    using figures = std::vector<double>;
    const auto figures_of = [](const char* file, const std::string& measure)
    {
        analysis::settings asked;
        core_periphery::io::read_options reading;
        reading.weights = asked.weighted = measure == "strength";
        asked.directed = !asked.weighted;
        const std::vector<double> all = analysis::core_numbers(
            analysis::prepare(core_periphery::io::read_network(
                                  support::data_path(file), reading),
                asked),
            measure);
        const double largest = *std::max_element(all.begin(), all.end());
        return figures{largest,
            static_cast<double>(std::count(all.begin(), all.end(), largest)),
            std::accumulate(all.begin(), all.end(), 0.0)};
    };
    const char* const blogs = "formats/polblogs.gml";
    BOOST_TEST(figures_of(blogs, "in") == figures({16, 42, 5303}));
    BOOST_TEST(figures_of(blogs, "out") == figures({15, 93, 7278}));
    BOOST_TEST(figures_of(blogs, "total") == figures({43, 55, 20379}));
    BOOST_TEST(
        figures_of("paper/lesmis.gml", "strength") == figures({40, 3, 1049}));
}

BOOST_AUTO_TEST_SUITE_END()
