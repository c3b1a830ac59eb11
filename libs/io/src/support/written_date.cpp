// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "support/written_date.hpp"

#include "support/strings.hpp"

#include <utility>

namespace core_periphery::io::detail
{

namespace
{

// The position from 1 of the name that the word spells or abbreviates, or 0.
int position_of_name(
    std::string_view word, std::initializer_list<std::string_view> names)
{
    int position = 1;
    for (const std::string_view name : names)
    {
        if (word.size() >= 3 && starts_with(name, word))
            return position;
        ++position;
    }
    return 0;
}

// Hours east of Greenwich. Beyond these, one name stands for several zones.
std::optional<int> offset_of_zone(std::string_view word)
{
    static constexpr std::pair<std::string_view, int> zones[]
        = {{"z", 0}, {"utc", 0}, {"ut", 0}, {"gmt", 0}, {"cet", 1}, {"cest", 2},
            {"est", -5}, {"edt", -4}, {"cst", -6}, {"cdt", -5}, {"mst", -7},
            {"mdt", -6}, {"pst", -8}, {"pdt", -7}};
    for (const auto& [name, hours] : zones)
        if (word == name)
            return hours;
    return std::nullopt;
}

// Each read_ function returns whether what it met made sense.
class date_scanner
{
public:
    explicit date_scanner(std::string_view text) : m_text(text) { }

    std::optional<written_date> scan()
    {
        while (!m_text.empty())
            if (!read_part())
                return std::nullopt;
        if (m_date.clock)
            *m_date.clock -= m_offset.value_or(m_named_offset);
        return m_date;
    }

private:
    char next() const { return m_text.empty() ? '\0' : m_text.front(); }

    bool skip(char c)
    {
        const bool found = !m_text.empty() && m_text.front() == c;
        m_text.remove_prefix(found ? 1 : 0);
        return found;
    }

    written_number take_number(std::size_t most_digits)
    {
        written_number number;
        for (; is_digit(next()) && number.digits < most_digits; ++number.digits)
        {
            number.value = 10 * number.value + (next() - '0');
            m_text.remove_prefix(1);
        }
        return number;
    }

    bool read_part()
    {
        if (is_digit(next()))
            return read_number();
        if (is_letter(next()))
            return read_word();
        if (m_date.clock && (next() == '+' || next() == '-'))
            return read_offset();

        // Mail and JavaScript repeat the zone in words: -0800 (PST).
        if (m_offset && next() == '(' && m_text.back() == ')')
        {
            m_text = {};
            return true;
        }
        return skip('-') || skip(' ') || skip('/') || skip('.') || skip(',')
            || skip('_');
    }

    bool read_number()
    {
        const written_number number = take_number(8);
        if (is_digit(next()))
            return false;
        if (next() == ':')
            return number.digits <= 2 && read_clock(number.value);
        if (m_date.count == m_date.numbers.size())
            return false;
        if (m_date.count == 0)
            m_date.separator = next();
        m_date.numbers[m_date.count++] = number;
        return true;
    }

    // Minutes and seconds, with or without colons, after the hour.
    bool read_clock(int hour)
    {
        double clock = 3600.0 * hour;
        for (const int unit : {60, 1})
        {
            if (!skip(':') && !is_digit(next()))
                break;
            const written_number part = take_number(2);
            const int highest = unit == 1 ? 60 : 59; // A leap second.
            if (part.digits == 0 || part.value > highest)
                return false;
            clock += part.value * unit;
        }
        if (skip('.') || skip(','))
            for (double unit = 0.1; is_digit(next()); unit /= 10)
                clock += unit * take_number(1).value;
        return !std::exchange(m_date.clock, clock) && clock < 86401
            && !is_digit(next());
    }

    bool read_offset()
    {
        const int sign = next() == '-' ? -1 : 1;
        m_text.remove_prefix(1);
        const written_number hours = take_number(2);
        skip(':');
        const int minutes = take_number(2).value;
        return !std::exchange(
                   m_offset, sign * 60 * (60 * hours.value + minutes))
            && hours.digits > 0 && hours.value <= 14 && minutes < 60
            && !is_digit(next());
    }

    bool read_half_of_day(bool afternoon)
    {
        constexpr double half = 12 * 3600;
        if (!m_date.clock || *m_date.clock >= half + 3600)
            return false;
        *m_date.clock
            += (afternoon ? half : 0) - (*m_date.clock >= half) * half;
        return true;
    }

    bool set_month(int month)
    {
        return std::exchange(m_date.month, month) == 0 && month >= 1
            && month <= 12;
    }

    bool read_word()
    {
        std::size_t length = 0;
        while (length < m_text.size() && is_letter(m_text[length]))
            ++length;
        const std::string word = lower(m_text.substr(0, length));
        m_text.remove_prefix(length);

        if (word == "t")
            return is_digit(next()) && read_clock(take_number(2).value);
        if (word == "q")
        {
            m_date.is_quarter = true;
            return set_month(3 * take_number(1).value - 2);
        }
        if (word == "w")
        {
            m_date.week = take_number(2).value;
            return m_date.week > 0;
        }
        if (word == "am" || word == "pm")
            return read_half_of_day(word == "pm");
        if (const auto hours = offset_of_zone(word))
        {
            m_named_offset = 3600 * *hours;
            return true;
        }
        if (const int month = position_of_name(word,
                {"january", "february", "march", "april", "may", "june", "july",
                    "august", "september", "october", "november", "december"}))
            return set_month(month);
        return is_one_of(word, {"st", "nd", "rd", "th", "at", "of"})
            || position_of_name(word,
                   {"monday", "tuesday", "wednesday", "thursday", "friday",
                       "saturday", "sunday"})
            != 0;
    }

    std::string_view m_text;
    written_date m_date;
    std::optional<int> m_offset;
    int m_named_offset = 0;
};

} // namespace

std::optional<written_date> take_date_apart(std::string_view text)
{
    return date_scanner(text).scan();
}

} // namespace core_periphery::io::detail
