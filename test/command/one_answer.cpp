// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The method "auto", and the warnings that lead to it.

#include "running.hpp"

#include <set>

namespace
{

// Each vertex from 5 to 24 is linked to all of the five before it.
std::string textbook_ideal()
{
    std::string text;
    for (int u = 0; u < 5; ++u)
        for (int v = u + 1; v < 25; ++v)
            text += std::to_string(u) + ' ' + std::to_string(v) + '\n';
    return text;
}

// Vertex v is linked to v + step for each step, round a ring of 60.
std::string ring_with_steps(
    const std::vector<int>& steps, const std::string& weight = "")
{
    std::string text;
    for (int v = 0; v < 60; ++v)
        for (const int step : steps)
            text += std::to_string(v) + ' ' + std::to_string((v + step) % 60)
                + weight + '\n';
    return text;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(one_answer, sandbox)

BOOST_AUTO_TEST_CASE(every_output_has_the_answer)
{
    write("in.txt", textbook_ideal());
    const auto found
        = json("in.txt --method auto --vertices v.csv --report r.html");
    const auto& judged = found["assessment"];
    BOOST_CHECK(judged["kind"] == "core" && judged["sharp_boundary"] == true
        && judged["beyond_degrees"] == false);
    BOOST_CHECK(found["core"]["size"] == 5 && found["warnings"].empty());
    BOOST_CHECK(judged["tiers"].size() == 2 && judged["tiers"][0]["size"] == 5
        && judged["tiers"][0]["density"] == 1
        && judged["tiers"][1]["mean_degree"] == 5);
    const std::string statement = judged["statement"];
    BOOST_TEST(holds(statement, "a core of 5 of its 25 vertices"));
    BOOST_TEST(run("in.txt --method auto").out.rfind(statement, 0) == 0u);
    BOOST_TEST(holds(read("r.html"), statement));
    BOOST_TEST(holds(read("r.html"), "<figure id=\"tiers\">"));
    BOOST_TEST(holds(read("v.csv"), ",tier\n"));
    BOOST_TEST(shell("grep -c ',2$' v.csv").out == "20\n");
    check_refused("in.txt --max-tiers 3", 2, "only with auto");
}

BOOST_AUTO_TEST_CASE(the_manual_quotes_the_summary)
{
    BOOST_TEST(run("karate.txt --method auto").out
        == shell("cat '"
            + support::source_path("example/output/karate_auto.txt") + "'")
               .out);
}

// Its densest club is not made of its greatest hubs.
BOOST_AUTO_TEST_CASE(no_tier_contradicts_the_core)
{
    const auto found
        = json("les_miserables.txt --method auto --vertices v.csv");
    BOOST_TEST(found["assessment"]["tiers"].size() > 2u);
    // The rows have the core first.
    BOOST_TEST(shell("tail -n +2 v.csv | cut -d, -f8 | uniq | tr -d '\\n'").out
        == "123");
}

BOOST_AUTO_TEST_CASE(no_method_doubts_the_textbook_ideal)
{
    write("in.txt", textbook_ideal());
    for (const std::string name : {"mcc-d", "mcc-e", "rich-core",
             "borgatti-everett", "block-model", "be-correlation", "minres"})
        BOOST_TEST(run("in.txt --method " + name).err == "");
}

BOOST_AUTO_TEST_CASE(warnings_lead_to_auto_which_leads_nowhere)
{
    write("two-sided.txt", ring_with_steps({1, 7, 13, 21}));
    write("cluster.txt", ring_with_steps({1, 2, 3, 4}));
    for (const std::string kind : {"two-sided", "cluster"})
    {
        for (const char* name : {"mcc-d", "rich-core", "block-model", "minres",
                 "be-correlation", "kojaku-masuda --runs 1 --null-model 20"})
        {
            const auto warnings
                = json(kind + ".txt --method " + name)["warnings"];
            BOOST_TEST_INFO_SCOPE(kind << ' ' << name << warnings);
            BOOST_TEST((!warnings.empty()
                && holds(warnings[0].get<std::string>(), "--method auto")));
        }
        const auto found = json(kind + ".txt --method auto");
        BOOST_CHECK(found["assessment"]["kind"] == kind
            && found["core"]["size"] == 0 && found["warnings"].empty());
    }
}

BOOST_AUTO_TEST_CASE(a_core_sparser_than_its_periphery_is_named)
{
    write("in.txt", textbook_ideal());
    write("core.txt", "5\n6\n7\n8\n9\n10\n");
    BOOST_TEST(holds(
        run("in.txt --partition core.txt").err, "sparser than its periphery"));
    const auto rows
        = json("in.txt --partition core.txt --compare")["comparison"];
    BOOST_CHECK(rows.back()["kind"] == "none" && rows[4]["kind"] == "core");
}

BOOST_AUTO_TEST_CASE(huge_weights_are_named)
{
    const std::string even
        = "source target weight\n" + ring_with_steps({1, 2}, " 3");
    write("even.txt", even);
    write("huge.txt", even + "0 30 900\n10 40 900\n");
    for (const std::string name : {"be-correlation", "minres", "rich-core"})
    {
        BOOST_TEST(holds(run("huge.txt --weighted --method " + name).err,
            "2 huge weights dominate"));
        BOOST_TEST(
            !holds(run("even.txt --weighted --method " + name).err, "huge"));
    }
}

CORE_PERIPHERY_DATA_TEST(the_monitored_accounts_are_found)
{
    for (const std::string name : {"email-Enron-1", "call-Reality"})
    {
        const std::string path = support::data_path("known-cores/" + name);
        std::ifstream file(path + ".core");
        const std::set<std::string> known{
            std::istream_iterator<std::string>(file), {}};
        const auto found = json("'" + path + ".txt.gz' --method auto");
        std::size_t right = 0;
        for (const std::string member : found["core"]["members"])
            right += known.count(member);
        BOOST_CHECK(found["assessment"]["kind"] == "core"
            && found["core"]["size"] == right);
        BOOST_TEST(10 * right >= 9 * known.size());

        const auto fit = json(
            "'" + path + ".txt.gz' --method block-model --vertices v.csv");
        BOOST_CHECK(fit["block_model"]["verdict"] == "core"
            && fit["block_model"]["overconfident"] == true);
        BOOST_TEST(
            holds(fit["warnings"].back().get<std::string>(), "to be believed"));
    }
}

BOOST_AUTO_TEST_SUITE_END()
