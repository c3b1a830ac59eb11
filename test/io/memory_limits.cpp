// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Small files that could stand for much, each read under a cap on memory.

#include "containers.hpp"
#include "reading.hpp"

#include <sys/resource.h>
#include <unistd.h>

BOOST_AUTO_TEST_SUITE(memory_limits)

using namespace reading;

namespace
{

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define CORE_PERIPHERY_TEST_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define CORE_PERIPHERY_TEST_SANITIZED
#endif
#endif

// Lets the process grow by 64 MiB. A sanitizer needs memory of its own, so
// there the cases run without a cap.
class memory_cap
{
public:
    memory_cap()
    {
        getrlimit(RLIMIT_AS, &m_before);
#ifndef CORE_PERIPHERY_TEST_SANITIZED
        if (rlim_t pages = 0; std::ifstream("/proc/self/statm") >> pages)
        {
            const rlimit capped{std::min(m_before.rlim_cur,
                                    pages * sysconf(_SC_PAGESIZE) + (64 << 20)),
                m_before.rlim_max};
            BOOST_REQUIRE(setrlimit(RLIMIT_AS, &capped) == 0);
        }
#endif
    }

    memory_cap(const memory_cap&) = delete;
    memory_cap& operator=(const memory_cap&) = delete;
    ~memory_cap()
    {
        setrlimit(RLIMIT_AS, &m_before);
    }

private:
    rlimit m_before{};
};

// "vertices edges", or the error.
std::string capped(const std::string& text, io::read_options options = {},
    const std::string& name = "in")
{
    options.threads = 1;
    const memory_cap cap;
    try
    {
        const io::network net = read(text, options, name);
        return std::to_string(net.labels.size()) + " "
            + std::to_string(net.layers[0].edges.size());
    }
    catch (const io::read_error& error)
    {
        return error.what();
    }
}

// `count` copies, with the copy's number for each @.
std::string numbered(const std::string& pattern, int count)
{
    std::string text;
    for (int i = 0; i < count; ++i)
        for (const char c : pattern)
            text += c == '@' ? std::to_string(i) : std::string(1, c);
    return text;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_long_default_is_not_copied_for_each_edge)
{
    const std::string long_text(2 << 20, 'x');
    BOOST_TEST(capped("<graphml><key id='weight'><default>" + long_text
                   + "</default></key><graph><node id='a'/>"
                   + numbered("<edge source='a' target='a'/>", 20000)
                   + numbered("<edge source='a' target='a'>", 150)
                   + numbered("</edge>", 150) + "</graph></graphml>")
        == "1 20150");
    BOOST_TEST(capped("strict graph { edge [weight=" + long_text + "] "
                   + numbered("a -- @;", 5000) + "}")
        == "5001 5000");
}

BOOST_AUTO_TEST_CASE(dot_subgraphs_cost_what_they_stand_for)
{
    BOOST_TEST(capped("graph {" + numbered("subgraph cluster_a { @ }", 7000)
                   + " x -- subgraph cluster_a {} }")
        == "7001 7000");
    BOOST_TEST(capped("graph {" + numbered("{", 190) + numbered("@ ", 50000)
                   + numbered("}", 191))
        == "50000 0");
    const std::string nodes = "{" + numbered("@ ", 5000) + "}";
    BOOST_TEST(has(capped("strict graph { " + nodes + " -- " + nodes + " }"),
        "than the limit of 20000000"));
    BOOST_TEST(has(capped("graph { " + numbered("@,", 5000)
                       + "a [label=" + std::string(60000, 'x') + "] }"),
        "limit"));
}

BOOST_AUTO_TEST_CASE(dl_layers_must_be_in_the_file)
{
    BOOST_TEST(has(capped("dl n=1 nm=1000000 diagonal absent data:"),
        "matrices that have no entry"));
    BOOST_TEST(has(
        capped("dl n=2 nm=1000000 data:\n0 1 1 0"), "cut short in matrix 2"));
    BOOST_TEST(
        has(capped("dl n=2 nm=1000000 format=el1 data:\n1 2"), "cut short"));
    BOOST_TEST(
        has(capped("dl nr=1999999999 nc=1999999999 format=el2 data:\n1 2"),
            "limit"));
}

BOOST_AUTO_TEST_CASE(a_long_label_is_refused_in_its_own_line)
{
    for (const auto& [before, after] :
        {std::pair("graph [ node [ id 1\nlabel \"", "\"\n]\n]"),
            {"<gexf><graph>\n<node id='1' label='", "'/>\n</graph></gexf>"},
            {"graph {\na [label=", "]}\n\n"}, {"*Vertices 1\n1 ", "\n*Edges\n"},
            {"dl n=1 labels:\n", "\ndata:\n0\n"},
            {"{\"links\": [], \"nodes\":\n[{\"label\": \"", "\"}]\n}"},
            {"nodedef>name,label\n1,", "\nedgedef>a,b\n"}})
        BOOST_TEST(has(capped(before + std::string(70000, 'x') + after),
            "in:2: the label"));
    BOOST_TEST(
        has(capped("{\"a\":" + std::string(100000, '[')), "nesting is deeper"));
}

BOOST_AUTO_TEST_CASE(a_tab_counts_anywhere_in_sif)
{
    const std::string alone = numbered(
        "a vertex without any edge, " + std::string(300, 'x') + " @\n", 8000);
    BOOST_TEST(capped(alone + "a b\tpp\tc d\n", {}, "a.sif") == "8002 1");
    BOOST_TEST(has(notes(read("a pp b\nc\tpp\td\n", {}, "a.sif")),
        "warning: the file has tabs"));
    BOOST_TEST(has(outcome("# c\n\na pp\nb pp c\n", {}, "a.sif"),
        "a.sif:3: the interaction"));
}

BOOST_AUTO_TEST_CASE(archives_are_limited_and_streamed)
{
    members many(10000, {"readme", ""});
    many[0] = {"e.txt", "a b\n"};
    BOOST_TEST(capped(archive_of(many, ARCHIVE_FORMAT_TAR)) == "2 1");
    many.emplace_back("folder/", "");
    BOOST_TEST(has(capped(archive_of(many, ARCHIVE_FORMAT_TAR)),
        "more members than the limit of 10000"));

    const std::string twice = archive_of({{"i.zip", archive_of({many[0]})}});
    BOOST_TEST(capped(twice) == "2 1");
    BOOST_TEST(has(capped(archive_of({{"o.zip", twice}})),
        "in/o.zip/i.zip: archives are nested deeper than the limit of 2"));

    const std::string large
        = archive_of({{"readme", std::string(80 << 20, ' ')}, many[0]},
            ARCHIVE_FORMAT_TAR, ARCHIVE_FILTER_GZIP, "compression-level=1");
    BOOST_TEST(capped(large) == "2 1");
}

BOOST_AUTO_TEST_CASE(a_sheet_costs_what_its_filled_cells_do)
{
    BOOST_TEST(has(capped(workbook_of({{"S",
                       "<row><c r='A1'><v>1</v></c><c "
                       "r='XFD1048576'><v>1</v></c></row>"}})),
        "more cells than the limit of 200000000"));
    BOOST_TEST(capped(workbook_of({{"S",
                   "<dimension ref='A1:XFD1048576'/>" + sheet_rows("a|b\n")
                       + "<row r='1048576'><c r='XFD1048576' "
                         "s='1'/></row><mergeCell ref='A1:A1048576'/>"}}))
        == "2 1");
    BOOST_TEST(has(
        capped(workbook_of(
            {{"S",
                "<row>" + repeated("<c t='s'><v>0</v></c>", 1100) + "</row>"}},
            {"<si><t>" + std::string(1 << 20, 'x') + "</t></si>"})),
        "more than the limit of 1 GiB"));
    BOOST_TEST(has(capped(workbook_of(members(1001, {"S", ""}))),
        "more sheets than the limit of 1000"));
    BOOST_TEST(has(capped("[" + numbered("{\"k@\": 1},", 15000) + "{}]"),
        "more cells than the limit"));
}

BOOST_AUTO_TEST_CASE(an_array_s_shape_decides_no_allocation)
{
    for (const char* shape :
        {"(900000, 900000)", "(999999, 1, 1)", "(60000000, 2)"})
        BOOST_TEST(has(capped(npy_of("'<f8'", shape, std::string(16, '\0'))),
            "cut short"));
    for (const char* shape : {"(4294967296, 4294967296)", "(70000000, 2)"})
        BOOST_TEST(has(capped(npy_of("'<f8'", shape, "")), "limit"));
    BOOST_TEST(has(capped(std::string("\x93NUMPY\2\0\xFF\xFF\xFF\xFF", 12)),
        "limit of 1 MiB"));
    BOOST_TEST(
        has(capped(archive_of({{"data.npy", npy_vector({1})},
                {"row.npy", npy_vector({0})}, {"col.npy", npy_vector({0})},
                {"shape.npy", npy_vector({1999999999, 7})}})),
            "limit"));
    // A matrix of 70 MB is streamed.
    BOOST_TEST(capped(archive_of(
                   {{"a.npy",
                       npy_of("'<f8'", "(2960, 2960)",
                           std::string(std::size_t(8) * 2960 * 2960, '\0'))}},
                   ARCHIVE_FORMAT_TAR, ARCHIVE_FILTER_ZSTD))
        == "2960 0");
}

BOOST_AUTO_TEST_SUITE_END()
