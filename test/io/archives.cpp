// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Zip and tar, laid out as the collections of networks have them.

#include "packing.hpp"
#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(archives)

using namespace reading;

namespace
{

constexpr auto market
    = "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n";

io::read_options choosing(const char* name)
{
    return with(&io::read_options::network_name, name);
}

} // namespace

BOOST_AUTO_TEST_CASE(every_container_from_a_file_and_from_a_stream)
{
    const scratch_folder folder;
    const members files = {
        {"./d/", ""}, {"./d/README", "Read me"}, {"./d/e.txt", "a b\nb c\n"}};
    for (const int format : {ARCHIVE_FORMAT_ZIP, ARCHIVE_FORMAT_TAR_USTAR,
             ARCHIVE_FORMAT_TAR_GNUTAR, ARCHIVE_FORMAT_TAR_PAX_INTERCHANGE})
        for (const int filter : {ARCHIVE_FILTER_NONE, ARCHIVE_FILTER_GZIP,
                 ARCHIVE_FILTER_BZIP2, ARCHIVE_FILTER_XZ, ARCHIVE_FILTER_ZSTD})
        {
            const std::string bytes = archive_of(files, format, filter);
            BOOST_TEST(outcome(bytes) == "a,b,c | a-b b-c");
            const io::network net
                = io::read_network(folder.write("any", bytes));
            BOOST_TEST(spelled(net) == "a,b,c | a-b b-c");
            BOOST_TEST(
                notes(net) == "note: read d/e.txt, of the archive's 2 files\n");
        }
}

BOOST_AUTO_TEST_CASE(the_collections)
{
    // Network Repository
    BOOST_TEST(
        outcome(archive_of({{"readme.html", "<html>"}, {"w.mtx", market}}))
        == "1,2,3 | 2-1");
    BOOST_TEST(
        outcome(archive_of({{"w.edges", "1,2\n"},
            {"w.node_labels", "1,1\n2,1\n"}, {"__MACOSX/._w.edges", "x"}}))
        == "1,2 | 1-2");
    // SuiteSparse
    BOOST_TEST(outcome(archive_of({{"w/w_coord.mtx", "x"}, {"w/w.mtx", market},
                                      {"w/w_nodename.txt", "a\nb\nc\n"}},
                   ARCHIVE_FORMAT_TAR, ARCHIVE_FILTER_GZIP))
        == "1,2,3 | 2-1");
    // KONECT
    BOOST_TEST(
        outcome(archive_of({{"k/README.k", "x"}, {"k/meta.k", "name: k"},
                               {"k/ent.k.person.name", "a\nb\n"},
                               {"k/out.k", "% bip unweighted\n1 1\n2 1\n"}},
            ARCHIVE_FORMAT_TAR, ARCHIVE_FILTER_BZIP2))
        == "left:1,right:1,left:2 | left:1-right:1 left:2-right:1");
    // Netzschleuder
    const std::string tables
        = archive_of({{"edges.csv", "# source, target, weight\n1,0,2\n1,2,3\n"},
            {"nodes.csv",
                "# index, name, _pos\n0,ash,\"array([1., "
                "2.])\"\n1,elm,\"array([2., 1.])\"\n"
                "2,fir,\"array([3., 2.])\"\n3,oak,\"array([0., 2.])\"\n"},
            {"gprops.csv", "# prop_name, value\nname,wood\n"}});
    BOOST_TEST(
        outcome(tables, weights()) == "ash,elm,fir,oak | elm-ash=2 elm-fir=3");
    BOOST_TEST(!has(notes(read(tables)), "warning"));
    // A multiplex with its names, and a network with its description.
    const io::network layered
        = read(archive_of({{"D/x_multiplex.edges", "1 1 2 1\n2 2 1 1\n"},
            {"D/x_nodes.txt", "nodeID nodeLabel\n1 a\n2 b\n3 c\n"},
            {"D/x_layers.txt", "layerID layerLabel\n1 p\n2 q\n"}}));
    BOOST_TEST(spelled(layered) == "a,b,c | p: a-b | q: b-a");
    BOOST_TEST(layered.companion_files.empty());
    BOOST_TEST(outcome(archive_of({{"k.txt", "The club"},
                   {"k.gml", "graph [ node [ id 1 ] ]"}}))
        == "1 |");
}

BOOST_AUTO_TEST_CASE(several_networks_are_listed_and_one_is_chosen)
{
    const std::string two = archive_of(
        {{"readme.txt", "x y\n"}, {"d/a.txt", "a b\n"}, {"e/b.csv", "c,d\n"}});
    BOOST_TEST(outcome(two)
        == "in: the file holds 2 networks; choose with --network and a name or "
           "number: 1 \"d/a.txt\", 2 \"e/b.csv\"");
    for (const char* name : {"2", "e/b.csv", "b.csv", "b", "e"})
        BOOST_TEST(outcome(two, choosing(name)) == "c,d | c-d");
    BOOST_TEST(outcome(two, choosing("readme.txt")) == "x,y | x-y");
    for (const char* name : {"0", "3", "z"})
        BOOST_TEST(
            has(outcome(two, choosing(name)), "does not pick one network"));
    BOOST_TEST(
        has(outcome(archive_of({{"d/a.txt", "a b\n"}, {"e/a.txt", "c d\n"}}),
                choosing("a")),
            "does not pick"));
    BOOST_TEST(
        has(outcome("a b\n", choosing("1")), "--network does not apply"));
    BOOST_TEST(has(
        outcome(archive_of({{"readme.txt", "x y\n"}})), "holds no network"));
    BOOST_TEST(has(outcome(archive_of({})), "empty zip"));
}

BOOST_AUTO_TEST_CASE(a_choice_reaches_into_a_member)
{
    const std::string project = "*Network x\n*Vertices 2\n*Edges\n1 "
                                "2\n*Network y\n*Vertices 3\n*Edges\n3 2\n";
    const std::string alone = archive_of({{"p.paj", project}});
    BOOST_TEST(has(outcome(alone), "in/p.paj: the file holds 2 networks"));
    BOOST_TEST(outcome(alone, choosing("1")) == "1,2 | 1-2");
    BOOST_TEST(outcome(alone, choosing("2")) == "1,2,3 | 3-2");
    const std::string both
        = archive_of({{"p.paj", project}, {"q.mtx", market}});
    BOOST_TEST(has(outcome(both, choosing("1")), "--network \"p.paj/1\""));
    BOOST_TEST(outcome(both, choosing("p.paj/y")) == "1,2,3 | 3-2");
    const std::string inner
        = archive_of({{"a.txt", "a b\n"}, {"b.txt", "c d\n"}});
    BOOST_TEST(
        outcome(archive_of({{"i.zip", inner}}), choosing("b")) == "c,d | c-d");
}

BOOST_AUTO_TEST_CASE(names_beyond_ascii_are_kept)
{
    const std::string bytes = archive_of(
        {{"é.txt", "a b\n"}, {"è.txt", "c d\n"}}, ARCHIVE_FORMAT_TAR_GNUTAR);
    BOOST_TEST(outcome(bytes, choosing("è")) == "c,d | c-d");

    // A zip's names are in code page 437, unless they are UTF-8.
    const std::string old
        = archive_of({{"\x82.txt", "a b\n"}, {"\xCD\xF8.txt", "c d\n"}});
    BOOST_TEST(outcome(old, choosing("é")) == "a,b | a-b");
    BOOST_TEST(
        outcome(old, with(&io::read_options::encoding, "GBK", choosing("网")))
        == "c,d | c-d");
}

BOOST_AUTO_TEST_CASE(what_lies_beside_a_network_is_told_from_it)
{
    const members::value_type edges("citation.csv", "a,b\n");
    for (const members::value_type& other :
        members{{"Thumbs.db", "x"}, {"d/desktop.ini", "x"}, {"~$e.xlsx", "x"},
            {"CITATION", "x"}, {"CITATION.cff", "x"}, {"metadata.csv", "x"},
            {"README.docx",
                archive_of(
                    {{"[Content_Types].xml", ""}, {"word/document.xml", ""}})}})
        BOOST_TEST(outcome(archive_of({other, edges}, ARCHIVE_FORMAT_ZIP,
                       ARCHIVE_FILTER_NONE, "compression=store"))
                == "a,b | a-b",
            other.first);
    BOOST_TEST(has(outcome(archive_of({edges, {"notes.graphml", "x"}})),
        "holds 2 networks"));
    BOOST_TEST(outcome(archive_of({{"info.txt", "a b\n"}, {"README", "x"}}))
        == "a,b | a-b");
}

BOOST_AUTO_TEST_CASE(deflate64_is_named)
{
    std::string bytes = archive_of({{"e.txt", "a b\n"}});
    // The method, in the member's header and in the directory.
    bytes[8] = bytes[bytes.find("PK\1\2") + 10] = 9;
    BOOST_TEST(has(outcome(bytes), "in/e.txt: it is packed with Deflate64"));
}

BOOST_AUTO_TEST_CASE(faults_name_the_member)
{
    BOOST_TEST(
        has(outcome(archive_of({{"w.net", "*Vertices 2\n*Edges\n1 3\n"}})),
            "in/w.net:3: vertex"));
    BOOST_TEST(has(outcome(archive_of({{"w.mtx", market}}, ARCHIVE_FORMAT_ZIP,
                       ARCHIVE_FILTER_NONE, "encryption=zipcrypt")),
        "encrypted"));
}

BOOST_AUTO_TEST_CASE(damage_never_gives_another_graph)
{
    const members files = {{"e.txt", "a b\nb c\nc d\n"}};
    for (const std::string& bytes : {archive_of(files),
             archive_of(files, ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE,
                 "compression=store"),
             archive_of(files, ARCHIVE_FORMAT_TAR, ARCHIVE_FILTER_GZIP)})
        // The first bytes say that it is an archive at all.
        for (std::size_t at = 4; at < bytes.size(); ++at)
        {
            std::string changed = bytes;
            changed[at] ^= 1;
            for (const std::string& got :
                {outcome(changed), outcome(bytes.substr(0, at))})
                BOOST_TEST((got == "a,b,c,d | a-b b-c c-d"
                               || got.substr(0, 2) == "in"),
                    at << ": " << got);
        }
}

BOOST_AUTO_TEST_SUITE_END()
