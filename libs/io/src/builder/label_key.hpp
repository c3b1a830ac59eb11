// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A label in twelve bytes, to be compared without following a pointer.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_KEY_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_KEY_HPP

#include "support/integer_scan.hpp"
#include "support/strings.hpp"

#include <cstdint>
#include <string_view>

namespace core_periphery::io::detail
{

// A short text is its own key, filled up with zeros. For any other label the
// tail says what the head is: its value as an integer, or a hash of its text.
// Only labels with a hash can share a key.
struct label_key
{
    static constexpr std::size_t longest_text = 12;
    static constexpr std::uint32_t integer = 0xFFFFFFFF;
    static constexpr std::uint32_t hashed = 0xFFFFFFFE;

    std::uint64_t head;
    std::uint32_t tail;
};

// key_of_padded may load this many bytes from the start of a label.
constexpr std::size_t label_padding = 16;

// These fail for a label that is too long.
label_key key_of(std::string_view label);
label_key hashed_key_of(std::string_view label);

inline label_key key_of_padded(std::string_view label)
{
    if (label.empty())
        return {0, 0};
    if (std::uint64_t value = 0;
        is_digit(label.front()) && scan_integer(label, value))
        return {value, label_key::integer};
    // Those last bytes could be taken for the filling, or for a special tail.
    if (label.size() > label_key::longest_text || label.back() == '\0'
        || label.back() == '\xFF')
        return hashed_key_of(label);

    const auto first_bytes = [](const char* at, std::size_t count)
    { return load_eight_bytes(at) & (~std::uint64_t(0) >> (64 - 8 * count)); };
    if (label.size() <= 8)
        return {first_bytes(label.data(), label.size()), 0};
    return {load_eight_bytes(label.data()),
        static_cast<std::uint32_t>(
            first_bytes(label.data() + 8, label.size() - 8))};
}

} // namespace core_periphery::io::detail

#endif
