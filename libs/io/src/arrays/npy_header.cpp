// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The format of numpy.lib.format, versions 1 to 3.

#include "arrays/npy_header.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <boost/locale/encoding_utf.hpp>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

std::uint64_t unsigned_at(const char* at, std::size_t bytes, bool big_endian)
{
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < bytes; ++i)
        value = value << 8
            | static_cast<unsigned char>(at[big_endian ? i : bytes - 1 - i]);
    return value;
}

float from_half_precision(std::uint64_t bits)
{
    const int exponent = static_cast<int>(bits >> 10 & 0x1F);
    const auto fraction = static_cast<float>(bits & 0x3FF);
    const float size = exponent == 0 ? std::ldexp(fraction, -24)
        : exponent != 0x1F ? std::ldexp(1024 + fraction, exponent - 25)
        : fraction == 0    ? HUGE_VALF
                           : NAN;
    return bits >> 15 != 0 ? -size : size;
}

// The fewest digits that give the same number in its own precision.
template <class Real>
std::string real_text(Real value)
{
    if (std::isnan(value))
        return "NaN";
    char text[32];
    const bool is_whole = std::abs(value) < 1e18 && value == std::floor(value);
    return is_whole
        ? std::to_string(static_cast<std::int64_t>(value))
        : std::string(text, std::to_chars(text, std::end(text), value).ptr);
}

template <class Real, class Bits>
Real real_of(Bits bits)
{
    Real value = 0;
    std::memcpy(&value, &bits, sizeof value);
    return value;
}

class npy_dictionary
{
public:
    explicit npy_dictionary(std::string_view text) : m_rest(text) { }

    npy_header parse()
    {
        bool has_shape = false;
        expect('{');
        for (; !accept('}'); accept(','))
        {
            const std::string_view key = take_string();
            expect(':');
            if (key == "descr")
                take_type();
            else if (key == "fortran_order")
                m_header.fortran_order = take_atom() == "True";
            else if (key == "shape" && !std::exchange(has_shape, true))
                take_shape();
            else
                fail_as_damaged();
            // What follows a type that is not understood may not be either.
            if (!m_header.refusal.empty())
                return m_header;
        }
        if (!has_shape || m_header.fields.empty() || m_header.item_bytes == 0)
            fail_as_damaged();
        return m_header;
    }

private:
    [[noreturn]] static void fail_as_damaged()
    {
        fail_at(0, "the header of this NumPy array is damaged; save it again");
    }

    bool accept(char c)
    {
        m_rest = trim(m_rest);
        const bool found = starts_with(m_rest, {&c, 1});
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    void expect(char c)
    {
        if (!accept(c))
            fail_as_damaged();
    }

    std::string_view take_until(const char* ends)
    {
        const std::string_view taken
            = m_rest.substr(0, m_rest.find_first_of(ends));
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    std::string_view take_atom() { return trim(take_until(",)}")); }

    std::string_view take_string()
    {
        accept('u'); // as Python 2 wrote
        const char* const quote = accept('"') ? "\"" : "'";
        if (*quote == '\'')
            expect('\'');
        const std::string_view text = take_until(quote);
        expect(*quote);
        return text;
    }

    void take_shape()
    {
        for (expect('('); !accept(')'); accept(','))
        {
            std::string_view word = take_atom();
            word.remove_suffix(ends_with(word, "L") ? 1 : 0);
            const auto size = to_integer(word);
            if (!size)
                fail_as_damaged();
            if (*size > max_declared_edges
                    / std::max<std::uint64_t>(m_header.items, 1))
                fail_at(0, "the array has more entries than the limit of ",
                    max_declared_edges);
            m_header.shape.push_back(*size);
            m_header.items *= *size;
        }
    }

    void take_type()
    {
        if (!m_header.fields.empty())
            fail_as_damaged();
        m_header.structured = accept('[');
        if (!m_header.structured)
            return add_field("", take_string());
        for (; m_header.refusal.empty() && !accept(']'); accept(','))
        {
            expect('(');
            const std::string_view name = take_string();
            expect(',');
            if (!accept('['))
                add_field(name, take_string());
            if (m_header.refusal.empty() && !accept(')'))
                m_header.refusal
                    = "the array's fields are arrays or records themselves; "
                      "save the columns of the edges alone";
        }
    }

    // From a type such as <f8.
    void add_field(std::string_view name, std::string_view type)
    {
        if (type.size() < 2)
            fail_as_damaged();
        const char kind = type[1];
        const std::uint64_t count
            = to_integer(type.substr(2)).value_or(max_label_bytes + 1);
        const std::size_t bytes = kind == 'U' ? 4 * count : count;
        const bool is_word
            = bytes == 1 || bytes == 2 || bytes == 4 || bytes == 8;
        const bool is_padding
            = kind == 'V' && m_header.structured && name.empty();
        if (kind == 'O')
            m_header.refusal = "the array holds pickled Python objects, which "
                               "could run code when "
                               "read; if you trust it, load it with "
                               "allow_pickle=True, and save "
                               "numbers with numpy.save or a sparse matrix "
                               "with scipy.sparse.save_npz";
        else if (kind == 'S' || kind == 'U' || is_padding
                ? count > max_label_bytes
                : !is_word || !contains(bytes == 1 ? "biu" : "iuf", {&kind, 1}))
            m_header.refusal = concat("the array's type ", excerpt(type),
                " is not read; convert it with astype to real numbers or to "
                "short strings");
        else if (!is_padding)
            m_header.fields.push_back({std::string(name), kind, bytes,
                m_header.item_bytes, type[0] == '>'});
        m_header.item_bytes += bytes;
    }

    std::string_view m_rest;
    npy_header m_header;
};

} // namespace

std::string npy_field::text(const char* item) const
{
    const char* const at = item + offset;
    if (kind == 'S')
        return {at, std::find(at, at + bytes, '\0')};
    if (kind == 'U')
    {
        std::u32string wide;
        for (std::size_t i = 0; i < bytes; i += 4)
            wide += static_cast<char32_t>(unsigned_at(at + i, 4, big_endian));
        return boost::locale::conv::utf_to_utf<char>(wide.c_str());
    }
    const std::uint64_t bits = unsigned_at(at, bytes, big_endian);
    if (kind == 'f')
        return bytes == 8 ? real_text(real_of<double>(bits))
            : bytes == 4
            ? real_text(real_of<float>(static_cast<std::uint32_t>(bits)))
            : real_text(from_half_precision(bits));
    const std::uint64_t sign = std::uint64_t(1) << (8 * bytes - 1);
    if (kind == 'i' && (bits & sign) != 0)
        return concat("-", sign - (bits - sign));
    return std::to_string(bits);
}

std::string npy_header::shown_shape() const
{
    std::string text;
    for (const std::uint64_t size : shape)
        text += concat(text.empty() ? "" : ", ", size);
    return concat("(", text.substr(0, 100), shape.size() == 1 ? ",)" : ")");
}

npy_header parse_npy_header(std::string_view dictionary)
{
    return npy_dictionary(dictionary).parse();
}

} // namespace core_periphery::io::detail
