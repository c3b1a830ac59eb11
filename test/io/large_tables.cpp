// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tables of several blocks, against what their rows were made from.

#include "reading.hpp"

#include <algorithm>
#include <unordered_map>

using namespace reading;

namespace
{

using label_maker = std::string (*)(std::uint64_t);

std::string dense_integer(std::uint64_t v)
{
    return std::to_string(v);
}

// Of every length up to 20 digits, so some are too large to be numbers.
std::string sparse_integer(std::uint64_t v)
{
    return std::to_string(v * 0x9E3779B97F4A7C15U >> v % 64);
}

// On both sides of the length that is compared without its text.
std::string user_name(std::uint64_t v)
{
    return std::string(1 + v % 13, 'u') + std::to_string(v / 13);
}

std::string any_label(std::uint64_t v)
{
    const label_maker makers[] = {dense_integer, sparse_integer, user_name,
        [](std::uint64_t i) { return "0" + std::to_string(i); },
        [](std::uint64_t i) { return std::to_string(i) + "\xC3\xA0"; }};
    return makers[v % 5](v / 5);
}

// The text of a table, and the network that it should give.
struct table
{
    std::string text;
    std::uint64_t lines = 0;
    std::vector<std::string> labels;
    std::vector<io::vertex_pair> edges;
    std::unordered_map<std::string, io::vertex_id> ids;

    void add_text(const std::string& more)
    {
        text += more;
        lines += std::count(more.begin(), more.end(), '\n');
    }

    io::vertex_id id_of(const std::string& label)
    {
        const auto [entry, is_new] = ids.emplace(label, labels.size());
        if (is_new)
            labels.push_back(label);
        return entry->second;
    }

    void add_edge(const std::string& a, const std::string& b)
    {
        const io::vertex_id u = id_of(a);
        edges.emplace_back(u, id_of(b));
    }
};

// One row in `rarity` needs more than splitting at the delimiter.
table random_table(
    label_maker label, char delimiter, std::size_t bytes, unsigned rarity)
{
    std::mt19937_64 random(bytes + rarity);
    table made;
    made.add_text(std::string("source") + delimiter + "target\n");
    while (made.text.size() < bytes)
    {
        const std::string a = label(random() % 100000);
        std::string b = label(random() % (1 + random() % 100000));
        std::string cell = b;
        switch (made.lines < 100 || random() % rarity != 0 ? 0 : random() % 5)
        {
        case 1:
            made.add_text("\n# a comment\n");
            break;
        case 2:
            cell = '"' + b + '"';
            break;
        case 3:
            cell = ' ' + b + ' ';
            break;
        case 4:
            b += "\n1 2\n3,4\n5";
            cell = '"' + b + '"';
            break;
        default:
            break;
        }
        made.add_text(a + delimiter);
        made.add_text(cell + '\n');
        made.add_edge(a, b);
    }
    return made;
}

io::read_options threads(int count)
{
    return with(&io::read_options::threads, count);
}

void check_network(const io::network& net, const table& made)
{
    std::vector<std::string> labels;
    for (std::size_t v = 0; v < net.labels.size(); ++v)
        labels.push_back(net.labels[v]);
    BOOST_CHECK(labels == made.labels);
    BOOST_REQUIRE_EQUAL(net.layers.size(), 1u);
    BOOST_CHECK(net.layers[0].edges == made.edges);
}

constexpr std::size_t two_blocks = 2300000;

} // namespace

BOOST_AUTO_TEST_SUITE(large_tables)

// The size of a file is known, and that of a stream is not.
BOOST_AUTO_TEST_CASE(labels_are_numbered_as_they_first_appear)
{
    const scratch_folder folder;
    for (const auto& [label, delimiter] :
        {std::pair(&dense_integer, ' '), std::pair(&sparse_integer, '\t'),
            std::pair(&user_name, ' '), std::pair(&any_label, ',')})
    {
        const table made = random_table(label, delimiter,
            label == any_label ? 2 * two_blocks : two_blocks, 20000);
        check_network(read(made.text, threads(1)), made);
        check_network(
            io::read_network(folder.write("edges.txt", made.text), threads(3)),
            made);
    }
}

BOOST_AUTO_TEST_CASE(quoted_cells_may_span_pieces_and_blocks)
{
    const table made = random_table(any_label, ',', two_blocks, 1);
    for (const int count : {1, 3})
        check_network(read(made.text, threads(count)), made);
}

BOOST_AUTO_TEST_CASE(the_first_fault_is_reported_with_its_line)
{
    for (const std::size_t bytes : {70000, 2200000})
    {
        const table made = random_table(dense_integer, ',', bytes, 5000);
        const std::string later
            = random_table(user_name, ',', 200000, 1000000).text + "1,2,3\n";
        const std::string line = std::to_string(made.lines + 1) + ": ";
        for (const int count : {1, 3})
        {
            BOOST_TEST(has(outcome(made.text + "7\n" + later, threads(count)),
                line + "ragged row"));
            BOOST_TEST(
                has(outcome(made.text + "\"7\"8,9\n" + later, threads(count)),
                    line + "text follows"));
        }
    }
}

// A blank at the end of a row changes nothing, but keeps it off the fast paths.
BOOST_AUTO_TEST_CASE(plain_rows_are_read_like_any_other)
{
    const std::string parts[] = {"0", "1", "27", "123456789", "a", "-", ".",
        "#", "%", "\"", "'", "{", "}", ">", ",", ";", "|", " ", "\t",
        "\xC2\xA0", "\xC3\xA0", "NA", "source", "target"};
    std::mt19937 random(1);
    const auto cell = [&]
    {
        std::string text;
        for (auto count = random() % 3 + 1; count != 0; --count)
            text += parts[random() % std::size(parts)];
        return text;
    };
    for (int trial = 0; trial < 1000; ++trial)
    {
        const char delimiter = " \t,;|"[trial % 5];
        const std::string weight
            = trial % 2 == 0 ? "" : delimiter + std::string("2");
        std::string rows;
        for (int i = 0; i < 30; ++i)
            rows += std::to_string(i) + delimiter + "30" + weight + '\n';
        std::string start = std::string("source") + delimiter + "target";
        start
            += (weight.empty() ? "" : delimiter + std::string("weight")) + '\n';
        start += rows + cell();
        start += delimiter + cell() + weight;
        const auto options = with(&io::read_options::delimiter, delimiter);
        const auto without_cause = [&](const std::string& end)
        {
            const std::string found
                = outcome((start + end).append(rows), options);
            return found.substr(0, found.find(": "));
        };
        BOOST_TEST(without_cause("\n") == without_cause(" \n"), start);
    }
}

BOOST_AUTO_TEST_SUITE_END()
