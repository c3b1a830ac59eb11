// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_ARRAYS_NPY_HEADER_HPP
#define CORE_PERIPHERY_IO_SRC_ARRAYS_NPY_HEADER_HPP

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace core_periphery::io::detail
{

// One of NumPy's plain types, or one field of a structured type.
struct npy_field
{
    std::string name;
    char kind = 'f'; // b, i, u, f, S for bytes or U for Unicode
    std::size_t bytes = 0;
    std::size_t offset = 0; // within an item
    bool big_endian = false;

    bool is_text() const { return kind == 'S' || kind == 'U'; }

    // As a table would have it, so 3 for 3.0.
    std::string text(const char* item) const;
};

struct npy_header
{
    std::vector<npy_field> fields; // one, unless the type is structured
    bool structured = false;
    bool fortran_order = false; // whether the first index runs fastest
    std::vector<std::uint64_t> shape;
    std::uint64_t items = 1;
    std::size_t item_bytes = 0;

    // Why the type cannot be read, or empty.
    std::string refusal;

    bool is_numeric() const
    {
        return refusal.empty() && !structured && !fields[0].is_text();
    }

    // As Python prints it, such as (3, 4).
    std::string shown_shape() const;
};

// From the Python dictionary at the start of an .npy file.
npy_header parse_npy_header(std::string_view dictionary);

} // namespace core_periphery::io::detail

#endif
