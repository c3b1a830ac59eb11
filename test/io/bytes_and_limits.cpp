// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Encodings, compression, files that are no network, and the limits.

#include "packing.hpp"
#include "reading.hpp"

#include <core_periphery/io/decode_text.hpp>

#include <iconv.h>

BOOST_AUTO_TEST_SUITE(bytes_and_limits)

using namespace reading;
using namespace std::string_literals;

namespace
{

std::string encoded(std::string text, const char* encoding)
{
    std::string bytes(4 * text.size(), '\0');
    char* from = text.data();
    char* to = bytes.data();
    std::size_t left = text.size();
    std::size_t room = bytes.size();
    iconv_t converter = iconv_open(encoding, "UTF-8");
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    return bytes.substr(0, bytes.size() - room);
}

} // namespace

BOOST_AUTO_TEST_CASE(encodings)
{
    // Rows of an odd length put every character across the end of a read.
    const std::string text = "from,to\r\n" + repeated("Zoé,€5\r\n", 70000);
    const std::string clean = outcome(text);
    BOOST_TEST_REQUIRE(clean.substr(0, 21) == "Zoé,€5 | Zoé-€5");
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
        BOOST_TEST((outcome(encoded("\xEF\xBB\xBF" + text, encoding)) == clean),
            encoding);
    for (const char* unmarked : {"UTF-16LE", "UTF-32LE", "UTF-32BE"})
        BOOST_TEST(outcome(encoded("Zoé,b\n", unmarked)) == "Zoé,b | Zoé-b");
    BOOST_TEST(outcome("Zo\xE9,\x80\n") == "Zoé,€ | Zoé-€");
    BOOST_TEST(has(notes(read("Zo\xE9,b\n")), "read as Windows-1252"));
    BOOST_TEST(
        outcome("\xC4\xC1,b\n", with(&io::read_options::encoding, "KOI8-R"))
        == "да,b | да-b");

    BOOST_TEST(
        has(outcome("a b\n", with(&io::read_options::encoding, "nonesuch")),
            "is unknown"));
    BOOST_TEST(
        has(outcome("é a\nb \xE9\n"), "in:2: this line is not valid UTF-8"));
    BOOST_TEST(has(
        outcome("a b\nb \xE9\né a\n"), "in:2: this line is not valid UTF-8"));
    BOOST_TEST(has(outcome("\xFF\xFE"
                           "a\0 \0b"s),
        "not valid UTF-16LE"));
}

BOOST_AUTO_TEST_CASE(archives)
{
    for (const auto pack :
        {packed<streams::gzip_compressor>, packed<streams::bzip2_compressor>,
            packed<streams::lzma_compressor>})
    {
        std::string bytes = pack("1 2\n2 3\n");
        BOOST_TEST(outcome(bytes) == "1,2,3 | 1-2 2-3");
        BOOST_TEST(outcome(bytes + pack("3 4\n")) == "1,2,3,4 | 1-2 2-3 3-4");
        for (std::size_t size = 10; size < bytes.size(); ++size)
            BOOST_TEST(
                has(outcome(bytes.substr(0, size)), "broken or cut short"));
        bytes[bytes.size() / 2] ^= 0x10;
        BOOST_TEST(has(outcome(bytes), "broken or cut short"));
    }
}

BOOST_AUTO_TEST_CASE(files_that_are_no_network)
{
    BOOST_TEST(outcome("") == "in: the file is empty");
    BOOST_TEST(outcome("\xEF\xBB\xBF \r\n") == "in: the file is empty");
    BOOST_TEST(has(outcome("# nothing\n"), "only comments"));
    BOOST_TEST(has(outcome("\xD0\xCF\x11\xE0\xA1\xB1"), "workbook"));
    BOOST_TEST(has(outcome("PK\3\4....edges.txt"), "archive is broken"));
    BOOST_TEST(has(
        outcome(std::string(257, '\0') + "ustar  \0"s), "archive is broken"));
    BOOST_TEST(has(outcome("\x7F"
                           "ELF\2\1\1\0\0\0\0\0\3\0>\0"s),
        "binary"));
    BOOST_TEST(has(outcome("first second\nthird\0 fourth\n"s),
        "in:2: there is a zero byte"));
    BOOST_TEST(has(outcome("{\n \"nodes\": []}"), "JSON"));
    BOOST_TEST(has(outcome("<!DOCTYPE html>\n<html>"), "web page"));
}

BOOST_AUTO_TEST_CASE(the_files_of_other_programs_are_named_with_their_export)
{
    const auto gzip = packed<streams::gzip_compressor>;
    for (const auto& [bytes, kind, advice] :
        {std::tuple(gzip("RDX3\nX\n\0\0\0\3"s), "R data", "load(\"FILE\")"),
            {gzip("X\n\0\0\0\3"s), "R data (.rds)", "readRDS(\"FILE\")"},
            {"MATLAB 5.0 MAT-file", "MATLAB", "scipy.io.mmwrite"},
            {"MATLAB 7.3 MAT-file", "MATLAB", "writematrix"},
            {"\x80\x04\x95", "pickle", "write_graphml"},
            {archive_of({{"Project_xml", ""}, {"Workspace_1_xml", ""}}),
                "Gephi project", "File > Export"},
            {archive_of({{"xl/workbook.bin", ""}}), ".xlsb", "Save As"},
            {archive_of({{"mimetype", ""}, {"content.xml", ""}}),
                "OpenDocument", "Save As"},
            {archive_of({{"word/document.xml", ""}}), "Word", "workbook"},
            {archive_of({{"d/data.pkl", ""}, {"d/version", ""}}), "PyTorch",
                "numpy.save"}})
    {
        BOOST_TEST(has(outcome(bytes), kind));
        BOOST_TEST(has(outcome(bytes), advice));
    }
}

BOOST_AUTO_TEST_CASE(a_text_beside_the_network_is_decoded_likewise)
{
    const std::string text = "Zoé\nb\n";
    BOOST_TEST(io::decode_text("Zo\xE9\nb", "in", "latin1") == text);
    BOOST_TEST(io::decode_text(encoded(text, "UTF-16"), "in") == text);
    BOOST_TEST(io::decode_text(encoded(text, "UTF-16BE"), "in") == text);
    BOOST_TEST(io::decode_text("Zoé\rb\r", "in", "latin1") == text);
    BOOST_TEST(io::decode_text("\xEF\xBB\xBF" + text, "in", "latin1") == text);
    BOOST_CHECK_THROW(io::decode_text("\xE9\n", "in", "utf-8"), io::read_error);
}

BOOST_AUTO_TEST_CASE(declared_sizes_decide_no_allocation)
{
    for (const char* text : {"p edge 99999999999999999999 1\ne 1 2\n",
             "p edge 1999999999 1\ne 1 2\n",
             "*Vertices 1999999999\n1 a\n*Edges\n",
             "dl n=1999999999 format=edgelist1\ndata:\n1 2\n",
             "dl n=2 nm=1999999999\ndata:\n",
             "% sym unweighted\n% 1 1999999999 1999999999\n1 2\n",
             ("%%MatrixMarket matrix coordinate pattern general\n"
              "1999999999 1999999999 1\n1 2\n")})
        BOOST_TEST(has(outcome(text), "limit"));
    BOOST_TEST(has(outcome("1999999999 1\n2\n1\n", {}, "a.graph"), "limit"));
    BOOST_TEST(has(outcome("p edge 2 999999999999\ne 1 2\n"), "cut short"));
    BOOST_TEST(has(outcome("dl n=1999999999\ndata:\n0 1\n"), "cut short"));
    BOOST_TEST(read("p edge 10000000 0\n").labels[9999999] == "10000000");
}

BOOST_AUTO_TEST_CASE(lengths_and_nesting_are_limited)
{
    for (const auto& [first, open, close, last] :
        {std::tuple("graph [ ", "a [ ", "] ", "]"),
            {"graph { ", "{ ", "} ", "}"},
            {"<graphml><graph/>", "<a>", "</a>", "</graphml>"},
            {"{\"links\": [], \"x\": ", "[", "]", "}"}})
        for (const std::size_t levels : {200, 201})
            BOOST_TEST(bool(has(outcome(first + repeated(open, levels - 1)
                                    + repeated(close, levels - 1) + last),
                           "nesting is deeper"))
                    == (levels == 201),
                first);
    BOOST_TEST(
        has(outcome("a b\nb " + std::string(70000, 'x')), "in:2: the label"));
    BOOST_TEST(has(outcome("p edge 1 0\n" + std::string(65 << 20, 'c')),
        "in:2: this line is longer"));
    std::string nodes;
    for (int v = 0; v < 5000; ++v)
        nodes += std::to_string(v) + " ";
    BOOST_TEST(
        has(outcome("graph { {" + nodes + "} -- {" + nodes + "} }"), "limit"));
}

BOOST_AUTO_TEST_SUITE_END()
