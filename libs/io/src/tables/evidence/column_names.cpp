// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/evidence/column_names.hpp"

#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

bool is_word_character(char c)
{
    return is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80;
}

bool is_listed(std::string_view word, std::string_view list)
{
    while (!list.empty())
        if (take_word(list) == word)
            return true;
    return false;
}

bool has_listed_word(std::string_view name, std::string_view list)
{
    const std::vector<std::string> words = words_of(name);
    return std::any_of(words.begin(), words.end(),
        [list](const std::string& word) { return is_listed(word, list); });
}

// Whether two names are the same but for one word, and `pairs` lists the two
// words as first/second.
bool differ_as(std::string_view a, std::string_view b, std::string_view pairs)
{
    const std::vector<std::string> first = words_of(a);
    const std::vector<std::string> second = words_of(b);
    if (first.size() != second.size())
        return false;
    const auto [x, y]
        = std::mismatch(first.begin(), first.end(), second.begin());
    return x != first.end() && std::equal(x + 1, first.end(), y + 1)
        && is_listed(*x + "/" + *y, pairs);
}

} // namespace

std::string joined_words(std::string_view name)
{
    std::string key = lower(name);
    key.erase(std::remove_if(key.begin(), key.end(),
                  [](char c) { return !is_word_character(c); }),
        key.end());
    return key;
}

column_role role_of(std::string_view name)
{
    std::string key = joined_words(name);
    for (const std::string_view ending :
        {"id", "name", "label", "node", "vertex"})
        if (key.size() > ending.size() && ends_with(key, ending))
            key.resize(key.size() - ending.size());
    if (is_listed(key,
            "source from src origin sender node1 nodea vertex1 id1 nodefrom "
            "ego bait"))
        return column_role::source;
    if (is_listed(key,
            "target to dst dest tgt trg destination receiver recipient node2 "
            "nodeb vertex2 id2 nodeto alter prey"))
        return column_role::target;
    if (is_listed(key, "weight weights edgeweight"))
        return column_role::weight;
    return key == "layer" ? column_role::layer : column_role::none;
}

bool names_source_and_target(const std::vector<std::string>& names)
{
    const auto has = [&](column_role role)
    {
        return std::any_of(names.begin(), names.end(),
            [role](const std::string& name) { return role_of(name) == role; });
    };
    // id1 and id2 may be the first of many vertices.
    const bool goes_on = std::any_of(names.begin(), names.end(),
        [](const std::string& name)
        { return is_listed(joined_words(name), "id3 node3 nodec vertex3"); });
    return has(column_role::source) && has(column_role::target) && !goes_on;
}

std::vector<std::string> words_of(std::string_view name)
{
    std::vector<std::string> words;
    char before = ' ';
    for (const char c : name)
    {
        const bool capital_after_small
            = c >= 'A' && c <= 'Z' && before >= 'a' && before <= 'z';
        if (is_word_character(c))
        {
            if (!is_word_character(before) || is_digit(c) != is_digit(before)
                || capital_after_small)
                words.emplace_back();
            words.back() += lower({&c, 1});
        }
        before = c;
    }
    return words;
}

bool are_twins(const std::vector<std::string>& names, std::size_t first,
    std::size_t second)
{
    if (second >= names.size() || first >= names.size()
        || !differ_as(names[first], names[second],
            "0/1 1/2 a/b i/j u/v x/y source/target src/dst from/to "
            "send/receive "
            "sender/receiver origin/dest origin/destination start/end pre/post "
            "head/tail tail/head subject/object parent/child child/parent "
            "citing/cited "
            "winner/loser home/away left/right row/col row/column"))
        return false;
    return std::none_of(names.begin(), names.end(),
        [&](const std::string& name)
        {
            return differ_as(names[second], name, "1/2 2/3 b/c y/z")
                || differ_as(name, names[first], "0/1");
        });
}

bool names_two_kinds(std::string_view first, std::string_view second)
{
    const auto is_kind = [](std::string_view name)
    {
        const std::vector<std::string> words = words_of(name);
        return role_of(name) == column_role::none
            && ((words.size() == 2 && words[1] == "id")
                || is_listed(joined_words(name), "user item movie product"))
            && !has_listed_word(name,
                "friend follower followee following followed neighbor "
                "neighbour "
                "partner parent manager other contact target reply");
    };
    return is_kind(first) && is_kind(second)
        && words_of(first)[0] != words_of(second)[0]
        && !are_twins({std::string(first), std::string(second)}, 0, 1);
}

bool names_time(std::string_view name)
{
    return has_listed_word(name, "time timestamp date datetime year")
        || is_listed(joined_words(name),
            "ts day week month frame step timestep wave onset terminus");
}

bool names_measure(std::string_view name)
{
    return is_listed(joined_words(name),
        "weight weights score freq frequency count rating duration distance");
}

bool names_row_number(std::string_view name)
{
    return is_listed(joined_words(name),
               "id index idx row rowid rownames no nr x key eid unnamed0 "
               "level0")
        || joined_words(name).empty()
        || (has_listed_word(name, "edge interaction link record")
            && has_listed_word(name, "id no number index"));
}

bool names_vertex_key(std::string_view name)
{
    return is_listed(joined_words(name),
        "id ids index key name label node nodes nodeid nodename vertex "
        "vertexid");
}

bool names_vertex_attribute(std::string_view name)
{
    return is_listed(joined_words(name), "x y nodelabel layerlabel")
        || has_listed_word(name,
            "label name title group class community cluster category type "
            "gender sex age race grade color colour size degree pos lat lon "
            "lng "
            "latitude longitude population location");
}

bool names_total(std::string_view name)
{
    return is_listed(joined_words(name),
        "total totals sum sums grandtotal rowtotal coltotal columntotal rowsum "
        "rowsums colsum colsums");
}

bool names_direction(std::string_view name)
{
    return has_listed_word(name,
        "directed undirected direction bidirectional oneway mutual reciprocal "
        "reversed");
}

bool names_labels(std::string_view name)
{
    return has_listed_word(name, "id code name label node vertex")
        || ends_with(lower(name), "id");
}

bool share_a_word(std::string_view first, std::string_view second)
{
    const std::vector<std::string> a = words_of(first);
    const std::vector<std::string> b = words_of(second);
    return std::find_first_of(a.begin(), a.end(), b.begin(), b.end())
        != a.end();
}

bool is_usual_name(std::string_view name)
{
    // An id such as user17 is a label.
    if (std::any_of(name.begin(), name.end(), is_digit))
        return false;
    return role_of(name) != column_role::none || names_time(name)
        || names_measure(name)
        || (name.size() > 1 && names_vertex_attribute(name))
        || has_listed_word(name,
            "id code name label node vertex type value relation predicate "
            "interaction subject object head tail parent child user item "
            "person "
            "partner friend follower followee actor author gene protein group "
            "event");
}

bool names_vertex_file(std::string_view file_name)
{
    return has_listed_word(file_name, "nodes nodelist node vertices vertex")
        && !has_listed_word(
            file_name, "edges edge edgelist links link pairs adjlist matrix");
}

} // namespace core_periphery::io::detail
