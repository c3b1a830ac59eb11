// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Repeats the calls in each release's transcript. Today's output must hold all
// that was recorded, in order; keys and columns may only be added at the end.

#include "command/running.hpp"

#include <boost/property_tree/xml_parser.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace
{

using tree = nlohmann::ordered_json;

// How closely a call must repeat its output.
struct leeway
{
    // Messages may be reworded, and a fit may get faster.
    std::set<std::string> only_type_holds = {"warnings", "statement", "sweeps"};
    std::set<std::string> in_any_order;
    double tolerance = 1e-9;
};

leeway leeway_for(const std::string& release, const std::string& script)
{
    leeway allowed;
    // The draws of its null model were not calibrated.
    if (release == "c00d509")
        allowed.only_type_holds.insert(
            {"p_value", "statistic", "null_statistics", "null_core_sizes"});
    // An iterated fit may move within the tolerance that it states.
    const bool fits_blocks
        = holds(script, "block-model") || holds(script, "--method auto");
    if (fits_blocks || holds(script, "minres"))
        allowed.tolerance = 1e-4;
    // The chained model ranks its members by probabilities that differ by less.
    if (release == "66fb3ae" && fits_blocks
        && (holds(script, "--time-column") || holds(script, "--sequence")))
        allowed.in_any_order = {"members", "entered", "left"};
    return allowed;
}

// Lists that grow with the methods, or with the columns.
const std::set<std::string> may_grow = {"comparison", "overlap", "key", "data"};

tree number_or_text(const std::string& text)
{
    const tree parsed = tree::parse(text, nullptr, false);
    return parsed.is_number() ? parsed : tree(text);
}

// The recorded labels hold no comma.
tree from_csv(std::istream& text)
{
    tree rows = tree::array();
    for (std::string line; std::getline(text, line);)
    {
        tree row;
        std::istringstream cells(line);
        for (std::string cell; std::getline(cells, cell, ',');)
            row[std::to_string(row.size())] = number_or_text(cell);
        rows.push_back(row);
    }
    return rows;
}

tree from_xml(const boost::property_tree::ptree& element)
{
    tree parts = {{"text", number_or_text(element.data())}};
    for (const auto& [name, child] : element)
        parts[name].push_back(from_xml(child));
    return parts;
}

tree parse_output(const std::string& output)
{
    std::istringstream text(output);
    if (output.rfind("label,", 0) == 0)
        return from_csv(text);
    if (output.rfind('<', 0) != 0)
        return tree::parse(text, nullptr, false);
    boost::property_tree::ptree document;
    read_xml(text, document, boost::property_tree::xml_parser::trim_whitespace);
    return from_xml(document);
}

// Where `now` fails to hold what `then` does; empty if nowhere.
std::string first_loss(const tree& then, const tree& now,
    const leeway& allowed = {}, const std::string& key = "")
{
    const bool only_type_holds = allowed.only_type_holds.count(key) != 0;
    std::string differs = ": " + then.dump() + " became "
        + (now.is_discarded() ? "unreadable" : now.dump());
    if (then.is_number_float() && now.is_number())
        return only_type_holds
                || std::abs(then.get<double>() - now.get<double>())
                    < allowed.tolerance
            ? ""
            : differs;
    if (then.type() != now.type())
        return differs;
    if (only_type_holds)
        return "";
    if (then.is_primitive())
        return then == now ? "" : differs;
    if (allowed.in_any_order.count(key) != 0)
        return std::is_permutation(
                   then.begin(), then.end(), now.begin(), now.end())
            ? ""
            : differs;

    const bool grows = then.is_object() || may_grow.count(key);
    if (grows ? now.size() < then.size() : now.size() != then.size())
        return differs;
    auto today = now.items().begin();
    for (const auto& old : then.items())
    {
        const std::string loss = today.key() == old.key()
            ? first_loss(old.value(), today.value(), allowed, old.key())
            : ": in its place is " + today.key();
        if (!loss.empty())
            return "/" + old.key() + loss;
        ++today;
    }
    return "";
}

struct recorded_call
{
    std::string script;
    std::string output;
};

std::vector<recorded_call> read_transcript(const std::string& release)
{
    std::ifstream file(
        support::source_path("test/release/" + release + ".transcript"));
    std::vector<recorded_call> calls;
    for (std::string line; std::getline(file, line);)
        if (line.rfind("$ ", 0) == 0)
            calls.push_back({line.substr(2), ""});
        else
            calls.back().output += line + '\n';
    BOOST_TEST_REQUIRE(!calls.empty());
    return calls;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_guard_allows_growth_and_nothing_else)
{
    const auto is_kept = [](const char* then, const char* now)
    { return first_loss(parse_output(then), parse_output(now)).empty(); };
    BOOST_TEST(is_kept(R"({"a":[1]})", R"({"a":[1],"b":2})"));
    BOOST_TEST(!is_kept(R"({"a":[1]})", R"({"b":2,"a":[1]})"));
    BOOST_TEST(!is_kept(R"({"a":[1]})", R"({"a":[1,2]})"));
    BOOST_TEST(!is_kept(R"({"a":0.5})", R"({"a":0.6})"));
    BOOST_TEST(!is_kept(R"({"a":1})", ""));
    BOOST_TEST(is_kept("label,a\nx,1\n", "label,a,b\nx,1,2\n"));
    BOOST_TEST(!is_kept("label,a\nx,1\n", "label,b,a\nx,2,1\n"));
    BOOST_TEST(is_kept(
        "<n><data>1</data></n>", "<n><data>1</data><data>2</data></n>"));
    BOOST_TEST(!is_kept("<n id='a'/>", "<n id='b'/>"));
}

BOOST_AUTO_TEST_CASE(only_the_chained_model_may_reorder_its_members)
{
    const auto is_kept = [](const char* script, const char* now)
    {
        return first_loss(parse_output(R"({"members":["a","b"]})"),
            parse_output(now), leeway_for("66fb3ae", script))
            .empty();
    };
    const char* const chained = "--method auto --sequence";
    BOOST_TEST(is_kept(chained, R"({"members":["b","a"]})"));
    BOOST_TEST(!is_kept(chained, R"({"members":["b","c"]})"));
    BOOST_TEST(!is_kept(chained, R"({"members":["a","b","c"]})"));
    BOOST_TEST(!is_kept("--method auto", R"({"members":["b","a"]})"));
    BOOST_TEST(!is_kept("--sequence", R"({"members":["b","a"]})"));
}

BOOST_AUTO_TEST_CASE(released_calls_give_what_they_gave)
{
    const sandbox folder;
    for (const char* release : {"c00d509", "a3ee481", "66fb3ae"})
        for (const recorded_call& call : read_transcript(release))
        {
            const finished_run run = folder.shell(call.script);
            const std::string loss = first_loss(parse_output(call.output),
                parse_output(run.out), leeway_for(release, call.script));
            BOOST_TEST((run.status == 0 && loss.empty()),
                call.script << '\n'
                            << loss << '\n'
                            << run.err);
        }
}
