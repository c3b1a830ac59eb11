// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The frame and the elements of a page that needs no other file.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_HTML_PAGE_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_HTML_PAGE_HPP

#include "phrases.hpp"

#include <iosfwd>

namespace core_periphery::report
{

// Escapes all text that it is given; figures are SVG.
class html_page
{
public:
    html_page(std::ostream& out, const std::string& title);

    void heading(std::string_view text);
    void paragraph(std::string_view text);
    void warning(std::string_view text);
    void summary(const std::vector<topic>& topics);
    void table(const text_table& rows);
    // Figures in a row stand side by side. name is that of the saved file.
    void figure(const std::string& name, const std::string& drawing,
        std::string_view caption);
    void finish();

    const std::vector<report::figure>& figures() const { return m_figures; }

private:
    std::ostream& m_out;
    std::vector<report::figure> m_figures;
};

// In place of the figures of one network, those of a network that changes.
void add_time(
    html_page& page, const full_findings& found, const spelling& spell);

} // namespace core_periphery::report

#endif
