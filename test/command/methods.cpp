// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The methods and curves beside the paper's, as the command gives them.

#include "running.hpp"

#include <array>
#include <cmath>
#include <random>
#include <set>

namespace
{

using label_set = std::set<std::string>;

const std::vector<std::string> other_methods{"borgatti-everett", "block-model",
    "be-correlation", "minres", "kojaku-masuda", "auto"};

// Thirds of 60 vertices, if there are three; the first 12 of each are its core.
std::string planted_groups(int groups)
{
    std::mt19937 random(5);
    std::string text;
    for (int u = 0; u < 60 * groups; ++u)
        for (int v = 0; v < u; ++v)
        {
            const int in_core = (u % 60 < 12) + (v % 60 < 12);
            const unsigned per_mille = u / 60 != v / 60
                ? 2
                : std::array{10U, 250U, 950U}.at(in_core);
            if (random() % 1000 < per_mille)
                text += 'v' + std::to_string(u) + " v" + std::to_string(v)
                    + '\n';
        }
    return text;
}

label_set planted_core(int groups)
{
    label_set core;
    for (int v = 0; v < 60 * groups; ++v)
        if (v % 60 < 12)
            core.insert('v' + std::to_string(v));
    return core;
}

label_set members_of(const nlohmann::json& found)
{
    return found["core"]["members"].get<label_set>();
}

bool is_near(const nlohmann::json& value, double expected, double within = 1e-4)
{
    return std::abs(value.get<double>() - expected) <= within;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(methods, sandbox)

CORE_PERIPHERY_DATA_TEST(every_expected_row_holds)
{
    std::map<std::string, nlohmann::json> runs;
    for (const auto& row : support::read_table("expected-methods.tsv"))
    {
        // Q does not depend on the test's samples, which take most of the time.
        const std::string call = "'" + support::data_path(row.at("file")) + "' "
            + row.at("options")
            + (holds(row.at("options"), "kojaku") ? " --null-model 1" : "");
        if (runs.count(call) == 0)
            runs[call] = json(call);
        std::string path = '/' + row.at("key");
        std::replace(path.begin(), path.end(), '.', '/');
        const nlohmann::json value
            = runs[call].at(nlohmann::json::json_pointer(path));
        const double expected = std::stod(row.at("value"));
        BOOST_TEST((is_near(value, expected)
                       || (row.at("test") == "at least" && value > expected)),
            call << ": " << path << " is " << value << ", not " << expected);
    }
    BOOST_TEST(!runs.empty());
}

BOOST_AUTO_TEST_CASE(each_finds_a_planted_core_and_fills_every_output)
{
    write("in.txt", planted_groups(1));
    for (const auto& [name, column] :
        {std::pair("borgatti-everett", "in_clique"),
            {"block-model", "probability"}, {"be-correlation", "in_clique"},
            {"minres", "score"}})
    {
        BOOST_TEST_INFO_SCOPE(name);
        const auto found = json(std::string("in.txt --vertices v.csv --graphml "
                                            "g.xml --report r.html --method ")
            + name);
        BOOST_CHECK(found["method"] == name && found["warnings"].empty());
        BOOST_CHECK(members_of(found) == planted_core(1));
        BOOST_TEST(holds(read("v.csv"),
            std::string(column) + '\n'
                + found["core"]["members"][0].get<std::string>() + ",1,"));
        BOOST_TEST(holds(read("g.xml"), std::string("<key id=\"") + column));
        BOOST_TEST(holds(read("r.html"), "core of 12"));
        BOOST_CHECK(
            members_of(json("in.txt --partition v.csv")) == planted_core(1));
    }
    const auto blocks = json("in.txt --method block-model")["block_model"];
    BOOST_CHECK(is_near(blocks["p_cc"], 0.95, 0.08)
        && is_near(blocks["p_cp"], 0.25, 0.06)
        && is_near(blocks["p_pp"], 0.01, 0.01) && blocks["verdict"] == "core");
}

BOOST_AUTO_TEST_CASE(the_core_of_several_groups_is_that_of_the_significant_ones)
{
    write("in.txt", planted_groups(3));
    const auto found
        = json("in.txt --method kojaku-masuda "
               "--null-model 30 --runs 3 --vertices v.csv --report r.html");
    label_set of_significant;
    std::set<int> thirds;
    for (const auto& group : found["groups"])
        if (group["significant"])
            for (const std::string member : group["core_members"])
            {
                of_significant.insert(member);
                thirds.insert(std::stoi(member.substr(1)) / 60);
            }
    BOOST_TEST(thirds.size() == 3u);
    BOOST_CHECK(members_of(found) == of_significant);
    BOOST_TEST(holds(read("v.csv"), ",group,in_group_core\n"));
    BOOST_TEST(holds(read("r.html"), "<figure id=\"groups\">"));

    BOOST_TEST(
        holds(run("in.txt --method kojaku-masuda --null-model 5 --runs 1").err,
            "too few samples"));

    write("star.txt", "1 2\n1 3\n1 4\n");
    BOOST_TEST(
        holds(run("star.txt --method kojaku-masuda").err, "cannot be tested"));
}

BOOST_AUTO_TEST_CASE(the_comparison_gives_each_core_a_likelihood)
{
    const auto rows
        = json("karate.txt --compare --method minres")["comparison"];
    std::vector<std::string> names;
    for (const auto& row : rows)
        names.push_back(row["method"]);
    BOOST_TEST(names
        == std::vector<std::string>({"rich-core", "mcc-e", "mcc-d",
            "borgatti-everett", "block-model", "be-correlation", "minres"}));
    // MCC-D's blocks have 12 of 15, 27 of 168 and 39 of 378 pairs linked.
    const auto block = [](double edges, double pairs)
    {
        return edges * std::log(edges / pairs)
            + (pairs - edges) * std::log(1 - edges / pairs);
    };
    BOOST_TEST(is_near(rows[2]["log_likelihood"],
        block(12, 15) + block(27, 168) + block(39, 378) - block(78, 561)));
}

BOOST_AUTO_TEST_CASE(a_given_partition_is_judged)
{
    write("core.txt",
        "\xef\xbb\xbf"
        "1\r\n2\r\n 3 \r\n\r\n4\n14\n14");
    for (const char* more : {"", " --ties label"})
    {
        const auto found
            = json(std::string("karate.txt --partition - <core.txt") + more);
        BOOST_CHECK(members_of(found) == label_set({"1", "2", "3", "4", "14"}));
        BOOST_CHECK(
            found["method"] == "partition" && found["core"]["edges"] == 10);
    }
    write("odd.csv",
        "source,target\n=1,\"a,\"\"b\"\n'x,=1\n'x,\"a,\"\"b\"\n'x,z\n");
    run("odd.csv --vertices v.csv");
    BOOST_CHECK(members_of(json("odd.csv --partition v.csv"))
        == label_set({"=1", "a,\"b", "'x"}));

    for (const auto& [text, cause] :
        {std::pair("1\n99\n", "'99', and no vertex"), {"\n", "names no vertex"},
            {"label,in_core\n1,1\n2,maybe\n", "bad.txt:3:"},
            {"label,in_core\n1\n", "bad.txt:2:"}})
    {
        write("bad.txt", text);
        check_refused("karate.txt --partition bad.txt", 1, cause);
    }
    check_refused("karate.txt --partition missing", 1, "missing: No such file");
    check_refused("karate.txt --partition core.txt --vertices core.txt", 2,
        "is an input");
}

BOOST_AUTO_TEST_CASE(the_curves_have_their_published_values)
{
    const auto found
        = json("karate.txt --ties label --rossa --rich-club --vertices v.csv");
    BOOST_TEST(is_near(found["rossa"]["centralization"], 0.709, 5e-4));
    BOOST_TEST(shell("grep -c ',0$' v.csv").out == "20\n");
    const std::vector<double> published{0.1458, 0.2381, 0.3250, 0.4889, 0.5238};
    for (std::size_t k = 1; k <= published.size(); ++k)
        BOOST_TEST(
            is_near(found["rich_club"][k]["coefficient"], published[k - 1]));
    BOOST_TEST(!found["rich_club"][0].contains("normalized"));
    // Every rewired network has the same club of all vertices.
    BOOST_TEST(
        is_near(json("karate.txt --rich-club --null-model 9 --method minres")
                    ["rich_club"][0]["normalized"],
            1));
}

BOOST_AUTO_TEST_CASE(weights_and_direction_reach_the_fit)
{
    // With a and b for the core, each ideal one is an arc, and of the ideal
    // zeros c -> d alone: r = (2 * 2 - 1 * 2) / sqrt(4 * (4 * 3 - 9)).
    write("arcs.txt", "a b 5\nb a 5\nc d 1\n");
    const std::string call = "arcs.txt --header no --method be-correlation ";
    BOOST_TEST(
        is_near(json(call + "--directed")["objective"], 1 / std::sqrt(3)));
    BOOST_TEST(is_near(json(call + "--directed --weighted")["objective"],
        18 / std::sqrt(4 * (4 * 51 - 121))));
    BOOST_TEST(is_near(json(call + "--weighted")["objective"], 1));
    BOOST_TEST(holds(run(call).err, "there is no core"));

    write("mixed.net", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n");
    write("out.sym", "% sym unweighted\n1 2\n2 3\n");
    write("plain.dot", "graph { a -- b }");
    for (const std::string file : {"mixed.net", "out.sym", "plain.dot"})
        check_refused(file + " --method minres --directed", 1, "needs arcs");
    BOOST_TEST(holds(run("karate.txt --method minres --directed").err,
        "no arc has its reverse"));

    write("in.txt", "a b 0.5\nb c 1.2\n");
    BOOST_TEST(holds(run("in.txt --weighted --round-weights --vertices -").out,
        "\nb,1,1,4,"));
}

BOOST_AUTO_TEST_CASE(a_meaningless_combination_is_refused)
{
    for (const auto& [flags, cause] :
        {std::pair("--directed", "be-correlation, minres or auto"),
            {"--method block-model --weighted", "not with block-model"},
            {"--method minres --pattern full", "only with be-correlation"},
            {"--pairs-null density", "only with kojaku-masuda"},
            {"--round-weights", "and --weighted"},
            {"--method block-model --stability 5", "cuts no ranking"},
            {"--method minres --null-model 5", "cuts no ranking"},
            {"--method minres --ties random", "cuts no ranking"},
            {"--method mcc-e --partition x", "--compare shows both"}})
        check_refused(std::string("karate.txt ") + flags, 2, cause);
    for (const char* flags : {"--method minres", "--rossa", "--rich-club"})
        check_refused(
            std::string("towns_multiplex.edges ") + flags, 2, "--flatten");
    BOOST_CHECK(
        json("towns_multiplex.edges --method block-model")["block_model"]
                                                          ["layers"]
                                                              .size()
        == 3);
}

BOOST_AUTO_TEST_CASE(degenerate_networks_give_whole_reports)
{
    write("none.gml", "graph [ ]");
    write("one.txt", "1 1\n");
    write("two.txt", "1 2\n");
    write("star.txt", "1 2\n1 3\n1 4\n1 5\n");
    write("ring.txt", "1 2\n2 3\n3 4\n4 5\n5 1\n");
    for (const std::string& name : other_methods)
        for (const char* file :
            {"none.gml", "one.txt", "two.txt", "star.txt", "ring.txt"})
        {
            const finished_run page = run(file + (" --method " + name)
                + " --rossa --rich-club --null-model 3 --compare --report -");
            BOOST_TEST(
                (page.status == 0 && holds(page.out, "</html>")
                    && !holds(page.out, "nan") && !holds(page.out, "inf")),
                name << " on " << file << ": " << page.err);
        }
}

BOOST_AUTO_TEST_SUITE_END()
