// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Chooses among the candidate readings of a table, one question at a time.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_WEIGHING_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_WEIGHING_HPP

#include "support/failure.hpp"
#include "tables/evidence/signs.hpp"

#include <core_periphery/io/network.hpp>
#include <core_periphery/io/read_options.hpp>

#include <string>
#include <vector>

namespace core_periphery::io::detail
{

// One answer to a question such as "which delimiter?".
struct candidate
{
    candidate(std::string what, read_options forced)
        : title(std::move(what)), options(std::move(forced))
    {
    }

    void add(sign evidence, bool holds = true, std::string_view subject = {});

    std::string title; // follows "took" and "for" in messages

    // Those that force this answer. The reading is made from them alone, so
    // what a warning offers is what the options give.
    read_options options;

    int points = 0;

    // The weightiest signs for and against it that have words.
    struct reason
    {
        int points = 0;
        std::string text;
    };
    reason best;
    reason worst;
};

// What the user is told about the choices.
struct remarks
{
    std::vector<io::note> notes;
    std::vector<alternative> alternatives;
    std::optional<table_summary> table;

    template <class... Parts>
    void note(const Parts&... parts)
    {
        notes.push_back({concat(parts...), false});
    }

    template <class... Parts>
    void warn(const Parts&... parts)
    {
        notes.push_back({concat(parts...), true});
    }

    // Warns that `other` is plausible, and says which flags lead to it from
    // the options that were `asked`.
    void offer(const std::string& taken, const std::string& why,
        const candidate& other, const read_options& asked);

    // Likewise for any number of others, less those that were offered before.
    void offer_all(const std::string& taken, const std::string& why,
        const std::vector<candidate>& others, const read_options& asked);

    // "; for TITLE, use FLAGS" for each of them that was not offered before.
    std::string new_offers(const std::string& why,
        const std::vector<candidate>& others, const read_options& asked);

    void append(const remarks& more);

    // Puts them before what the network's reader has said.
    void add_to(network& net) const;
};

// The first candidate is the incumbent. The best rival replaces it if it leads
// by 4 points, and a note then says why. Otherwise the incumbent stays, and
// the rivals that have as many points are offered; so are those within a point
// of a winning rival. One with fewer than 0 points is never taken or offered.
std::size_t weigh(const std::vector<candidate>& candidates,
    const read_options& asked, remarks& said);

// "use --flag value ...", as a shell would take it.
std::string advice(const std::vector<std::string>& flags);

} // namespace core_periphery::io::detail

#endif
