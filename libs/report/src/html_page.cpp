// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "html_page.hpp"

#include <core_periphery/report/escape.hpp>

#include <ostream>

namespace core_periphery::report
{

namespace
{

constexpr const char* page_head = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<style>
body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #222;
  background: #fff; max-width: 960px; margin: 2em auto; padding: 0 1em;
  overflow-wrap: anywhere }
h1 { font-size: 1.6em }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #ccc;
  break-after: avoid }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .4em 1.5em }
dt { font-weight: bold }
dd { margin: 0 }
.warning { border-left: 4px solid #e69f00; background: #fdf4e0;
  padding: .5em 1em }
figure { display: inline-block; vertical-align: top; width: min-content;
  margin: .5em 6px; break-inside: avoid }
figcaption { font-size: 13px; color: #444 }
a { white-space: nowrap }
svg { max-width: 90vw; height: auto }
.table { max-height: 32em; overflow: auto; margin: 1em 0 }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th { position: sticky; top: 0; background: #f2f2f2 }
td, th { padding: .15em .8em; text-align: right;
  border-bottom: 1px solid #e4e4e4 }
td:first-child, th:first-child { text-align: left }
@media print { a { display: none } .table { max-height: none } }
</style>
)";

// The links are made here so that the page holds each figure only once.
constexpr const char* page_script = R"(<script>
for (const figure of document.querySelectorAll('figure')) {
  const link = document.createElement('a');
  link.textContent = 'Save as SVG';
  link.download = figure.id + '.svg';
  link.href = URL.createObjectURL(new Blob(
    [new XMLSerializer().serializeToString(figure.querySelector('svg'))],
    {type: 'image/svg+xml'}));
  figure.querySelector('figcaption').append(' ', link);
}
</script>
</html>
)";

} // namespace

html_page::html_page(std::ostream& out, const std::string& title) : m_out(out)
{
    m_out << page_head << "<title>" << for_xml(title) << "</title>\n<h1>"
          << for_xml(title) << "</h1>\n";
}

void html_page::heading(std::string_view text)
{
    m_out << "<h2>" << for_xml(text) << "</h2>\n";
}

void html_page::paragraph(std::string_view text)
{
    m_out << "<p>" << for_xml(text) << "</p>\n";
}

void html_page::warning(std::string_view text)
{
    m_out << "<p class=\"warning\">Warning: " << for_xml(text) << "</p>\n";
}

void html_page::summary(const std::vector<topic>& topics)
{
    m_out << "<dl>\n";
    for (const topic& each : topics)
    {
        m_out << "<dt>" << for_xml(each.heading) << "</dt><dd>";
        for (const std::string& line : each.lines)
            m_out << "<div>" << for_xml(line) << "</div>";
        m_out << "</dd>\n";
    }
    m_out << "</dl>\n";
}

void html_page::table(const text_table& rows)
{
    m_out << "<div class=\"table\"><table>\n";
    for (const auto& row : rows)
    {
        m_out << "<tr>";
        for (const std::string& cell : row)
            m_out << (&row == &rows.front() ? "<th>" : "<td>") << for_xml(cell);
        m_out << '\n';
    }
    m_out << "</table></div>\n";
}

void html_page::figure(const std::string& name, const std::string& drawing,
    std::string_view caption)
{
    m_figures.push_back({name, drawing, std::string(caption)});
    m_out << "<figure id=\"" << for_xml(name) << "\">\n"
          << drawing << "\n<figcaption>" << for_xml(caption)
          << "</figcaption></figure>\n";
}

void html_page::finish()
{
    m_out << page_script;
}

} // namespace core_periphery::report
