// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cells of SpreadsheetML (ECMA-376, part 1, 18.3), as their user sees them.

#include "workbooks/sheet.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <boost/locale/encoding_utf.hpp>

#include <utility>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::uint32_t sheet_rows = 1'048'576;
constexpr std::uint32_t sheet_columns = 16'384;

// _x000D_ stands for a character that XML cannot hold.
std::string without_escapes(std::string_view text)
{
    std::string plain;
    for (std::size_t at = 0; (at = text.find("_x")) != std::string_view::npos;)
    {
        const std::string_view digits = text.substr(at + 2, 4);
        const char* const end = digits.data() + digits.size();
        std::uint16_t unit = 0;
        const bool is_escape = at + 6 < text.size() && text[at + 6] == '_'
            && std::from_chars(digits.data(), end, unit, 16).ptr == end
            && (unit < 0xD800 || unit > 0xDFFF);
        plain += text.substr(0, is_escape ? at : at + 1);
        if (is_escape && unit != 0)
            plain += boost::locale::conv::utf_to_utf<char>(&unit, &unit + 1);
        text.remove_prefix(at + (is_escape ? 7 : 1));
    }
    return plain += text;
}

// Joins the runs of a string, less the reading aids of Japanese.
class rich_text
{
public:
    void open(const xml_element& element)
    {
        m_in_text = element.name == "t" && element.parent != "rPh";
    }

    void close(std::string_view text)
    {
        if (std::exchange(m_in_text, false))
            m_text += without_escapes(text);
        if (m_text.size() > max_line_bytes)
            fail("a cell is longer than the limit of ", max_line_bytes >> 20,
                " MiB");
    }

    std::string take() { return std::exchange(m_text, {}); }

private:
    std::string m_text;
    bool m_in_text = false;
};

struct shared_strings_reader : xml_handler
{
    explicit shared_strings_reader(text_pool& to) : texts(to) { }

    void open(const xml_element& element) override { string.open(element); }

    void close(std::string_view name, std::string_view text) override
    {
        string.close(text);
        if (name == "si")
            texts.add(string.take());
    }

    text_pool& texts;
    rich_text string;
};

struct cell_place
{
    std::uint32_t row = 0;
    std::uint32_t column = 0;
};

// A1 is row 0 and column 0.
cell_place place_of(std::string_view reference)
{
    std::uint32_t column = 0;
    std::string_view rest = reference;
    for (; !rest.empty() && is_letter(rest[0]) && column <= sheet_columns;
         rest.remove_prefix(1))
        column = 26 * column + rest[0] % 32;
    const std::uint64_t row = to_integer(rest).value_or(0);
    if (column == 0 || column > sheet_columns || row == 0 || row > sheet_rows)
        fail("a sheet has no cell ", excerpt(reference));
    return {static_cast<std::uint32_t>(row - 1), column - 1};
}

class sheet_reader : public xml_handler
{
public:
    explicit sheet_reader(const workbook_parts& parts)
        : m_parts(parts), m_cells(parts.texts)
    {
    }

    cell_table finish()
    {
        if (m_parts.asks_for_calculation
            && m_formulas == m_uncalculated + m_zeros)
            m_uncalculated = m_formulas;
        if (m_uncalculated != 0)
            m_cells.doubt
                = concat("the sheet has ", counted(m_uncalculated, "formula"),
                    " that the program which wrote it did not calculate; open "
                    "the workbook in Excel, and save it again");
        return std::move(m_cells);
    }

private:
    void open(const xml_element& element) override
    {
        m_string.open(element);
        if (element.name == "row")
        {
            const auto number = element.find("r");
            m_place = place_of(concat("A",
                number ? std::string(*number)
                       : std::to_string(m_next_row + 1)));
            m_next_row = m_place.row + 1;
        }
        else if (element.name == "c")
        {
            if (const auto reference = element.find("r"))
                m_place = place_of(*reference);
            m_type = element.find("t").value_or("n");
            m_style = to_integer(element.find("s").value_or("")).value_or(0);
            m_has_formula = false;
            m_value.clear();
        }
        else if (element.name == "f" && element.parent == "c")
            m_has_formula = true;
        else if (element.name == "mergeCell")
            merge(element.get("ref"));
    }

    void close(std::string_view name, std::string_view text) override
    {
        m_string.close(text);
        if (name == "v")
            m_value = text;
        else if (name == "sheetData")
            m_cells.sort();
        else if (name == "c")
        {
            add_cell();
            if (m_place.column++ == sheet_columns)
                fail("a row has more cells than a sheet has columns");
        }
    }

    void add_cell()
    {
        const auto [row, column] = m_place;
        if (m_has_formula)
        {
            ++m_formulas;
            m_zeros += m_value == "0" ? 1 : 0;
            m_uncalculated += m_value.empty() && m_type == "n" ? 1 : 0;
        }
        if (const std::string own = m_string.take();
            m_value.empty() || !own.empty())
            m_cells.set(row, column, own);
        else if (m_type == "s")
        {
            const auto number = to_integer(trim(m_value));
            if (!number || *number >= m_parts.shared_strings)
                fail("a cell names the shared string ", excerpt(m_value),
                    ", which the workbook lacks");
            m_cells.share(row, column, static_cast<std::uint32_t>(*number));
        }
        else if (m_type == "b")
            m_cells.set(row, column,
                is_one_of(m_value, {"0", "false"}) ? "FALSE" : "TRUE");
        else if (m_type == "n")
            m_cells.set(row, column,
                shown_number(trim(m_value),
                    m_style < m_parts.styles.size() ? m_parts.styles[m_style]
                                                    : number_format(),
                    m_parts.from_1904));
        else // a formula's text, an error, or a date that is ISO 8601 already
            m_cells.set(row, column, without_escapes(m_value));
    }

    // A cell merged down a column shows in each of its rows. One that is merged
    // across is a title.
    void merge(std::string_view range)
    {
        const std::size_t colon = range.find(':');
        if (colon == std::string_view::npos)
            return;
        const cell_place first = place_of(range.substr(0, colon));
        const cell_place last = place_of(range.substr(colon + 1));
        if (first.column == last.column)
            m_cells.fill_down(first.row, first.column, last.row);
    }

    const workbook_parts& m_parts;
    cell_table m_cells;
    cell_place m_place;
    std::uint32_t m_next_row = 0;
    std::string m_type;
    std::uint64_t m_style = 0;
    std::string m_value;
    rich_text m_string;
    bool m_has_formula = false;
    std::uint64_t m_formulas = 0;
    std::uint64_t m_zeros = 0; // among the formulas
    std::uint64_t m_uncalculated = 0;
};

} // namespace

void read_shared_strings(text_input& in, workbook_parts& parts)
{
    shared_strings_reader reader(*parts.texts);
    parse_xml(in, "sst", reader);
    parts.shared_strings = parts.texts->size();
}

cell_table read_sheet(text_input& in, const workbook_parts& parts)
{
    sheet_reader reader(parts);
    parse_xml(in, "worksheet", reader);
    return reader.finish();
}

} // namespace core_periphery::io::detail
