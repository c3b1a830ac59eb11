// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/evidence/weighing.hpp"

#include "support/failure.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <numeric>

namespace core_periphery::io::detail
{

namespace
{

constexpr int clear_lead = 4;
constexpr std::size_t most_offers = 3;

std::string flag_value(const std::string& text)
{
    return text;
}

std::string flag_value(std::optional<bool> yes)
{
    return *yes ? "yes" : "no";
}

std::string flag_value(std::optional<file_format> format)
{
    return std::string(format_name(*format));
}

std::string flag_value(std::optional<char> mark)
{
    if (is_blank(*mark))
        return mark == ' ' ? "space" : "tab";
    return mark == '\0' ? "none" : std::string(1, *mark);
}

std::vector<std::string> flags_between(
    const read_options& from, const read_options& to)
{
    std::vector<std::string> flags;
    const auto compare = [&](const char* flag, auto field)
    {
        if (from.*field != to.*field)
            flags.insert(flags.end(), {flag, flag_value(to.*field)});
    };
    compare("--format", &read_options::format);
    compare("--delimiter", &read_options::delimiter);
    compare("--quote", &read_options::quote);
    compare("--comments", &read_options::comments);
    compare("--header", &read_options::header);
    compare("--row-names", &read_options::row_names);
    compare("--margins", &read_options::margins);
    compare("--source-column", &read_options::source_column);
    compare("--target-column", &read_options::target_column);
    compare("--weight-column", &read_options::weight_column);
    compare("--layer-column", &read_options::layer_column);
    compare("--target-layer-column", &read_options::target_layer_column);
    compare("--list-column", &read_options::list_column);
    compare("--list-delimiter", &read_options::list_delimiter);
    compare("--names-column", &read_options::names_column);
    compare("--ragged", &read_options::ragged);
    compare("--missing-label", &read_options::missing_label);
    compare("--vertex-table", &read_options::vertex_table);
    compare("--vertex-key", &read_options::vertex_key);
    if (from.blank_ends != to.blank_ends)
        flags.insert(flags.end(),
            {"--blank-ends", to.blank_ends == true ? "keep" : "skip"});
    if (to.multiplex && !from.multiplex)
        flags.emplace_back("--multiplex");
    return flags;
}

std::string why_rather(const candidate& one, const candidate& other)
{
    const std::string& against = other.worst.text;
    const std::string& in_favour = one.best.text;
    if (against.empty() && in_favour.empty())
        return "another reading fits as well";
    return concat(against, against.empty() || in_favour.empty() ? "" : " and ",
        in_favour);
}

} // namespace

void candidate::add(sign evidence, bool holds, std::string_view subject)
{
    if (!holds)
        return;
    points += evidence.points;
    reason& side = evidence.points > 0 ? best : worst;
    if (!evidence.text.empty() && std::abs(evidence.points) > side.points)
        side = {std::abs(evidence.points),
            concat(subject, subject.empty() ? "" : " ", evidence.text)};
}

void remarks::offer(const std::string& taken, const std::string& why,
    const candidate& other, const read_options& asked)
{
    if (flags_between(asked, other.options).empty())
        warn("took ", taken, ", but ", why, "; it may be ", other.title);
    else
        offer_all(taken, why, {other}, asked);
}

void remarks::offer_all(const std::string& taken, const std::string& why,
    const std::vector<candidate>& others, const read_options& asked)
{
    const std::string offers = new_offers(why, others, asked);
    if (!offers.empty() || others.empty())
        warn("took ", taken, ", but ", why, offers);
}

std::string remarks::new_offers(const std::string& why,
    const std::vector<candidate>& others, const read_options& asked)
{
    std::string text;
    for (const candidate& other : others)
    {
        std::vector<std::string> flags = flags_between(asked, other.options);
        if (flags.empty()
            || std::any_of(alternatives.begin(), alternatives.end(),
                [&](const alternative& each) { return each.options == flags; }))
            continue;
        text += concat("; for ", other.title, ", ", advice(flags));
        alternatives.push_back({why, std::move(flags)});
    }
    return text;
}

void remarks::append(const remarks& more)
{
    notes.insert(notes.end(), more.notes.begin(), more.notes.end());
    alternatives.insert(
        alternatives.end(), more.alternatives.begin(), more.alternatives.end());
}

void remarks::add_to(network& net) const
{
    if (table)
        net.tables.insert(net.tables.begin(), *table);
    if (table
        && std::any_of(notes.begin(), notes.end(),
            [](const io::note& each) { return each.warning; }))
        net.notes.insert(net.notes.begin(),
            {"--preview shows the table's columns, and how they were taken"});
    net.notes.insert(net.notes.begin(), notes.begin(), notes.end());
    net.alternatives.insert(
        net.alternatives.begin(), alternatives.begin(), alternatives.end());
}

std::size_t weigh(const std::vector<candidate>& candidates,
    const read_options& asked, remarks& said)
{
    std::vector<std::size_t> rivals(candidates.size() - 1);
    std::iota(rivals.begin(), rivals.end(), 1);
    std::stable_sort(rivals.begin(), rivals.end(),
        [&](std::size_t a, std::size_t b)
        { return candidates[a].points > candidates[b].points; });
    const candidate& incumbent = candidates[0];
    const bool replaced = !rivals.empty()
        && candidates[rivals[0]].points
            >= std::max(incumbent.points + clear_lead, 0);
    const std::size_t chosen = replaced ? rivals[0] : 0;
    const candidate& taken = candidates[chosen];
    if (replaced && !(taken.best.text.empty() && incumbent.worst.text.empty()))
        said.note("took ", taken.title, ", because ",
            why_rather(taken, incumbent), "; for ", incumbent.title, ", ",
            advice(flags_between(asked, incumbent.options)));

    const int plausible = std::max(taken.points - (replaced ? 1 : 0), 0);
    rivals.resize(std::min(rivals.size(), most_offers));
    for (const std::size_t rival : rivals)
        if (rival != chosen && candidates[rival].points >= plausible)
            said.offer(taken.title, why_rather(candidates[rival], taken),
                candidates[rival], asked);
    return chosen;
}

std::string advice(const std::vector<std::string>& flags)
{
    std::string text = "use";
    for (const std::string& word : flags)
    {
        const bool plain = std::all_of(word.begin(), word.end(),
            [](char c) {
                return is_letter(c) || is_digit(c)
                    || contains("-_.,:", {&c, 1});
            });
        const char* const quote = plain ? "" : contains(word, "'") ? "\"" : "'";
        text += concat(" ", quote, word, quote);
    }
    return text;
}

} // namespace core_periphery::io::detail
