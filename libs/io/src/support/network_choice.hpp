// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Words for a file that holds several networks.

#ifndef CORE_PERIPHERY_IO_SRC_SUPPORT_NETWORK_CHOICE_HPP
#define CORE_PERIPHERY_IO_SRC_SUPPORT_NETWORK_CHOICE_HPP

#include <string>
#include <vector>

namespace core_periphery::io::detail
{

constexpr std::string_view how_to_choose
    = "choose with --network and a name or number";

// Whether --network means the network of this name and position from 0. A
// whole number is always a position.
bool is_chosen(
    std::string_view choice, std::string_view name, std::size_t position);

// Fails with the list, as no choice was made or none fits.
[[noreturn]] void fail_to_choose(std::string_view choice,
    const std::vector<std::string>& names, std::string_view noun = "network");

} // namespace core_periphery::io::detail

#endif
