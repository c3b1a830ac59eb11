// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "running.hpp"

#include <set>

BOOST_FIXTURE_TEST_SUITE(two_modes, sandbox)

namespace
{

// People p0 to p11 at events e0 to e7, in two years. The first four of each
// all meet, and each other person goes to one of those events.
std::string visits(bool swapped = false)
{
    std::string rows = "source,target,weight,year\n";
    const auto add = [&](int p, int e, int year)
    {
        const std::string person = 'p' + std::to_string(p);
        const std::string event = 'e' + std::to_string(e);
        rows += (swapped ? event + ',' + person : person + ',' + event) + ','
            + (p < 4 && e < 4 ? "2," : "1,") + std::to_string(year) + '\n';
    };
    for (const int year : {2001, 2002})
        for (int p = 0; p < 12; ++p)
            for (int e = 0; e < 8; ++e)
                if (p < 4 ? e < 4 || e == p + 4 : e == p % 4)
                    add(p, e, year);
    return rows;
}

using labels = std::set<std::string>;
const labels people{"p0", "p1", "p2", "p3"};
const labels events{"e0", "e1", "e2", "e3"};
const std::string by_correlation = " --two-mode --method be-correlation";

void check_planted(const nlohmann::json& core, bool swapped = false)
{
    BOOST_CHECK(core.at("modes").at(swapped ? 1 : 0).get<labels>() == people);
    BOOST_CHECK(core.at("modes").at(swapped ? 0 : 1).get<labels>() == events);
    BOOST_TEST(core["density"].get<double>() == 1);
}

} // namespace

BOOST_AUTO_TEST_CASE(only_pairs_across_the_modes_count)
{
    write("in.csv", visits());
    write("swapped.csv", visits(true));
    write("core.txt", "p0\np1\np2\np3\ne0\ne1\ne2\ne3\n");
    for (const char* more : {"", " --weighted", " --ties label"})
    {
        check_planted(json("in.csv" + by_correlation + more)["core"]);
        check_planted(
            json("swapped.csv" + by_correlation + more)["core"], true);
    }
    const auto given = json("in.csv --two-mode --partition core.txt");
    check_planted(given["core"]);
    BOOST_TEST(given["fit"]["between_density"].get<double>() == 0.25);
    BOOST_TEST(given["settings"]["two_mode"].get<bool>());
    BOOST_TEST(holds(run("in.csv" + by_correlation).out,
        "12 of the first mode and 8 of the second"));
    const std::string table = run("in.csv --vertices -" + by_correlation).out;
    BOOST_TEST((holds(table, ",mode\n") && holds(table, ",2\n")));
    BOOST_TEST(json("in.csv --density 0.25" + by_correlation)["edges"] == 24);
}

BOOST_AUTO_TEST_CASE(over_time)
{
    write("in.csv", visits());
    const std::string call
        = "in.csv --time-column year --windows 2" + by_correlation;
    const auto found = json(call);
    check_planted(found["core"]);
    check_planted(found["windows"][0]["core"]);
    check_planted(found["windows"][1]["core"]);
    BOOST_TEST(holds(run(call + " --vertices -").out, "degree,mode\n"));
}

BOOST_AUTO_TEST_CASE(auto_heeds_a_file_that_declares_two_modes)
{
    write("in.mtx",
        "%%MatrixMarket matrix coordinate pattern general\n"
        "2 3 4\n1 1\n1 2\n2 2\n2 3\n");
    write("odd.net", "*Vertices 4 2\n*Edges\n1 3\n2 4\n1 2\n");
    const finished_run heeded = run("in.mtx --method auto --json");
    BOOST_TEST((holds(heeded.out, "\"modes\"") && holds(heeded.err, "two modes")
        && !holds(heeded.err, "not square")));
    BOOST_TEST(
        !json("in.mtx --method be-correlation")["core"].contains("modes"));
    for (const std::string call :
        {"in.mtx --compare", "in.mtx --rossa", "in.mtx ./in.mtx", "odd.net"})
    {
        const finished_run as_one = run(call + " --method auto --json");
        BOOST_TEST((as_one.status == 0 && !holds(as_one.out, "\"modes\"")
                       && holds(as_one.err, "is analysed as one")),
            call);
    }
    check_refused("odd.net" + by_correlation, 1, "'1' and '2' lies within");
}

BOOST_AUTO_TEST_CASE(what_has_no_meaning_is_refused)
{
    write("in.csv", visits());
    write("path.dot", "graph { a -- b; b -- c }");
    write("star.dot", "graph { a -- b; a -- c }");
    check_refused("in.csv --two-mode", 2, "be-correlation or auto");
    check_refused("in.csv --directed" + by_correlation, 2, "--directed");
    check_refused("in.csv --compare" + by_correlation, 2, "--compare");
    check_refused("in.csv ./in.csv" + by_correlation, 1, "--flatten");
    check_planted(json("in.csv ./in.csv --flatten" + by_correlation)["core"]);
    check_refused("path.dot" + by_correlation, 1, "'b' is both");
    BOOST_TEST(json("star.dot" + by_correlation)["core"].contains("modes"));
}

CORE_PERIPHERY_DATA_TEST(davis_as_in_ucinet)
{
    const auto found
        = json(support::data_path("classic/davis.csv") + by_correlation);
    BOOST_CHECK_SMALL(found["objective"].get<double>() - 0.664138, 1e-6);
    BOOST_TEST(found["core"]["modes"][0].size() == 14U);
    BOOST_CHECK(
        found["core"]["modes"][1].get<labels>() == labels({"E7", "E8", "E9"}));
}

BOOST_AUTO_TEST_SUITE_END()
