// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Excel's .xlsx: what its cells show, and which sheets are read.

#include "containers.hpp"
#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(workbooks)

using namespace reading;

namespace
{

io::read_options sheet(const char* name)
{
    return with(&io::read_options::network_name, name);
}

// The label that a cell gives as the target of an edge.
std::string shown(const std::string& cell, const workbook_extras& extras = {})
{
    const io::network net
        = read(workbook_of({{"S",
                               "<sheetData><row><c t='str'><v>from</v></c><c "
                               "t='str'><v>to</v></c></row>"
                               "<row><c t='str'><v>a</v></c>"
                                   + cell + "</row></sheetData>"}},
            extras));
    return net.labels[1];
}

std::string shown_as(const std::string& code, const std::string& number,
    const char* settings = "")
{
    return shown("<c s='1'><v>" + number + "</v></c>",
        {"",
            "<numFmts><numFmt numFmtId='164' formatCode='" + code
                + "'/></numFmts>"
                  "<cellStyleXfs><xf "
                  "numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf "
                  "numFmtId='164'/></cellXfs>",
            settings});
}

} // namespace

BOOST_AUTO_TEST_CASE(cells_are_as_their_user_sees_them)
{
    BOOST_TEST(shown("<c t='s'><v>1</v></c>",
                   {"<si><t>x</t></si><si><r><t>Lee, "
                    "</t></r><r><t>\"A\"</t></r><rPh><t>ri</t></rPh></si>"})
        == "Lee, \"A\"");
    for (const auto& [cell, text] :
        {std::pair("<c t='inlineStr'><is><t>b_x00E9__x005F_x0041_</t></is></c>",
             "bé_x0041_"),
            {"<c t='str'><f>A2&amp;1</f><v>a1</v></c>", "a1"},
            {"<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>", "0.3"},
            {"<c><v>3.639E3</v></c>", "3639"},
            {"<c><v>1234567890123456789</v></c>", "1234567890123456789"},
            {"<c t='b'><v>1</v></c>", "TRUE"},
            {"<c t='d'><v>2020-01-02T03:04:05</v></c>", "2020-01-02T03:04:05"}})
        BOOST_TEST(shown(cell) == text);
    BOOST_TEST(shown_as("000", "7") == "007");
    for (const char* code :
        {"0.0 \"days\"", "[Red]0\\d", "General", "0.00E+00", "[h]:mm"})
        BOOST_TEST(shown_as(code, "61.25") == "61.25", code);
}

// The serial numbers are the examples of ECMA-376, and 2020's first day.
BOOST_AUTO_TEST_CASE(dates_are_iso_text)
{
    BOOST_TEST(shown_as("dd/mm/yy", "1") == "1900-01-01");
    BOOST_TEST(shown_as("d-mmm", "61") == "1900-03-01");
    BOOST_TEST(shown_as("[$-409]mmmm;@", "38749") == "2006-02-01");
    BOOST_TEST(shown_as("yyyy", "2958465") == "9999-12-31");
    BOOST_TEST(shown_as("yyyy", "1E300") == "1e+300");
    BOOST_TEST(
        shown_as("d", "37287", "<workbookPr date1904='1'/>") == "2006-02-01");
    BOOST_TEST(shown_as("m/d/yy h:mm", "43831.99999999999") == "2020-01-02");
    BOOST_TEST(shown_as("m/d/yy h:mm", "43831.75") == "2020-01-01T18:00:00");
    BOOST_TEST(shown_as("h:mm", "0.5") == "12:00:00");

    const io::network dated = read(
        workbook_of({{"S",
                        "<sheetData><row><c><v>1</v></c><c><v>2</v></c><c "
                        "s='1'><v>43831.5</v></c></row></sheetData>"}},
            {"", "<cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs>"}),
        with(&io::read_options::time_column, "3"));
    BOOST_TEST(dated.dated);
    BOOST_TEST(dated.layers[0].times == std::vector<double>{1577880000});
}

BOOST_AUTO_TEST_CASE(a_sheet_is_read_as_its_csv)
{
    for (const std::string table : {"Source|Target|Weight\na|b|2\n\nb|c|3\n",
             "|a|b|c\na||1|\nb|1||2\nc||2|\n", "1|2\n2|3\n3|1\n"})
    {
        std::string csv = table;
        std::replace(csv.begin(), csv.end(), '|', ',');
        BOOST_TEST(outcome(workbook_of({{"S", sheet_rows(table)}}), weights())
            == outcome(csv, weights()));
    }
    // Away from the corner, out of order, and with a cell merged down.
    const std::string placed
        = "<sheetData><row r='5'><c r='AB5'><v>3</v></c></row>"
          "<row r='3'><c r='AA3' t='str'><v>from</v></c><c "
          "t='str'><v>to</v></c></row>"
          "<row><c r='AA4'><v>1</v></c><c><v>2</v></c><c r='AZ4' "
          "s='3'/></row></sheetData>"
          "<mergeCells><mergeCell ref='AA4:AA5'/></mergeCells>";
    BOOST_TEST(outcome(workbook_of({{"S", placed}})) == "1,2,3 | 1-2 1-3");
    BOOST_TEST(outcome(workbook_of({{"S", sheet_rows("a;b\nb;c\n")}}))
        == "a,b,c | a-b b-c");
    BOOST_TEST(has(
        outcome(workbook_of({{"S", sheet_rows("from|to|weight\n\n\na|b|x\n")}}),
            weights()),
        "in/S:4: "));
}

BOOST_AUTO_TEST_CASE(formulas_that_were_never_calculated_draw_a_warning)
{
    const auto notes_on = [](const std::string& value, const char* settings)
    {
        return notes(read(workbook_of(
            {{"S",
                "<sheetData><row><c><v>1</v></c><c><v>2</v></c><c><f>1+1</f>"
                    + value + "</c></row></sheetData>"}},
            {"", "", settings})));
    };
    constexpr auto asked = "<calcPr fullCalcOnLoad='1'/>";
    BOOST_TEST(has(notes_on("<v/>", ""), "warning: the sheet has 1 formula"));
    BOOST_TEST(
        has(notes_on("<v>0</v>", asked), "warning: the sheet has 1 formula"));
    BOOST_TEST(!has(notes_on("<v>0</v>", ""), "formula"));
    BOOST_TEST(!has(notes_on("<v>2</v>", asked), "formula"));
}

BOOST_AUTO_TEST_CASE(sheets_are_chosen_by_their_names)
{
    const std::string first = sheet_rows("from|to\n1|2\n");
    const std::string second = sheet_rows("from|to\n2|3\n");
    const std::string nodes = sheet_rows("Id|Label\n1|a, b\n2|c\n3|d\n");
    const std::string years = workbook_of({{"2019", first}, {"2020", second}});
    BOOST_TEST(outcome(years)
        == "in: the file holds 2 sheets; choose with --network and a name or "
           "number: 1 \"2019\", 2 \"2020\"");
    for (const char* name : {"2", "2020"})
        BOOST_TEST(outcome(years, sheet(name)) == "2,3 | 2-3");
    BOOST_TEST(has(outcome(years, sheet("3")), "does not pick one sheet"));
    BOOST_TEST(
        outcome(archive_of({{"y.xlsx", years}, {"readme", ""}}), sheet("2020"))
        == "2,3 | 2-3");

    const std::string one = workbook_of(
        {{"Notes", first}, {".h", first}, {"Data", second}, {"Sheet3", ""}});
    BOOST_TEST(outcome(one) == "2,3 | 2-3");
    BOOST_TEST(outcome(one, sheet(".h")) == "1,2 | 1-2");
    BOOST_TEST(has(outcome(one, sheet("sheet3")), "is empty"));
    BOOST_TEST(has(outcome(workbook_of({{"S", ""}})), "empty or hidden"));

    BOOST_TEST(outcome(workbook_of(
                   {{"Nodes", nodes}, {"Chart", second}, {"Edge list", first}}))
        == "a, b,c,d | a, b-c");
    const std::string pairs = workbook_of(
        {{"edges 1", first}, {"nodes 1", nodes}, {"edges 2", second}});
    BOOST_TEST(outcome(pairs, sheet("edges 1")) == "a, b,c,d | a, b-c");
    BOOST_TEST(outcome(pairs, sheet("edges 2")) == "2,3 | 2-3");
}

BOOST_AUTO_TEST_CASE(nodexl)
{
    const io::network net = read(
        workbook_of(
            {{"Edges",
                 sheet_rows(
                     "||Visual Properties||Other Columns\nVertex 1|Vertex "
                     "2|Color|ID|Edge Weight\na|b||3|2\nb|c||4|5\n")},
                {"Vertices",
                    sheet_rows("|Labels\nVertex|Label|ID\nc|C|3\nLee, "
                               "Ann||4\nb|B|5\na|A|6\n")},
                {"Group Vertices", sheet_rows("Group|Vertex\nG1|a\n")},
                {"Group Edges", sheet_rows("Group 1|Group 2\nG1|G1\n")}}),
        weights());
    BOOST_TEST(spelled(net) == "c,Lee, Ann,b,a | a-b=2 b-c=5");
    BOOST_TEST(!has(notes(net), "warning"), notes(net));
}

BOOST_AUTO_TEST_CASE(vertices_may_be_a_workbook_of_their_own)
{
    const scratch_folder folder;
    const members files = {
        {"edges.xlsx", workbook_of({{"Sheet1", sheet_rows("from|to\n1|2\n")}})},
        {"nodes.xlsx",
            workbook_of(
                {{"Sheet1", sheet_rows("Id|Label\n1|a\n2|b\n3|c\n")}})}};
    const std::string edges = folder.write(files[0].first, files[0].second);
    const std::string nodes = folder.write(files[1].first, files[1].second);
    BOOST_TEST(spelled(io::read_layers({edges, nodes})) == "a,b,c | a-b");
    BOOST_TEST(outcome("1 2\n", with(&io::read_options::vertex_table, nodes))
        == "a,b,c | a-b");
    BOOST_TEST(outcome(archive_of(files)) == "a,b,c | a-b");
}

BOOST_AUTO_TEST_CASE(faults_are_named)
{
    for (const auto& [row, error] :
        {std::pair("<c t='s'><v>0</v></c>", "shared string \"0\""),
            {"<c r='XFE1'/>", "no cell \"XFE1\""}, {"<c r='A0'/>", "no cell"},
            {"<c>", "malformed"}})
        BOOST_TEST(has(outcome(workbook_of(
                           {{"S", std::string("<row>") + row + "</row>"}})),
            error));
    BOOST_TEST(has(outcome(archive_of({{"xl/workbook.xml", "<workbook/>"}})),
        "lacks its part"));
    BOOST_TEST(has(outcome(workbook_of({{"S", sheet_rows("a|b\n")}}),
                       as(io::file_format::gml)),
        "--format gml does not apply"));
}

BOOST_AUTO_TEST_SUITE_END()
