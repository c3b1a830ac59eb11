// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "running.hpp"

#include "support/graphs.hpp"

#include <core_periphery/analysis/methods.hpp>

#include <iterator>
#include <set>

namespace
{

using label_set = std::set<std::string>;
using names = std::vector<std::string>;

// Window t has a clique of the vertices t to t + 5, each with three leaves.
std::string clique_rows(int t, const std::string& time)
{
    std::string rows;
    for (int u = t; u < t + 6; ++u)
    {
        for (int v = t; v < u; ++v)
            rows += 'v' + std::to_string(u) + ",v" + std::to_string(v) + time
                + '\n';
        for (int leaf = 0; leaf < 3; ++leaf)
            rows += 'v' + std::to_string(u) + ",leaf"
                + std::to_string(3 * (u - t) + leaf) + time + '\n';
    }
    return rows;
}

template <class Value>
std::vector<Value> by_window(const nlohmann::json& found, const char* key)
{
    std::vector<Value> values;
    for (const auto& window : found["windows"])
        values.push_back(window[key]);
    return values;
}

} // namespace

struct timed_sandbox : sandbox
{
    // March is empty, and the rows are not in the order of time.
    timed_sandbox()
    {
        write("mail.csv",
            "from,to,date\n" + clique_rows(2, ",2001-04-30T23:59:59")
                + clique_rows(0, ",2001-01-15")
                + clique_rows(1, ",2001-02-01"));
    }

    // A path with one edge at each time must be cut like this.
    void check_cut(const names& times, const std::string& options,
        const names& windows, const std::vector<int>& edges) const
    {
        std::string rows = "from,to,when\n";
        for (std::size_t i = 0; i < times.size(); ++i)
            rows += 'v' + std::to_string(i) + ",v" + std::to_string(i + 1) + ','
                + times[i] + '\n';
        write("path.csv", rows);
        const auto found = json("path.csv --time-column when " + options);
        BOOST_TEST_CONTEXT(times[0] << ' ' << options)
        {
            BOOST_TEST(by_window<std::string>(found, "name") == windows,
                boost::test_tools::per_element());
            BOOST_TEST(by_window<int>(found, "edges") == edges,
                boost::test_tools::per_element());
        }
    }

    // chance(t, u, v) is that of a link.
    template <class Chance>
    void write_random(int windows, int n, const Chance& chance) const
    {
        std::mt19937 random(1);
        std::string rows = "source target time\n";
        for (int t = 0; t < windows; ++t)
            for (int u = 0; u < n; ++u)
                for (int v = 0; v < u; ++v)
                    if (static_cast<double>(random())
                        < chance(t, u, v) * 0x1p32)
                        rows += std::to_string(u) + ' ' + std::to_string(v)
                            + ' ' + std::to_string(t) + '\n';
        write("random.txt", rows);
    }

    const std::string monthly = "mail.csv --time-column date --window 1month ";
    const std::string at_random = "random.txt --time-column time --window 1 ";
};

BOOST_FIXTURE_TEST_SUITE(over_time, timed_sandbox)

BOOST_AUTO_TEST_CASE(windows_have_their_cores_and_changes)
{
    const auto found = json(monthly);
    BOOST_TEST(by_window<std::string>(found, "name")
        == names({"2001-01", "2001-02", "2001-03", "2001-04"}));
    BOOST_TEST(
        by_window<int>(found, "vertices") == std::vector({24, 24, 0, 24}));
    BOOST_TEST(by_window<int>(found, "edges") == std::vector({33, 33, 0, 33}));
    const auto& windows = found["windows"];
    BOOST_CHECK(windows[1]["core"]["members"].get<label_set>()
        == label_set({"v1", "v2", "v3", "v4", "v5", "v6"}));
    BOOST_CHECK(
        windows[1]["core"]["density"] == 1 && windows[1]["start"] == 980985600);
    BOOST_CHECK(windows[0]["entered"].empty() && windows[0]["left"].empty());
    BOOST_CHECK(windows[1]["entered"] == names{"v6"}
        && windows[1]["left"] == names{"v0"});
    BOOST_CHECK(
        windows[2]["core"]["size"] == 0 && windows[2]["left"].size() == 6);

    // v1 and v6 are in two of the three windows that have edges.
    BOOST_CHECK(found["core"]["members"].get<label_set>()
        == label_set({"v1", "v2", "v3", "v4", "v5", "v6"}));
    BOOST_TEST(holds(run(monthly).err, "does not count for the lasting core"));
    const std::string summary = run(monthly).out;
    BOOST_TEST(holds(summary, "of which 1 empty"));
    BOOST_TEST(holds(summary, "17% of the core a step"));
}

BOOST_AUTO_TEST_CASE(a_file_without_edges_is_an_empty_window)
{
    write("jan.csv", "from,to\n");
    write("feb.csv", "from,to\n" + clique_rows(0, ""));
    write("mar.csv", "");
    for (const std::string method : {"mcc-d", "auto"})
    {
        const auto found
            = json("--sequence jan.csv feb.csv mar.csv --method " + method);
        BOOST_TEST(by_window<std::string>(found, "name")
            == names({"jan", "feb", "mar"}));
        BOOST_TEST(by_window<int>(found, "edges") == std::vector({0, 33, 0}));
        BOOST_TEST(found["windows"][1]["entered"].size() == 6U);
    }
}

BOOST_AUTO_TEST_CASE(times_are_cut_as_people_mean_them)
{
    check_cut({"0", "10", "24", "25", "100"}, "--windows 4",
        {"0", "25", "50", "75"}, {3, 1, 0, 1});
    check_cut(
        {"5", "14", "15", "25"}, "--window 10", {"5", "15", "25"}, {2, 1, 1});
    check_cut({"0", "0.1", "0.2", "0.3"}, "--window 0.1",
        {"0", "0.1", "0.2", "0.3"}, {1, 1, 1, 1});
    check_cut({"0", "1", "2", "3", "4"}, "--window 3 --step 1", {"0", "1", "2"},
        {3, 3, 3});
    check_cut({"1999", "2001", "2001"}, "--window 1year",
        {"1999", "2000", "2001"}, {1, 0, 2});
    check_cut({"984528000", "984614399", "984614400"}, "--window 1d",
        {"2001-03-14", "2001-03-15"}, {2, 1});
    check_cut({"984530000000", "984531600000"}, "--window 1h",
        {"2001-03-14 00:00", "2001-03-14 01:00"}, {1, 1});
    check_cut({"6.3e10", "6.30006e10", "6.30007e10"}, "--window 7d",
        {"day 0", "day 7"}, {2, 1});
    check_cut({"20001231", "20010101", "20010331"}, "--window 1quarter",
        {"2000-Q4", "2001-Q1"}, {1, 2});
    check_cut({"36964.5", "36982"}, "--window 1month", {"2001-03", "2001-04"},
        {1, 1});
    check_cut({"2001-03-14", "2001-03-18", "2001-03-19"}, "--window 1week",
        {"2001-03-12", "2001-03-19"}, {2, 1});
    check_cut({"2001-01-31T23:30-01:00", "2001-02-28", "2001-04-01"},
        "--window 2months --step 1month", {"2001-02", "2001-03"}, {2, 1});
    check_cut({"3/4/2001", "4/5/2001"}, "--window 1month --date-order dmy",
        {"2001-04", "2001-05"}, {1, 1});
    check_cut(
        {"1", "7", "8"}, "--window 1w --time-unit days", {"1", "8"}, {2, 1});
}

BOOST_AUTO_TEST_CASE(each_method_sees_a_window_as_it_would_see_its_file)
{
    std::mt19937 random(2);
    std::string all;
    for (const std::string t : {"1", "2"})
    {
        std::string own;
        for (const auto& [u, v] : support::skewed(30, 120, random).edges)
            if (u != v)
            {
                const std::string row = std::to_string(u) + ','
                    + std::to_string(v) + ','
                    + std::to_string(1 + random() % 9);
                own += row + '\n';
                ((all += row + ',') += t) += '\n';
            }
        write(t + ".csv", "source,target,weight\n" + own);
    }
    write("all.csv", "source,target,weight,time\n" + all);

    names calls{"--weighted", "--min-weight 4",
        "--method minres --weighted --directed"};
    for (const std::string& name : core_periphery::analysis::method_names())
        if (name != "block-model" && name != "auto")
            calls.push_back("--method " + name
                + (name == "kojaku-masuda" ? " --null-model 19 --runs 1" : ""));
    for (std::string call : calls)
    {
        call += " --ties label ";
        const auto cut = json(call + "all.csv --time-column time --window 1");
        const auto joined = json(call + "--sequence 1.csv 2.csv");
        BOOST_TEST(
            (cut["windows"][1]["core"] == json(call + "2.csv")["core"]), call);
        BOOST_TEST(
            (cut["windows"][1]["core"] == joined["windows"][1]["core"]), call);
        BOOST_TEST(by_window<std::string>(joined, "name") == names({"1", "2"}));
    }
}

BOOST_AUTO_TEST_CASE(the_chain_finds_the_one_real_change)
{
    // The core is 0 to 19, and from window 4 on 10 to 29.
    write_random(8, 200,
        [](int t, int u, int v)
        {
            const auto in_core
                = [t](int x) { return x >= t / 4 * 10 && x < t / 4 * 10 + 20; };
            return in_core(u) && in_core(v) ? 0.4
                : in_core(u) || in_core(v)  ? 0.08
                                            : 0.015;
        });
    for (const std::string method : {"block-model", "auto"})
    {
        const auto found = json(at_random + "--method " + method);
        for (std::size_t w = 0; w < 8; ++w)
        {
            BOOST_TEST(found["windows"][w]["core"]["size"] == 20);
            BOOST_TEST(
                found["windows"][w]["entered"].size() == (w == 4 ? 10U : 0U));
        }
        BOOST_TEST(found["core"]["size"] == 10);
        BOOST_TEST(found["warnings"].empty());
        BOOST_CHECK_CLOSE(
            found["chain"]["leaving"].get<double>(), 10.0 / 140, 5);
        BOOST_CHECK(method != "auto" || found["assessment"]["kind"] == "core");
    }
}

BOOST_AUTO_TEST_CASE(auto_gives_no_core_where_there_is_none)
{
    const auto check_kind = [&](const char* kind)
    {
        const auto found = json(at_random + "--method auto --max-sweeps 50");
        BOOST_TEST(found["assessment"]["kind"] == kind);
        for (const auto& window : found["windows"])
            BOOST_TEST(window["core"]["members"].empty());
        BOOST_TEST(
            holds(run(at_random + "--method block-model --max-sweeps 50").err,
                "--method auto"));
    };
    write_random(6, 100, [](int, int, int) { return 0.03; });
    check_kind("none");
    write_random(6, 100,
        [](int, int u, int v) { return u < 25 ? 0.5
                                    : v < 25  ? 0.005
                                              : 0.05; });
    check_kind("cluster");
    write_random(
        6, 100, [](int, int u, int v) { return u >= 25 && v < 25 ? 0.2 : 0; });
    check_kind("two-sided");
}

BOOST_AUTO_TEST_CASE(pairs_that_persist_are_no_fresh_evidence)
{
    std::mt19937 random(2);
    std::vector<bool> is_tied(10000);
    for (auto&& pair : is_tied)
        pair = random() % 16 == 0;
    write_random(10, 100,
        [&](int, int u, int v) { return is_tied[100 * u + v] ? 0.5 : 0; });
    BOOST_TEST(
        json(at_random + "--method auto --max-sweeps 50")["assessment"]["kind"]
        == "none");
}

BOOST_AUTO_TEST_CASE(windows_that_go_against_the_verdict_are_named)
{
    write_random(6, 100,
        [](int t, int u, int v) {
            return v >= 20 ? 0 : u >= 20 ? 0.2 : t < 4 ? 0.9 : 0;
        });
    BOOST_TEST(holds(run(at_random + "--method auto --max-sweeps 50").err,
        "2 of them, beginning with '4'"));
}

BOOST_AUTO_TEST_CASE(times_that_could_be_misread_are_not)
{
    std::string rows = "from,to,when\n";
    for (int day = 1; day <= 31; ++day)
        rows += "a,v" + std::to_string(day) + ','
            + std::to_string(20020400 + day) + '\n';
    write("in.csv", rows);
    check_refused(
        "in.csv --time-column when --windows 3", 1, "20020431 is no date");
    write("in.csv", "from,to,when\na,b,950\nb,c,\"1,000\"\n");
    check_refused(
        "in.csv --time-column when --windows 3", 1, "in.csv:3: the comma");
    write("in.txt", "a b 2001-03-14 09:30:00\nb c 2001-03-15 10:30:00\n");
    BOOST_TEST(holds(run("in.txt --time-column 3 --window 6h").err,
        "times of day in column 4"));
}

BOOST_AUTO_TEST_CASE(files_have_each_vertex_in_each_window)
{
    BOOST_TEST(
        run(monthly
            + "--method block-model --vertices v.csv --graphml g.graphml")
            .status
        == 0);
    const std::string csv = read("v.csv");
    BOOST_TEST(csv.find("label,window,in_core,degree,probability\n") == 0U);
    BOOST_TEST(std::count(csv.begin(), csv.end(), '\n') == 1 + 4 * 26);
    BOOST_TEST(holds(csv, "\nv0,2001-01,1,8,1\n"));
    BOOST_TEST(holds(csv, "\nv0,2001-02,0,0,\n"));
    BOOST_TEST(
        holds(read("g.graphml"), "<data key=\"core_windows\">2 4</data>"));

    // The GraphML is itself a sequence, but for the empty window.
    const auto again = json("g.graphml --layer-column window --sequence");
    BOOST_TEST(by_window<std::string>(again, "name")
        == names({"2001-01", "2001-02", "2001-04"}));
    BOOST_TEST(by_window<int>(again, "edges") == std::vector({33, 33, 33}));
}

BOOST_AUTO_TEST_CASE(the_page_stays_small_and_names_stay_text)
{
    write_random(300, 150,
        [](int t, int u, int v)
        { return (u + t) % 3 == 0 && (v + t) % 3 == 0 ? 0.02 : 0; });
    BOOST_TEST(run(at_random + "--report page.html").status == 0);
    BOOST_TEST(holds(read("page.html"), "id=\"all-members\""));
    BOOST_TEST(read("page.html").size() < 2'000'000U);

    write("<i>.csv", "from,to\n" + clique_rows(0, ""));
    write("=1+1.csv", "from,to\n" + clique_rows(1, ""));
    BOOST_TEST(
        run("--sequence '<i>.csv' =1+1.csv --report page.html --vertices v.csv")
            .status
        == 0);
    BOOST_TEST(!holds(read("page.html"), "<i>"));
    BOOST_TEST(holds(read("v.csv"), ",'=1+1,"));
}

BOOST_AUTO_TEST_CASE(what_has_no_meaning_is_refused)
{
    for (const char* option :
        {"--compare", "--stability 5", "--null-model 5", "--rossa",
            "--rich-club", "--clique exact", "--partition karate.txt"})
        check_refused(monthly + option, 2, "has no meaning over time");
    check_refused("--sequence towns_multiplex.edges --flatten", 2,
        "each window has its own");
    check_refused("mail.csv --time-column date", 2, "needs --windows");
    check_refused("mail.csv --windows 3", 2, "--time-column");
    check_refused(monthly + "--windows 3", 2, "only one of them");
    check_refused(monthly + "--step 5", 2, "a unit each");
    check_refused(monthly + "--time-unit days", 1, "the times are dates");
    for (const std::string length :
        {"0", "-1d", "5m", "1.5months", "nan", "1e999"})
        check_refused("missing.csv --time-column 3 --window=" + length, 2,
            "needs a length");
    check_refused(
        "missing.csv --time-column 3 --windows 99999999", 2, "1 to 10000");
    check_refused(
        "mail.csv --time-column date --window 1s", 1, "the most is 10000");
    check_refused(
        "mail.csv --time-column date --window 1e-300", 1, "the most is 10000");

    write("bad.csv", "from,to,date\na,b,2001-01-01\nb,c,soon\n");
    check_refused("bad.csv --time-column date --windows 2", 1, "bad.csv:3:");
}

// The monitored accounts are the core by the way that the data were gathered.
CORE_PERIPHERY_DATA_TEST(the_chain_finds_the_monitored_accounts)
{
    for (const std::string name : {"call-Reality", "email-Enron-1"})
    {
        const std::string path = support::data_path("known-cores/" + name);
        std::ifstream list(path + ".core");
        const label_set known{std::istream_iterator<std::string>(list), {}};
        const auto found = json("'" + path
            + ".txt.gz' --time-column 3 --window 1month --method auto");
        label_set ever;
        for (const auto& window : found["windows"])
            ever.merge(window["core"]["members"].get<label_set>());
        std::size_t right = 0;
        for (const std::string& label : ever)
            right += known.count(label);
        BOOST_TEST(
            100 * right >= 85 * std::max(ever.size(), known.size()), name);
    }
}

BOOST_AUTO_TEST_SUITE_END()
