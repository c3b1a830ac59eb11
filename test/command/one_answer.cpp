// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The method "auto", and the warnings that lead to it.

#include "running.hpp"

#include <core_periphery/analysis/option_table.hpp>
#include <core_periphery/io/read_network.hpp>
#include <core_periphery/report/writers.hpp>

#include <boost/graph/core_periphery/core_and_tiers.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <numeric>
#include <random>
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

BOOST_AUTO_TEST_CASE(a_second_core_is_named)
{
    const auto judged = json("les_miserables.txt --method auto")["assessment"];
    const auto& second = judged["runner_up"];
    BOOST_CHECK(judged["core_tiers"] == 1 && second["kind"] == "gradient"
        && second["size"] == second["members"].size());
    BOOST_TEST(
        second["members"].get<std::set<std::string>>().count("Valjean") == 1u);
    BOOST_TEST(holds(run("les_miserables.txt --method auto").out, "Runner-up"));
    BOOST_TEST(
        !json("karate.txt --method auto")["assessment"].contains("runner_up"));
}

BOOST_AUTO_TEST_CASE(stability_counts_members_and_kinds)
{
    write("in.txt", textbook_ideal());
    for (const std::string files : {"in.txt", "in.txt in.txt"})
    {
        const auto stability = json(files
            + " --method auto --stability 8 --report r.html")["stability"];
        BOOST_CHECK(stability["samples"] == 8 && stability["shares"].size() == 5
            && stability["shares"][4]["share"] == 1
            && stability["kinds"]["core"] == 1
            && stability["kinds"]["none"] == 0);
        BOOST_TEST(holds(read("r.html"), "one edge in ten is left out"));
    }
}

BOOST_AUTO_TEST_CASE(the_settings_make_the_result_again)
{
    write("timed.txt",
        ring_with_steps({1, 2}, " 5") + ring_with_steps({3}, " 25"));
    std::set<std::string> seen;
    for (const auto& [file, options] :
        std::vector<std::pair<std::string, std::string>>{
            {"karate.txt",
                "--method auto --max-tiers 1 --stability 2 --seed 7 --header "
                "no --max-sweeps 50"},
            {"karate.txt",
                "--method mcc-e --tolerance 0.01 --ties random "
                "--max-iterations 99 --null-model 3 --compare --rossa "
                "--rich-club --clique exact --time-limit 60"},
            {"karate.txt",
                "--method kojaku-masuda --runs 2 --null-model 3 --pairs-null "
                "density"},
            {"les_miserables.txt",
                "--weighted --round-weights --min-weight 2 --density 0.5"},
            {"les_miserables.txt",
                "--method be-correlation --pattern full --directed"},
            {"towns_multiplex.edges",
                "--layers 1,2 --layer-weights 1,2.5 --normalize-layers --pairs "
                "every"},
            {"towns_multiplex.edges", "--flatten --multiplex"},
            {"karate.txt", "--method be-correlation --two-mode"},
            {"towns_multiplex.edges", "--sequence"},
            {"timed.txt", "--time-column 3 --windows 2"},
            {"timed.txt",
                "--time-column 3 --window 2week --step 1week --time-unit "
                "days"}})
    {
        const auto found = json((file + ' ').append(options));
        std::string again = file;
        for (const auto& [name, value] : found["settings"].items())
        {
            seen.insert(name);
            std::string text = value.dump();
            text.erase(std::remove_if(text.begin(), text.end(),
                           [](char c) { return c == '[' || c == ']'; }),
                text.end());
            if (name != "version")
                again += ' ' + core_periphery::report::as_flag({name})
                    + (value.is_boolean() ? "" : ' ' + text);
        }
        BOOST_TEST(json(again) == found, again);
        BOOST_TEST(run("--version").out
            == "core-periphery "
                + found["settings"]["version"].get<std::string>() + '\n');
    }
    using topic = core_periphery::analysis::option::topic;
    for (const auto& option : core_periphery::analysis::option_table())
        if (option.about != topic::reading && option.about != topic::general)
            BOOST_TEST(seen.count(option.name) == 1u, option.name);
    run("karate.txt --seed 77 --report r.html");
    BOOST_TEST(holds(read("r.html"), "seed<td>77"));
}

BOOST_AUTO_TEST_CASE(the_comparison_marks_the_choice_of_auto)
{
    const auto chosen = json("karate.txt --method auto")["core"]["size"];
    int marked = 0;
    const auto compared = json("karate.txt --compare");
    for (const auto& row : compared["comparison"])
        if (row["chosen_by_auto"] == true)
        {
            ++marked;
            BOOST_CHECK(row["method"] == "block-model"
                && row["core"]["size"] == chosen);
        }
    BOOST_TEST(marked == 1);
    BOOST_TEST(holds(run("karate.txt --compare").out, "block model *"));

    write("ring.txt", ring_with_steps({1, 2, 3, 4}));
    const auto rows = json("ring.txt --compare --method auto")["comparison"];
    BOOST_CHECK(rows.back()["chosen_by_auto"] == true
        && rows.back()["kind"] == "cluster");
    BOOST_TEST(holds(run("ring.txt --compare").out, "finds no core"));
}

BOOST_AUTO_TEST_CASE(an_empty_core_is_called_none_and_a_cut_fit_is_admitted)
{
    write("ring.txt", ring_with_steps({1, 2, 3, 4}));
    for (const std::string call :
        {"ring.txt ring.txt", "ring.txt --method auto --stability 2",
            "ring.txt ring.txt --sequence --method auto"})
    {
        const finished_run said = run(call);
        BOOST_TEST((said.status == 0 && !holds(said.out + said.err, "core of 0")
                       && !holds(said.out, "has 0 ")),
            call);
    }
    write("ring.txt", ring_with_steps({1, 2, 3, 4}) + "0 99\n");
    for (const std::string method : {"auto", "block-model"})
        BOOST_TEST(holds(run("ring.txt --max-sweeps 1 --method " + method).err,
            "not converged"));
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

CORE_PERIPHERY_DATA_TEST(the_library_agrees_with_the_command_in_any_order)
{
    std::mt19937 random(1);
    for (const std::string name :
        {"paper/20150101.as-rel.txt", "paper/coAuthorsDBLP.mtx",
            "paper/dolphins.gml", "paper/facebook_combined.txt",
            "paper/karate.gml", "paper/lesmis.gml", "paper/netscience.gml",
            "paper/out.arenas-email", "paper/out.arenas-jazz",
            "known-cores/call-Reality.txt.gz", "known-cores/celegans.txt",
            "known-cores/email-Enron-1.txt.gz"})
    {
        const std::string path = support::data_path(name);
        auto net = core_periphery::io::read_network(path);
        std::vector<unsigned> number(net.labels.size());
        std::iota(number.begin(), number.end(), 0);
        std::shuffle(number.begin(), number.end(), random);
        auto& edges = net.layers[0].edges;
        for (auto& edge : edges)
            edge = {number[edge.first], number[edge.second]};
        std::shuffle(edges.begin(), edges.end(), random);
        std::vector<int> in_core(number.size()), tier(number.size());
        boost::graph::core_and_tiers(
            boost::simple_graph(edges.begin(), edges.end(), number.size()),
            in_core.data(), tier.data());

        // A row ends with in_core, in_clique and tier.
        std::multiset<std::string> expected, found;
        for (std::size_t v = 0; v < number.size(); ++v)
            expected.insert(net.labels[v] + ','
                + std::to_string(in_core[number[v]]) + ",0,"
                + std::to_string(tier[number[v]]));
        std::istringstream rows(shell("\"$CP\" '" + path
            + "' --method auto --clique none --vertices - | tail -n +2 | sed "
              "-E "
              "'s/(,[^,]*){4}((,[^,]*){3})$/\\2/; s/^\"(.*)\",/\\1,/'")
                                    .out);
        for (std::string row; std::getline(rows, row);)
            found.insert(row);
        BOOST_TEST((found == expected), name);
    }
}

CORE_PERIPHERY_DATA_TEST(one_office_of_a_law_firm_is_no_core)
{
    const std::string call = "--method auto '"
        + support::data_path("multiplex/Lazega-Law-Firm_multiplex.edges") + "'";
    BOOST_CHECK(json(call)["assessment"]["kind"] == "cluster");
    BOOST_CHECK(json(call + " --flatten")["assessment"]["kind"] == "cluster");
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
