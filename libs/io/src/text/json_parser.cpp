// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/json_parser.hpp"

#include "support/strings.hpp"
#include "text/character_input.hpp"
#include "text/first_words.hpp"

#include <nlohmann/json.hpp>

#include <cmath>
#include <istream>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

using nlohmann::json;

// Hands over one character at a time, which keeps the input's line exact, and
// puts quotes round the NaN and Infinity that Python writes.
class json_characters : public std::streambuf
{
public:
    explicit json_characters(text_input& in) : m_in(in) { }

private:
    int_type underflow() override
    {
        const char c = m_in.peek();
        if (c == '\0')
            return traits_type::eof();
        m_next.assign(1, m_in.take());
        if (!m_in_string
            && (c == 'N' || c == 'I' || (c == '-' && m_in.peek() == 'I')))
            quote_constant();
        else if (!std::exchange(
                     m_escaped, m_in_string && !m_escaped && c == '\\')
            && c == '"')
            m_in_string = !m_in_string;
        m_length = m_in_string || is_digit(c) ? m_length + 1 : 0;
        if (m_length > max_line_bytes)
            fail("a string or number is longer than the limit of ",
                max_line_bytes >> 20, " MiB");
        setg(m_next.data(), m_next.data(), m_next.data() + m_next.size());
        return traits_type::to_int_type(m_next.front());
    }

    void quote_constant()
    {
        while (is_letter(m_in.peek()))
            m_in.take_into(m_next);
        if (is_one_of(m_next, {"NaN", "Infinity", "-Infinity"}))
            m_next = '"' + m_next + '"';
    }

    character_input m_in;
    std::string m_next;
    std::size_t m_length = 0;
    bool m_in_string = false;
    bool m_escaped = false;
};

class json_events : public json::json_sax_t
{
public:
    explicit json_events(json_handler& handler) : m_handler(handler) { }

    bool null() override { return value("", false); }
    bool boolean(bool set) override
    {
        return value(set ? "true" : "false", false);
    }
    bool number_integer(number_integer_t number) override
    {
        return value(std::to_string(number), true);
    }
    bool number_unsigned(number_unsigned_t number) override
    {
        return value(std::to_string(number), true);
    }

    bool number_float(double number, const std::string& text) override
    {
        if (std::abs(number) < 1e15 && number == std::floor(number))
            return number_integer(static_cast<number_integer_t>(number));
        return value(text, true);
    }

    bool string(std::string& text) override
    {
        if (text.find('\0') != std::string::npos)
            fail("a string holds the character \\u0000");
        return value(text, false);
    }

    bool binary(binary_t&) override { return false; }

    bool key(std::string& name) override
    {
        m_key = name;
        return true;
    }

    bool start_object(std::size_t) override { return open(false); }
    bool start_array(std::size_t) override { return open(true); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool parse_error(
        std::size_t, const std::string&, const json::exception& error) override
    {
        std::string_view cause = error.what();
        if (contains(cause, "unexpected end of input"))
            fail("the file is cut short: the JSON is not closed");
        // What is cut off gives the position, and quotes the file at any
        // length.
        cause = cause.substr(0, cause.find("; last read"));
        cause.remove_prefix(
            cause.find(contains(cause, " - ") ? "- " : "] ") + 2);
        fail("the JSON is malformed: ", cause.substr(0, 100));
    }

private:
    bool value(const std::string& text, bool is_number)
    {
        m_handler.value(std::exchange(m_key, {}), text, is_number);
        return true;
    }

    bool open(bool is_array)
    {
        check_nesting(++m_depth);
        m_handler.open(std::exchange(m_key, {}), is_array);
        return true;
    }

    bool close()
    {
        --m_depth;
        m_handler.close();
        return true;
    }

    json_handler& m_handler;
    std::string m_key;
    std::size_t m_depth = 0;
};

// Within one JSON value, a comma would stand between the brackets.
bool is_json_lines(std::string_view start)
{
    start = skip_space(start);
    const std::string_view first = trim(take_line(start));
    return first.size() > 1 && first.find_last_of("}]") == first.size() - 1
        && starts_with(skip_space(start), first.substr(0, 1));
}

} // namespace

void parse_json(text_input& in, json_handler& handler)
{
    const bool by_lines = is_json_lines(in.peek());
    json_characters characters(in);
    std::istream stream(&characters);
    json_events events(handler);
    if (!by_lines)
    {
        json::sax_parse(stream, &events);
        return;
    }
    events.start_array(0);
    for (int c = 0; (c = characters.sgetc()) != EOF;)
        if (c == ' ' || c == '\t' || c == '\n')
            characters.sbumpc();
        else
            json::sax_parse(stream, &events, json::input_format_t::json, false);
    events.end_array();
}

} // namespace core_periphery::io::detail
