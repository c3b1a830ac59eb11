// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/rows/table_rows.hpp"

#include "support/failure.hpp"
#include "support/strings.hpp"

namespace core_periphery::io::detail
{

table_rows::table_rows(text_input& in, const table_sample& sample,
    std::function<bool(std::string_view)> is_row)
    : m_in(in),
      m_splitter(sample.delimiter, sample.quote, sample.terminator),
      m_is_row(std::move(is_row))
{
}

bool table_rows::next()
{
    for (;;)
    {
        if (m_block.empty() && (m_block = m_in.peek_lines()).empty())
            return false;
        const std::string_view line = m_block.substr(0, m_block.find('\n'));
        if (is_comment(line) && !m_is_row(line))
        {
            m_block.remove_prefix(line.size() + 1);
            m_in.skip(line.size() + 1, 1);
            continue;
        }
        while (!take_row())
        {
            if (m_in.reaches_end(m_block))
                fail_at(m_in.line() + 1, open_quote_cause);
            m_block = m_in.peek_lines(m_block.size());
        }
        if (filled() != 0)
            return true;
    }
}

bool table_rows::take_row()
{
    const std::size_t size = m_block.size();
    m_splitter.forget();
    try
    {
        if (!m_splitter.split(m_block))
            return false;
    }
    catch (const bad_input& fault)
    {
        fail_at(m_in.line() + 1, fault.what());
    }
    m_in.skip(size - m_block.size(), m_splitter.lines());
    return true;
}

} // namespace core_periphery::io::detail
