// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Large Graph Layout: `# vertex` above rows of `neighbour [weight]`.

#include "formats/readers.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <set>

namespace core_periphery::io::detail
{

namespace
{

enum class likeness
{
    none,
    some, // it is a list of edges under short comments just as well
    sure
};

likeness likeness_to_lgl(std::string_view start)
{
    start = start.substr(0, start.rfind('\n') + 1);
    std::set<std::string_view> heads;
    std::set<std::string_view> neighbours; // of the last head
    std::size_t lists = 0;
    std::size_t heads_seen_before = 0;
    std::set<std::string_view> named;
    bool pairs_of_integers = true;
    bool no_pair_of_integers = true;
    while (!start.empty())
    {
        std::string_view line = trim(take_line(start));
        const std::string_view first = take_word(line);
        const std::string_view second = take_word(line);
        if (first.empty())
            continue;
        if (!line.empty())
            return likeness::none;
        if (first == "#")
        {
            if (second.empty() || !heads.insert(second).second)
                return likeness::none;
            heads_seen_before += named.count(second);
            neighbours.clear();
            continue;
        }
        // A row of one word may be an edge with another delimiter.
        if (heads.empty()
            || first.find_first_of(",;|>") != std::string_view::npos
            || !neighbours.insert(first).second
            || !(second.empty() || to_real(second)))
            return likeness::none;
        named.insert(first);
        no_pair_of_integers = no_pair_of_integers && !to_integer(second);
        lists += neighbours.size() == 1 ? 1 : 0;
        pairs_of_integers = pairs_of_integers && to_integer(second);
    }
    if (lists < 2)
        return likeness::none;
    if (heads_seen_before == 0)
        return no_pair_of_integers ? likeness::sure : likeness::none;
    return pairs_of_integers ? likeness::some : likeness::sure;
}

} // namespace

bool starts_like_lgl(std::string_view start)
{
    return likeness_to_lgl(start) == likeness::sure;
}

bool might_be_lgl(std::string_view start)
{
    return likeness_to_lgl(start) != likeness::none;
}

void read_lgl(text_input& in, network_builder& out)
{
    label_index labels;
    std::optional<vertex_id> head;
    const std::size_t layer = out.layer_named("");
    for (std::string_view line; in.next_line(line);)
    {
        line = trim(line);
        if (line.empty())
            continue;
        const bool is_head = line.front() == '#';
        line.remove_prefix(is_head ? 1 : 0);
        const std::string_view name = take_word(line);
        if (name.empty() || !(is_head || head))
            fail("expected # and a vertex, above the rows of its neighbours");
        const vertex_id v = labels.insert(name);
        if (is_head)
            head = v;
        else if (const auto weight = take_word(line); weight.empty())
            out.add_edge(layer, *head, v);
        else
            out.add_edge(layer, *head, v, parse_weight(weight, true));
        if (!line.empty())
            fail("unexpected ", excerpt(trim(line)),
                "; names in LGL have no blanks");
    }
    out.labels() = labels.release();
}

} // namespace core_periphery::io::detail
