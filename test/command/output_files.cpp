// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "running.hpp"

#include <core_periphery/report/escape.hpp>

#include <unistd.h>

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

BOOST_AUTO_TEST_CASE(an_open_descriptor_is_written_through)
{
    const std::string table = run("karate.txt --vertices -").out;
    shell("ln -s /dev/fd/3 near; ln -s near far");
    std::vector<std::string> calls{"/dev/stderr 2>>log", "/dev/stdout >>log",
        "/dev/fd/1 >>log", "/dev/fd/3 3>>log", "far 3>>log"};
#ifdef __linux__
    calls.emplace_back("/proc/self/fd/3 3>>log");
    calls.emplace_back("/proc/$$/fd/4");
#endif
    for (const std::string& call : calls)
    {
        write("log", "before\n");
        const finished_run done
            = shell("exec 4>>log; \"$CP\" karate.txt --vertices " + call
                + " && echo after >&4");
        BOOST_TEST(read("log") == "before\n" + table + "after\n",
            call << ": " << done.err);
    }
    // Without appending, the shell's place in the file moves on too.
    shell("{ echo before >&3; \"$CP\" karate.txt --vertices /dev/fd/3; echo "
          "after >&3; } 3>log");
    BOOST_TEST(read("log") == "before\n" + table + "after\n");

    check_refused("karate.txt --vertices /dev/fd/3 3<log", 1, "cannot write");
    check_refused("karate.txt --vertices /dev/fd/8 8>&-", 1, "cannot write");
    check_refused(
        "karate.txt --vertices /dev/fd/3 3>>karate.txt", 2, "is an input");
    check_refused("karate.txt --vertices /dev/fd/3 --report log 3>>log", 2,
        "two outputs");
    check_refused(
        "karate.txt --json --vertices /dev/fd/1", 2, "standard output");
    BOOST_TEST(read("log") == "before\n" + table + "after\n");
}

// The superuser may write in any folder, until it gives that up.
const char* const as_plain_user
    = geteuid() == 0 ? "setpriv --bounding-set -dac_override " : "";

bool can_be_denied(boost::unit_test::test_unit_id)
{
    return std::system(
               (std::string(as_plain_user) + "true 2>/dev/null").c_str())
        == 0;
}

BOOST_AUTO_TEST_CASE(a_writable_file_needs_no_writable_folder,
    *boost::unit_test::precondition(can_be_denied))
{
    const std::string call
        = "TMPDIR=drafts " + std::string(as_plain_user) + "\"$CP\" ";
    shell(
        "mkdir drafts shut; cat les_miserables.txt >shut/old; chmod a-w shut");
    BOOST_TEST(holds(shell(call + "karate.txt --vertices shut/new").err,
        "Permission denied"));
    BOOST_TEST(
        shell(call + "karate.txt --vertices shut/old --report /dev/full").status
        == 1);
    BOOST_TEST(read("shut/old") == read("les_miserables.txt"));
    BOOST_TEST(shell(call + "karate.txt --vertices shut/old").status == 0);
    BOOST_TEST(read("shut/old") == run("karate.txt --vertices -").out);
    BOOST_TEST(shell("chmod u+w shut; ls -A drafts").out.empty());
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
