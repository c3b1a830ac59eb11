// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Declares flags to Boost.ProgramOptions, each with a check of its value.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_FLAG_TABLE_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_FLAG_TABLE_HPP

#include "request.hpp"

#include <boost/program_options.hpp>

#include <charconv>
#include <cmath>
#include <functional>
#include <limits>

namespace core_periphery::cli
{

// Thrown by a check, with what the value should have been.
struct bad_value
{
    std::string expected;
};

// Program_options would read -1 as a huge count.
template <class Number>
Number number_from(
    const std::string& text, Number low, Number high, const char* expected)
{
    Number value{};
    const char* const end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end
        || !(value >= low && value <= high))
        throw bad_value{expected};
    return value;
}

class flag_group
{
public:
    using setter = std::function<void(const std::string&)>;

    explicit flag_group(const char* title) : m_flags(title, 80, 50) { }

    const boost::program_options::options_description& flags() const
    {
        return m_flags;
    }

    void toggle(const char* name, bool& target, const char* help)
    {
        m_flags.add_options()(
            name, boost::program_options::bool_switch(&target), help);
    }

    void value(const char* name, const char* placeholder, const char* help,
        const setter& set)
    {
        const auto checked = [name, set](const std::string& text)
        {
            try
            {
                if (text.empty())
                    throw bad_value{"a value"};
                set(text);
            }
            catch (const bad_value& fault)
            {
                throw wrong_call(std::string("--") + name + " needs "
                    + fault.expected + ", not '" + text + "'");
            }
        };
        m_flags.add_options()(name,
            boost::program_options::value<std::string>()
                ->value_name(placeholder)
                ->notifier(checked),
            help);
    }

    // A value that starts like a flag is one whose own value was forgotten.
    void text(const char* name, const char* placeholder, std::string& target,
        const char* help)
    {
        value(name, placeholder, help,
            [&target](const std::string& text)
            {
                if (text.rfind("--", 0) == 0)
                    throw bad_value{"a value"};
                target = text;
            });
    }

    void choice(const char* name, const std::vector<std::string>& words,
        std::string& target, const char* help)
    {
        std::string listed;
        for (const std::string& word : words)
            listed.append(listed.empty() ? "" : "|").append(word);
        value(name, listed.size() < 14 ? listed.c_str() : "NAME", help,
            [words, listed, &target](const std::string& text)
            {
                if (std::find(words.begin(), words.end(), text) == words.end())
                    throw bad_value{"one of " + listed};
                target = text;
            });
    }

    void count(const char* name, std::size_t& target, const char* help)
    {
        value(name, "N", help,
            [&target](const std::string& text)
            {
                target = number_from<std::size_t>(text, 1, 1'000'000'000,
                    "a whole number from 1 to 1000000000");
            });
    }

private:
    boost::program_options::options_description m_flags;
};

} // namespace core_periphery::cli

#endif
