// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The settings and the reading options by name, for a program that is given
// them as text.

#ifndef CORE_PERIPHERY_ANALYSIS_OPTION_TABLE_HPP
#define CORE_PERIPHERY_ANALYSIS_OPTION_TABLE_HPP

#include <core_periphery/analysis/settings.hpp>
#include <core_periphery/io/read_options.hpp>

namespace core_periphery::analysis
{

struct job
{
    io::read_options reading;
    settings asked;
};

struct option
{
    enum class topic
    {
        method,
        trust,
        // These concern files alone.
        reading,
        weights,
        layers,
        general,
        time
    };

    enum class kind
    {
        // Takes no value, and is switched on.
        toggle,
        value,
        list
    };

    using values = std::vector<std::string>;

    // Such as "min_weight".
    std::string name;
    topic about;
    kind takes;
    // Stands for the value in a list of options, such as "W".
    std::string placeholder;
    std::string help;
    // Throws bad_settings for a value that it does not take. Combinations are
    // for validate().
    std::function<void(job&, const values&)> set;
};

const std::vector<option>& option_table();

// As validate(settings), and that the reading suits them.
void validate(const job& whole);

} // namespace core_periphery::analysis

#endif
