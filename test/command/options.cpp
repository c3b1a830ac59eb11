// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "running.hpp"

#include "support/graphs.hpp"

namespace
{

std::string text_of(const support::edge_list& list)
{
    std::string text;
    for (const auto& [u, v] : list.edges)
        text += std::to_string(u) + ' ' + std::to_string(v) + '\n';
    return text;
}

using labels = std::vector<std::string>;

} // namespace

BOOST_FIXTURE_TEST_SUITE(options, sandbox)

BOOST_AUTO_TEST_CASE(the_summary_and_the_json_are_as_documented)
{
    const std::string outputs = support::source_path("example/output/");
    BOOST_TEST(
        shell("\"$CP\" karate.txt | diff - '" + outputs + "karate.txt'").status
        == 0);
    const auto found = json("- <karate.txt");
    BOOST_CHECK(found["schema"] == 1 && found["method"] == "mcc-d"
        && found["vertices"] == 34 && found["edges"] == 78
        && found["max_coreness"] == 4);
    BOOST_CHECK(found["core"]
        == nlohmann::json::parse(
            R"({"size": 6, "edges": 12, "density": 0.8, "members": ["3", "1", "2", "4", "9", "14"]})"));
    BOOST_CHECK(found["clique"]["upper_bound"] == 5
        && found["clique"]["proven_maximum"] == true
        && !found.contains("layers"));
    BOOST_CHECK(!json("karate.txt --clique none").contains("clique"));
    BOOST_TEST(holds(run("--version").out, "core-periphery 1."));
}

BOOST_AUTO_TEST_CASE(the_summary_says_what_was_ignored)
{
    write("in.csv", "source,target,weight\na,b,2\nb,a,1\nc,c,1\n");
    BOOST_TEST(holds(run("in.csv").out,
        "ignored: 1 loop, 1 repeated or reversed edge, weights"));
}

BOOST_AUTO_TEST_CASE(the_preview_shows_the_reading_and_no_core)
{
    write("in.csv", "source,target,note\na,b,\x1b[2J\nb,c,x\n");
    const finished_run shown = run("--preview in.csv");
    BOOST_TEST((shown.status == 0 && holds(shown.out, "note")
        && holds(shown.out, "3 vertices")));
    BOOST_TEST((!holds(shown.out, "\x1b") && !holds(shown.out, "Core")));
    const finished_run refused = run("--preview in.csv --source-column from");
    BOOST_TEST((refused.status == 1 && holds(refused.out, "target")));
    check_refused("--preview in.csv --json", 2, "analyses nothing");
}

BOOST_AUTO_TEST_CASE(another_reading_comes_with_the_options_that_choose_it)
{
    BOOST_CHECK(json("karate.txt")["reading"]
        == nlohmann::json::parse(
            R"({"format": "edgelist", "alternatives": []})"));
    // An edge list with weights, or layer, source and target.
    write("in.txt", "1 1 2\n1 2 3\n1 1 3\n1 3 4\n2 1 2\n2 2 4\n2 3 4\n2 4 5\n");
    const auto found = json("in.txt");
    const auto& others = found["reading"]["alternatives"];
    BOOST_TEST_REQUIRE(!others.empty());
    BOOST_TEST(found["warnings"].size() >= others.size());
    for (const auto& other : others)
    {
        std::string call = "in.txt";
        for (const std::string word : other["options"])
            call += " '" + word + "'";
        BOOST_CHECK(json(call)["fit"] != found["fit"]);
    }
}

BOOST_AUTO_TEST_CASE(a_table_of_vertices_is_no_layer)
{
    write("edges.csv", "source,target\n1,2\n2,3\n1,3\n");
    write("nodes.csv", "id,label\n1,Ann\n2,Bo\n3,Cy\n4,Di\n");
    const auto found = json("edges.csv nodes.csv");
    BOOST_CHECK(found["vertices"] == 4 && !found.contains("layers")
        && found["core"]["members"] == labels({"Ann", "Bo", "Cy"}));
    BOOST_CHECK(
        found["core"] == json("edges.csv --vertex-table nodes.csv")["core"]);
    check_refused("edges.csv --vertex-table nodes.csv --vertices nodes.csv", 2,
        "is an input");
}

BOOST_AUTO_TEST_CASE(wrong_calls_exit_with_2)
{
    check_refused("", 2, "name a network file");
    for (const auto& [flags, cause] : {std::pair("--metho mcc-e", "--metho"),
             {"--method best", "mcc-d|mcc-e|rich-core"},
             {"--threads -1", "--threads needs"},
             {"--stability 0", "--stability needs"},
             {"--density nan", "--density needs"},
             {"--time-limit 1", "--clique exact"},
             {"--weighted --method mcc-d", "--min-weight"},
             {"--weighted --null-model 9", "strengths"},
             {"--layer-weights 1,2", "number of layers is 1"},
             {"--layer-weights 0", "above 0"}, {"--format xls", "graphml"},
             {"--json --vertices -", "standard output"},
             {"--vertices --json", "vertices"}})
        check_refused(std::string("karate.txt ") + flags, 2, cause);
}

BOOST_AUTO_TEST_CASE(ties_go_by_file_label_or_seed)
{
    write("in.txt", "hub b\nhub 10\nhub 9\nhub -3\nhub -20\nhub a\n");
    const auto order = [&](const std::string& flags)
    {
        return shell("\"$CP\" in.txt --header no --vertices - " + flags
            + " | cut -d, -f1 | xargs")
            .out;
    };
    BOOST_TEST(order("") == "label hub b 10 9 -3 -20 a\n");
    BOOST_TEST(order("--ties label") == "label hub -20 -3 9 10 a b\n");
    BOOST_TEST(
        order("--ties random --seed 5") == order("--ties random --seed 5"));
    BOOST_TEST(
        order("--ties random --seed 5") != order("--ties random --seed 6"));
}

BOOST_AUTO_TEST_CASE(layers_come_from_rows_or_files)
{
    write("a.txt", "p q\nq r\np r\nr s\n");
    write("b.txt", "t s\ns r\nr q\n");
    write("both.txt", "a p q\na q r\na p r\na r s\nb t s\nb s r\nb r q\n");
    const auto both = json("a.txt b.txt");
    auto from_rows = json("both.txt --multiplex");
    BOOST_CHECK(from_rows["reading"]["format"] == "multiplex");
    from_rows["reading"] = both["reading"];
    from_rows["settings"].erase("multiplex");
    BOOST_CHECK(both == from_rows);
    BOOST_CHECK(both["edges"] == 5 && both["layers"][1]["name"] == "b"
        && both["layers"][1]["edges"] == 3
        && both["layers"][0]["max_coreness"] == 2);
    BOOST_CHECK(
        json("a.txt b.txt --pairs every --clique exact")["clique"]["size"]
        == 2);
    BOOST_CHECK(json("a.txt b.txt --flatten")["edges"] == 5);
    for (const char* one_left : {"--layers a", "--layer-weights 2,0"})
        BOOST_CHECK(json(std::string("a.txt b.txt ") + one_left)["core"]
            == json("a.txt")["core"]);
    // t has coreness 1 in the layer that weighs three quarters, and so passes
    // p, which has 2 in the other.
    BOOST_TEST(holds(run("a.txt b.txt --layer-weights 1,3 --vertices -").out,
        "\nt,4,0.75,"));
    check_refused("a.txt b.txt --layers c", 1, "no layer");
}

BOOST_AUTO_TEST_CASE(weights_rank_or_choose_edges)
{
    BOOST_CHECK(json("les_miserables.txt --weighted")["core"]["members"]
        == labels({"Valjean", "Marius", "Enjolras", "Courfeyrac", "Cosette"}));
    write("in.txt", "a b 2\nb a 2\nc d 3\nd e 0.5\n");
    BOOST_TEST(holds(run("in.txt --weighted --vertices -").out,
        "\na,1,1,4,0,1,1,4\nb,2,1,4,4,1,1,4\nd,3,1,3.5,"));
    BOOST_CHECK(json("in.txt --min-weight 1")["edges"] == 2);
    BOOST_CHECK(
        json("in.txt --density 0.1")["core"]["members"] == labels({"a", "b"}));
    write("in.txt", "a b 2\nb a -1\n");
    check_refused("in.txt --weighted", 1, "'b' and 'a' has a negative weight");
    check_refused("karate.txt --weighted", 1, "gives none");
}

BOOST_AUTO_TEST_CASE(trust_figures_are_the_same_for_any_threads)
{
    const std::string flags
        = "karate.txt --stability 50 --null-model 500 --compare --threads ";
    const auto found = json(flags + "1");
    BOOST_CHECK(found == json(flags + "5"));
    BOOST_CHECK(found["stability"]["max_core_size"] == 6
        && found["null_model"]["null_statistics"].size() == 500);
    BOOST_CHECK(
        found["comparison"][0]["overlap"] == std::vector({9, 5, 6, 6, 5, 9}));
    BOOST_CHECK(found["null_model"]["core_members"].size()
        == found["null_model"]["core_size"]);
    write("star.txt", text_of(support::complete_bipartite(1, 9)));
    BOOST_TEST(holds(run("star.txt --null-model 99").out,
        "no other graph has these degrees"));
}

BOOST_AUTO_TEST_CASE(networks_without_a_core_draw_a_warning)
{
    std::mt19937 random(1);
    for (const auto& list : {support::grid(5, 5), support::grid(40, 40),
             support::erdos_renyi(100, 0.05, random),
             support::erdos_renyi(60, 0.5, random),
             support::erdos_renyi(1000, 0.01, random)})
    {
        write("in.txt", text_of(list));
        BOOST_TEST(holds(run("in.txt").err, "does not look like a core"));
    }
    write("in.txt", text_of(support::complete(5)));
    BOOST_TEST(holds(run("in.txt in.txt").err, "--method auto"));
    BOOST_TEST(run("karate.txt").err.empty());
}

BOOST_AUTO_TEST_CASE(an_eigenvector_that_fails_names_the_way_out)
{
    write("path.txt", text_of(support::grid(1, 500)));
    check_refused(
        "path.txt --method mcc-e --max-iterations 10", 1, "--method mcc-d");
    BOOST_CHECK(
        json("path.txt --compare --max-iterations 10")["comparison"].size()
        == 5);
}

BOOST_AUTO_TEST_CASE(the_exact_search_ends_on_proof_time_or_interrupt)
{
    BOOST_TEST(
        holds(run("karate.txt --method rich-core").out, "--clique exact"));
    const auto proven
        = json("karate.txt --method rich-core --clique exact")["clique"];
    BOOST_CHECK(proven["size"] == 5 && proven["proven_maximum"] == true);

    std::mt19937 random(1);
    write("hard.txt", text_of(support::erdos_renyi(400, 0.9, random)));
    BOOST_CHECK(
        json("hard.txt --clique exact --time-limit 0.1")["clique"]
                                                        ["proven_maximum"]
        == false);
#ifdef __linux__
    // Before the search, Ctrl-C just ends the program; so try again later.
    const finished_run stopped = shell(
        "for delay in 0.3 1 4 16; do timeout --foreground --preserve-status -s "
        "INT -k 30 $delay \"$CP\" hard.txt --clique exact && exit; done");
    BOOST_TEST((stopped.status == 0 && holds(stopped.out, "best so far")));
#endif
}

// A sanitized build reserves more than the cap before it starts.
bool starts_under_a_cap(boost::unit_test::test_unit_id)
{
    return std::system("ulimit -v 1000000; '" CORE_PERIPHERY_COMMAND
                       "' --version >/dev/null 2>&1")
        == 0;
}

BOOST_AUTO_TEST_CASE(many_threads_fit_under_a_memory_cap,
    *boost::unit_test::precondition(starts_under_a_cap))
{
    const std::string call = "\"$CP\" karate.txt --null-model 999 --json";
    const finished_run capped
        = shell("ulimit -v 1000000; " + call + " --threads 1024");
    BOOST_TEST(capped.status == 0, capped.err);
    BOOST_TEST(capped.out == shell(call).out);
}

BOOST_AUTO_TEST_SUITE_END()
