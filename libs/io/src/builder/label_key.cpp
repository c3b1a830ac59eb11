// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/label_key.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"

#include <functional>

namespace core_periphery::io::detail
{

label_key key_of(std::string_view label)
{
    if (label.size() >= label_padding)
        return key_of_padded(label);
    char padded[label_padding] = {};
    return key_of_padded({padded, label.copy(padded, label.size())});
}

label_key hashed_key_of(std::string_view label)
{
    if (label.size() > max_label_bytes)
        fail("the label ", excerpt(label), " is longer than the limit of ",
            max_label_bytes, " bytes");
    return {std::hash<std::string_view>()(label), label_key::hashed};
}

} // namespace core_periphery::io::detail
