// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "running.hpp"

#include <core_periphery/report/escape.hpp>

BOOST_FIXTURE_TEST_SUITE(output_files, sandbox)

BOOST_AUTO_TEST_CASE(the_csv_has_a_row_a_vertex)
{
    write("in.txt", "d c\na b\nb c\na c\n");
    BOOST_TEST(run("in.txt --vertices out.csv").status == 0);
    BOOST_TEST(read("out.csv")
        == "label,rank,coreness,centrality,d_plus,in_core,in_clique\nc,1,2,1,0,"
           "1,1\na,2,2,1,1,1,1\nb,3,2,1,2,1,1\nd,4,1,0.3333333333333333,1,0,"
           "0\n");
}

BOOST_AUTO_TEST_CASE(a_failure_leaves_every_file_as_it_was)
{
    write("bad.gml", "graph [\n node [ id 1 ]\n edge [ source 1");
    write("old.csv", "precious");
    const std::string before = shell("ls -A").out;
    check_refused(
        "bad.gml --vertices old.csv --report new.html", 1, "bad.gml:3:");
    check_refused("karate.txt --vertices old.csv --report missing/new.html", 1,
        "missing/new.html");
    check_refused(
        "karate.txt --vertices old.csv --report /dev/full", 1, "No space left");
    check_refused("karate.txt >/dev/full", 1, "standard output");
    BOOST_TEST(
        shell("ulimit -f 4; \"$CP\" les_miserables.txt --graphml old.csv")
            .status
        == 1);
    BOOST_TEST(read("old.csv") == "precious");
    BOOST_TEST(shell("ls -A").out == before);
}

BOOST_AUTO_TEST_CASE(inputs_are_never_written_over)
{
    write("towns_nodes.txt", "nodeID nodeLabel\n");
    const std::string karate = read("karate.txt");
    shell("ln -s karate.txt soft; ln karate.txt hard");
    for (const char* call :
        {"karate.txt --vertices ./karate.txt", "karate.txt --graphml soft",
            "soft --report hard", "- --vertices karate.txt <karate.txt",
            "towns_multiplex.edges --vertices towns_nodes.txt"})
        check_refused(call, 2, "is an input");
    check_refused("karate.txt --vertices out --report ./out", 2, "two outputs");
    BOOST_TEST(read("karate.txt") == karate);
}

BOOST_AUTO_TEST_CASE(labels_stay_text)
{
    write("in.csv",
        "source,target\n=1+1,-5\n-5,\"a\x1b[2J\"\"<b>\"\n=1+1,\"a\x1b[2J\"\"<b>"
        "\"\n");
    BOOST_CHECK(json("in.csv")["core"]["members"]
        == std::vector<std::string>({"=1+1", "-5", "a\x1b[2J\"<b>"}));
    BOOST_TEST(holds(run("in.csv").out, "a\\u001b[2J"));
    const std::string csv = run("in.csv --vertices -").out;
    BOOST_TEST((holds(csv, "\n'=1+1,") && holds(csv, "\n-5,")));
    for (const char* flag : {"--graphml", "--report"})
    {
        const std::string markup
            = run(std::string("in.csv ") + flag + " -").out;
        BOOST_TEST(
            (holds(markup, "a␛[2J&#34;&#60;b&#62;") && !holds(markup, "<b>")));
    }
}

BOOST_AUTO_TEST_CASE(escapes_cover_the_awkward_cases)
{
    using namespace core_periphery::report;
    for (const char* number : {"-5", "+1.5", "-2e-3", "-.5", "a=b"})
        BOOST_TEST(for_csv(number) == number);
    for (const std::string formula : {"-5+A1", "@x", "-", "+e", "-1e"})
        BOOST_TEST(for_csv(formula) == "'" + formula);
    BOOST_TEST(for_csv("\t=x") == "\"'\t=x\"");
    BOOST_TEST(for_csv("a;=\"x") == "\"a;=\"\"x\"");
    BOOST_TEST(for_terminal("é\xc2\x9b\x7f\xff\n")
        == "é\\u009b\\u007f\xef\xbf\xbd\\u000a");
    BOOST_TEST(shortened("ééééé", 4) == "ééé…");
    BOOST_TEST(shortened("éééé", 4) == "éééé");
}

BOOST_AUTO_TEST_CASE(a_large_report_is_small_and_keeps_its_peak)
{
    // A lone peak of 4 at rank 20,005, among ranks that share a pixel.
    shell("awk 'BEGIN { for (i = 1; i <= 20000; ++i) for (j = 0; j < 5; ++j) "
          "print i, 100000 + 5 * i + j;"
          " for (u = 0; u < 5; ++u) for (v = 0; v < u; ++v) print 50000 + u, "
          "50000 + v }' >in.txt");
    const std::string page
        = run("in.txt --method rich-core --stability 2 --report -").out;
    BOOST_TEST(page.size() < 2'000'000u);
    BOOST_TEST(holds(page, "r* = 20,005"));
    // The axis, 240 pixels from 274 up, ends at 1.12 times the peak.
    const std::size_t curve = page.find("class=\"curve\"");
    BOOST_TEST(
        holds(page.substr(curve, page.find('>', curve) - curve), " 59.7L"));
}

BOOST_AUTO_TEST_CASE(reports_of_degenerate_networks_hold_no_nan)
{
    write("none.gml", "graph [ ]");
    write("one.txt", "1 1\n");
    write("two.txt", "1 2\n");
    for (const std::string files : {"none.gml", "one.txt", "two.txt",
             "two.txt one.txt", "towns_multiplex.edges"})
    {
        const finished_run page = run(files
            + " --stability 3 --null-model 3 --compare --clique exact --report "
              "-");
        BOOST_TEST((page.status == 0 && holds(page.out, "</html>")
                       && !holds(page.out, "nan") && !holds(page.out, "inf")),
            files << ": " << page.err);
    }
}

BOOST_AUTO_TEST_SUITE_END()
