// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Makes the rows of the option table, each with a check of its value.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_OPTION_VALUES_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_OPTION_VALUES_HPP

#include <core_periphery/analysis/message.hpp>
#include <core_periphery/analysis/option_table.hpp>

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <charconv>

namespace core_periphery::analysis
{

using given_text = const std::string&;

// Thrown by a check, with what the value should have been.
struct bad_value
{
    std::string expected;
};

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

class option_group
{
public:
    using setter = std::function<void(job&, const std::string&)>;

    option_group(std::vector<option>& table, option::topic about)
        : m_table(table), m_about(about)
    {
    }

    void toggle(const char* name, const char* help, void (*switch_on)(job&))
    {
        m_table.push_back({name, m_about, option::kind::toggle, "", help,
            [switch_on, name, about = m_about](job& to, const option::values&)
            {
                switch_on(to);
                record(to, about, {name, true});
            }});
    }

    void value(const char* name, const std::string& placeholder,
        const std::string& help, const setter& set)
    {
        add(name, option::kind::value, placeholder, help, set);
    }

    // Calls append for each item.
    void list(const char* name, const char* placeholder, const char* help,
        const setter& append)
    {
        add(name, option::kind::list, placeholder, help, append);
    }

    // An empty help lists the words.
    void choice(const char* name, const std::vector<std::string>& words,
        const std::string& help, const setter& set)
    {
        const std::string listed = boost::join(words, "|");
        value(name, listed.size() < 14 ? listed : "NAME",
            help.empty() ? boost::join(words, ", ") : help,
            [words, listed, set](job& to, const std::string& text)
            {
                if (std::count(words.begin(), words.end(), text) == 0)
                    throw bad_value{"one of " + listed};
                set(to, text);
            });
    }

    void count(const char* name, const char* help, std::size_t& (*field)(job&))
    {
        value(name, "N", help,
            [field](job& to, const std::string& text)
            {
                field(to) = number_from<std::size_t>(text, 1, 1'000'000'000,
                    "a whole number from 1 to 1000000000");
            });
    }

private:
    // The analysis never sees the reading options, so it is told of them.
    static void record(job& to, option::topic about, named_value given)
    {
        if (about != option::topic::reading)
            return;
        std::vector<named_value>& all = to.asked.read_with;
        const auto earlier = std::find_if(all.begin(), all.end(),
            [&](const named_value& each) { return each.name == given.name; });
        (earlier == all.end() ? all.emplace_back() : *earlier)
            = std::move(given);
    }

    void add(const char* name, option::kind takes,
        const std::string& placeholder, const std::string& help,
        const setter& set)
    {
        const auto checked
            = [=, about = m_about](job& to, const option::values& given)
        {
            if (takes == option::kind::value ? given.size() != 1
                                             : given.empty())
                throw bad_settings(setting{name} + " needs a value");
            for (const std::string& text : given)
                try
                {
                    if (text.empty())
                        throw bad_value{"a value"};
                    set(to, text);
                    record(to, about, {name, text});
                }
                catch (const bad_value& fault)
                {
                    throw bad_settings(setting{name} + " needs "
                        + fault.expected + ", not '" + text + "'");
                }
        };
        m_table.push_back({name, m_about, takes, placeholder, help, checked});
    }

    std::vector<option>& m_table;
    option::topic m_about;
};

void add_reading_options(option_group group);

} // namespace core_periphery::analysis

#endif
