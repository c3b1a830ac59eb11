// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Every row of the data folder's cases/expected.tsv: small files of the kinds
// that are easily misread, with their right counts.

#include "flags.hpp"
#include "reading.hpp"

#include <core_periphery/io/transform.hpp>

#include <support/data.hpp>

#include <iterator>

BOOST_AUTO_TEST_SUITE(known_cases)

using namespace reading;

namespace
{

std::vector<std::string> words_of(const std::string& text)
{
    std::istringstream stream(text);
    return {std::istream_iterator<std::string>(stream), {}};
}

io::network read_case(
    support::table_row& row, const std::vector<std::string>& more)
{
    std::vector<std::string> paths;
    for (const std::string& file : words_of(row["files"]))
        paths.push_back(support::data_path("cases/" + file));
    const std::vector<std::string> flags = words_of(row["options"]);
    const bool cut = has(row["options"], "--min-weight");
    io::network net = io::read_layers(
        paths, with_flags(more, cut ? weights() : with_flags(flags)));
    if (cut)
        io::keep_min_weight(net, std::stod(flags.at(1)));
    return net;
}

std::string counts(const io::network& net)
{
    return std::to_string(net.labels.size()) + " "
        + std::to_string(simple_edges(net).size());
}

} // namespace

CORE_PERIPHERY_DATA_TEST(every_verdict_holds)
{
    for (auto& row : support::read_table("cases/expected.tsv"))
    {
        BOOST_TEST_INFO_SCOPE(row["files"]);
        const std::string right = row["vertices"] + " " + row["edges"];
        try
        {
            const io::network net = read_case(row, {});
            BOOST_TEST(row["verdict"] != "refuse");

            std::string found = counts(net);
            if (row["verdict"] == "read")
                BOOST_TEST(net.alternatives.empty(), notes(net));
            for (const io::alternative& other : net.alternatives)
                if (found != right)
                    found = counts(read_case(row, other.options));
            BOOST_TEST(found == right);
        }
        catch (const io::read_error& error)
        {
            if (row["verdict"] == "refuse")
                continue;
            bool read = false;
            for (const auto& flags : advice_in(error.what()))
                read = read || counts(read_case(row, flags)) == right;
            BOOST_TEST((read && row["verdict"] == "doubt"), error.what());
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
