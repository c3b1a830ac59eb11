// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The method "auto" with weights, direction and two modes.

#include "running.hpp"

#include <cmath>
#include <random>
#include <set>

namespace
{

// Among 30 vertices that are all linked, five from the given one deal in more.
std::string flow_rows(
    int first, const char* target = "v", const std::string& end = "")
{
    std::mt19937 random(1 + static_cast<unsigned>(first));
    std::string text;
    for (int u = 0; u < 30; ++u)
        for (int v = 0; v < 30; ++v)
        {
            const auto size = [&](int w)
            { return w >= first && w < first + 5 ? 10UL : 1UL; };
            text += 'v' + std::to_string(u) + ',' + target + std::to_string(v)
                + ',' + std::to_string(size(u) * size(v) * (10 + random() % 20))
                + end + '\n';
        }
    return text;
}

using member_set = std::set<std::string>;
const member_set first_five{"v0", "v1", "v2", "v3", "v4"};

member_set known_core(const std::string& name)
{
    std::ifstream file(support::data_path("known-flows/" + name + ".core"));
    member_set known;
    for (std::string label; std::getline(file, label);)
        known.insert(label);
    return known;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(one_answer_for_flows, sandbox)

BOOST_AUTO_TEST_CASE(weights_show_what_the_links_cannot)
{
    write("in.csv", "source,target,weight\n" + flow_rows(0));
    const auto plain = json("in.csv --method auto");
    BOOST_CHECK(plain["core"]["size"] == 0
        && holds(plain["warnings"].dump(), "nearly complete"));
    for (const std::string more :
        {"", " --directed", " --stability 3 --compare"})
    {
        const auto found
            = json("in.csv --method auto --weighted --report r.html" + more);
        BOOST_CHECK(found["core"]["members"].get<member_set>() == first_five
            && found["assessment"]["kind"] == "core");
        BOOST_TEST(
            found["assessment"]["between"][0][0]["flow"].get<double>() > 1000);
        BOOST_TEST(holds(read("r.html"), "Flow"));
    }
    write("few.csv", "source,target,weight\na,b,2\nb,c,3\nc,d,4\nd,e,1\n");
    BOOST_TEST(holds(run("few.csv --method auto").err,
        "note: the weights were left unused"));
}

BOOST_AUTO_TEST_CASE(two_modes_have_a_core_in_each)
{
    write("in.csv", "source,target,weight\n" + flow_rows(0, "e"));
    const auto found
        = json("in.csv --method auto --two-mode --weighted --stability 2");
    BOOST_CHECK(found["core"]["modes"][0].get<member_set>() == first_five
        && found["core"]["size"] == 10 && found["core"]["density"] == 1
        && found["stability"]["shares"].size() == 10);
    BOOST_CHECK(json("in.csv --method auto --two-mode")["assessment"]["kind"]
        == "none");
}

BOOST_AUTO_TEST_CASE(a_bad_weight_is_refused_by_its_row)
{
    write("negative.csv", "source,target,weight\na,b,1\nb,c,-2\n");
    write("missing.csv", "source,target,weight\na,b,1\nb,c,\n");
    for (const std::string name : {"negative.csv", "missing.csv"})
        check_refused(name + " --method auto --weighted", 1, name + ":3:");
    BOOST_CHECK(
        json("negative.csv --method auto --weighted --min-weight 0")["edges"]
        == 1);
    write("in.csv", "source,target,weight\n" + flow_rows(0));
    check_refused("in.csv in.csv --method auto --weighted", 2, "--flatten");
}

BOOST_AUTO_TEST_CASE(each_window_has_its_tiers)
{
    for (const char* const target : {"v", "e"})
    {
        write("in.csv",
            "source,target,weight,year\n" + flow_rows(0, target, ",1")
                + flow_rows(0, target, ",2") + flow_rows(1, target, ",4"));
        const bool has_modes = *target == 'e';
        const auto windows = json(
            std::string(
                "in.csv --method auto --weighted --time-column year --window 1 "
                "--vertices v.csv --report r.html ")
            + (has_modes ? "--two-mode" : "--directed"))["windows"];
        BOOST_CHECK(windows[0]["tiers"][0]["size"] == (has_modes ? 10 : 5)
            && windows[1]["entered"].empty() && windows[2]["tiers"].empty());
        BOOST_TEST(holds(read("v.csv"), "label,window,in_core,degree,tier,"));
        BOOST_TEST(shell("grep '^v0,' v.csv | cut -d, -f5 | tr '\\n' /").out
            == "1/1//2/");
    }
}

CORE_PERIPHERY_DATA_TEST(known_cores_of_flows_are_found)
{
    double sum = 0;
    for (const std::string name : {"metal-trade", "trade-1986", "faculty-cs",
             "us-airports", "networkx-devs"})
    {
        const bool has_modes = name == "networkx-devs";
        const auto found
            = json("'" + support::data_path("known-flows/" + name + ".txt")
                + "' --method auto --weighted "
                + (has_modes ? "--two-mode" : "--directed"));
        const member_set core
            = (has_modes ? found["core"]["modes"][0] : found["core"]["members"])
                  .get<member_set>();
        const member_set known = known_core(name);
        const double n = has_modes ? 849 : found["vertices"].get<double>();
        const auto a = double(core.size()), b = double(known.size());
        double both = 0;
        for (const std::string& label : core)
            both += double(known.count(label));
        sum += (n * both - a * b) / std::sqrt(a * (n - a) * b * (n - b));
    }
    BOOST_TEST(sum / 5 >= 0.75);
}

CORE_PERIPHERY_DATA_TEST(the_manual_quotes_world_trade)
{
    const auto check
        = [&](const char* file, const char* more, const char* quote)
    {
        BOOST_TEST(run("'" + support::data_path("known-flows/") + file
                       + "' --method auto --weighted --directed " + more)
                       .out
            == shell(
                "cat '" + support::source_path("example/output/") + quote + "'")
                   .out);
    };
    check("trade-1986.txt", "--clique none", "trade_auto.txt");
    check("trade-1986-2006.csv.gz", "--time-column year --window 1",
        "trade_by_year.txt");
}

BOOST_AUTO_TEST_SUITE_END()
