// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "support/network_choice.hpp"

#include "support/failure.hpp"
#include "support/numbers.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

bool is_chosen(
    std::string_view choice, std::string_view name, std::size_t position)
{
    const auto number = to_integer(choice);
    return number ? *number == position + 1 : choice == name;
}

void fail_to_choose(std::string_view choice,
    const std::vector<std::string>& names, std::string_view noun)
{
    constexpr std::size_t most_listed = 100;
    std::string list;
    for (std::size_t i = 0; i < std::min(names.size(), most_listed); ++i)
    {
        // The end of a path tells more than its start.
        std::string_view name = names[i];
        while (name.size() > 60 && name.find('/') != std::string_view::npos)
            name.remove_prefix(name.find('/') + 1);
        list += concat(i == 0 ? "" : ", ", i + 1, " ",
            name.empty() ? "(unnamed)" : excerpt(name));
    }
    fail_at(0,
        choice.empty() ? ""
                       : concat("--network ", excerpt(choice),
                           " does not pick one ", noun, "; "),
        "the file holds ", counted(names.size(), noun), "; ", how_to_choose,
        ": ", list, names.size() > most_listed ? ", and more" : "");
}

} // namespace core_periphery::io::detail
