// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "workbooks/workbook.hpp"

#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "text/open_file.hpp"
#include "workbooks/sheet.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::string_view workbook_path = "xl/workbook.xml";

// The names of parts are the same in any case, and with either slash.
std::optional<std::size_t> find_part(
    const archive_file& archive, std::string_view path)
{
    for (std::size_t i = 0; i < archive.names().size(); ++i)
    {
        std::string name = archive.names()[i];
        std::replace(name.begin(), name.end(), '\\', '/');
        if (equal_ignoring_case(name, path))
            return i;
    }
    return std::nullopt;
}

// For the parts whose attributes say everything.
struct element_visitor : xml_handler
{
    std::function<void(const xml_element&)> visit;

    void open(const xml_element& element) override { visit(element); }
    void close(std::string_view, std::string_view) override { }
};

// NodeXL has a row of headings above the columns' names, and keeps a vertex's
// name in its first column. Its Label and ID are not what the edges go by.
void crop_nodexl(cell_table& cells)
{
    const bool edges
        = cells.at(1, 0) == "Vertex 1" && cells.at(1, 1) == "Vertex 2";
    if (cells.at(0, 0).empty() && (edges || cells.at(1, 0) == "Vertex"))
    {
        cells.crop(1, edges ? max_columns : 1);
        cells.header = true;
    }
}

class workbook : public std::enable_shared_from_this<workbook>
{
public:
    workbook(const archive_file& archive, std::string name)
        : m_archive(archive), m_name(std::move(name))
    {
    }

    std::vector<named_table> read_sheet_list()
    {
        read_relations();
        std::vector<named_table> sheets;
        visit(workbook_path, "workbook",
            [&](const xml_element& element)
            {
                const auto is_set = [&](std::string_view flag) {
                    return is_one_of(
                        element.find(flag).value_or(""), {"1", "true"});
                };
                if (element.name == "workbookPr")
                    m_parts.from_1904 = is_set("date1904");
                else if (element.name == "calcPr")
                    m_parts.asks_for_calculation = is_set("fullCalcOnLoad");
                else if (element.name == "sheet")
                    add_sheet(element, sheets);
            });
        return sheets;
    }

private:
    void read_part(std::string_view path, const text_reader& read) const
    {
        const auto member = find_part(m_archive, path);
        if (!member)
            throw read_error(m_name, 0,
                concat("the workbook lacks its part ", excerpt(path),
                    "; open it, and save it again"));
        m_archive.read(*member,
            [&](std::streambuf& stream)
            { read_text(stream, 0, concat(m_name, "/", path), {}, read); });
    }

    void visit(std::string_view path, std::string_view root,
        std::function<void(const xml_element&)> each) const
    {
        element_visitor visitor;
        visitor.visit = std::move(each);
        read_part(path, [&](text_input& in) { parse_xml(in, root, visitor); });
    }

    void read_relations()
    {
        visit("xl/_rels/workbook.xml.rels", "Relationships",
            [&](const xml_element& element)
            {
                if (element.name != "Relationship")
                    return;
                const std::string_view type = element.get("Type");
                const std::string path = (std::filesystem::path("/xl")
                    / element.get("Target").substr(0, max_member_name_bytes))
                                             .lexically_normal()
                                             .relative_path()
                                             .generic_string();
                if (ends_with(type, "/worksheet"))
                    m_sheet_paths[std::string(element.get("Id"))] = path;
                else if (ends_with(type, "/sharedStrings"))
                    m_strings_path = path;
                else if (ends_with(type, "/styles"))
                    m_styles_path = path;
                check_sheets(m_sheet_paths.size());
            });
    }

    static void check_sheets(std::size_t count)
    {
        if (count > max_sheets)
            fail("the workbook has more sheets than the limit of ", max_sheets);
    }

    // Charts have tabs too, but no path among the sheets.
    void add_sheet(const xml_element& sheet, std::vector<named_table>& sheets)
    {
        for (const char** pair = sheet.attributes; *pair != nullptr; pair += 2)
            if (const auto path = m_sheet_paths.find(pair[1]);
                ends_with(pair[0], ":id") && path != m_sheet_paths.end())
                sheets.push_back({std::string(sheet.get("name").substr(
                                      0, max_member_name_bytes)),
                    sheet.find("state").value_or("visible") != "visible",
                    [self = shared_from_this(), path]() -> cell_table&
                    { return self->cells_of(path->second); }});
        check_sheets(sheets.size());
    }

    void read_styles()
    {
        // Excel has some 65,000 styles at most.
        constexpr std::size_t most_styles = 1 << 17;
        std::map<std::uint64_t, number_format> spelled_out;
        visit(m_styles_path, "styleSheet",
            [&](const xml_element& element)
            {
                const std::uint64_t id
                    = to_integer(element.find("numFmtId").value_or(""))
                          .value_or(0);
                if (element.parent == "numFmts")
                    spelled_out[id]
                        = parse_format(element.find("formatCode").value_or(""));
                else if (element.parent == "cellXfs")
                    m_parts.styles.push_back(spelled_out.count(id) != 0
                            ? spelled_out[id]
                            : built_in_format(id));
                if (spelled_out.size() + m_parts.styles.size() > most_styles)
                    fail("the workbook has more styles than the limit of ",
                        most_styles);
            });
    }

    cell_table& cells_of(const std::string& path)
    {
        // Some writers name a part that they had no need to write.
        if (m_sheets.empty() && find_part(m_archive, m_strings_path))
            read_part(m_strings_path,
                [&](text_input& in) { read_shared_strings(in, m_parts); });
        if (m_sheets.empty() && find_part(m_archive, m_styles_path))
            read_styles();
        if (m_sheets.count(path) == 0)
            read_part(path,
                [&](text_input& in)
                {
                    crop_nodexl(m_sheets.emplace(path, read_sheet(in, m_parts))
                                    .first->second);
                });
        return m_sheets.at(path);
    }

    const archive_file& m_archive;
    std::string m_name;
    std::map<std::string, std::string, std::less<>> m_sheet_paths; // by id
    std::string m_strings_path;
    std::string m_styles_path;
    workbook_parts m_parts;
    std::map<std::string, cell_table> m_sheets; // those that were read, by path
};

} // namespace

bool is_workbook(const archive_file& archive)
{
    return find_part(archive, workbook_path).has_value();
}

std::vector<named_table> sheets_of(
    const archive_file& archive, const std::string& name)
{
    return std::make_shared<workbook>(archive, name)->read_sheet_list();
}

} // namespace core_periphery::io::detail
