// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The tokens of Graphviz's DOT language.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_DOT_TOKENS_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_DOT_TOKENS_HPP

#include "text/character_input.hpp"

namespace core_periphery::io::detail
{

class dot_tokens
{
public:
    explicit dot_tokens(text_input& in) : m_in(in) { advance(); }

    bool at_end() const { return m_kind == kind::end; }
    bool at_id() const
    {
        return m_kind == kind::word || m_kind == kind::string;
    }

    // Whether the next token is this symbol or keyword.
    bool at(std::string_view text) const;

    // Takes it if so.
    bool accept(std::string_view text);

    void expect(std::string_view text);
    std::string take_id();

    std::uint64_t line() const { return m_in.line(); }

    [[noreturn]] void fail_expecting(std::string_view what) const;

private:
    enum class kind
    {
        word,
        string,
        symbol,
        end
    };

    void advance();
    void skip_space();
    void read_quoted();
    void read_html();

    character_input m_in;
    kind m_kind = kind::end;
    std::string m_text;
};

} // namespace core_periphery::io::detail

#endif
