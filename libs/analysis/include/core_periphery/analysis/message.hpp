// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Doubts and refusals. They name settings, which each program spells its way.

#ifndef CORE_PERIPHERY_ANALYSIS_MESSAGE_HPP
#define CORE_PERIPHERY_ANALYSIS_MESSAGE_HPP

#include <functional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace core_periphery::analysis
{

struct setting
{
    // A field of settings or of its options, such as "min_weight".
    std::string name;
    // Empty where the setting is only named, or is a switch.
    std::string value = {};
};

using spelling = std::function<std::string(const setting&)>;

// As flatten, min_weight=0 or method="mcc-d".
std::string as_keyword(const setting& named);

// Words and settings, joined by +. The words may quote a label or a file,
// control codes and all.
class message
{
public:
    message(std::string words) : m_parts{std::move(words)} { }
    message(const char* words) : message(std::string(words)) { }
    message(setting named) : m_parts{std::move(named)} { }

    message& operator+=(const message& more);
    std::string text(const spelling& spell = as_keyword) const;

private:
    std::vector<std::variant<std::string, setting>> m_parts;
};

message operator+(message first, const message& second);

// The analysis gives no answer. what() spells settings as keywords.
class refusal : public std::runtime_error
{
public:
    explicit refusal(message why)
        : std::runtime_error(why.text()), m_why(std::move(why))
    {
    }

    const message& why() const noexcept { return m_why; }

private:
    message m_why;
};

// The fault lies in the settings, and not in the network.
class bad_settings : public refusal
{
public:
    using refusal::refusal;
};

} // namespace core_periphery::analysis

#endif
