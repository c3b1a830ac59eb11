// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_SRC_CELLS_JSON_LISTS_HPP
#define CORE_PERIPHERY_IO_SRC_CELLS_JSON_LISTS_HPP

#include "builder/label_index.hpp"
#include "cells/cell_table.hpp"
#include "text/json_parser.hpp"

namespace core_periphery::io::detail
{

// Makes a table of each list in JSON, with a row for each record. The keys of
// objects name the columns, as `a.b` for one within another. A list of values
// in a record becomes one cell, `a;b`.
class json_lists : public json_handler
{
public:
    void open(const std::string& key, bool is_array) override;
    void value(const std::string& key, const std::string& text,
        bool is_number) override;
    void close() override;

    // Lists of plain values, and those whose records hold lists of records,
    // are hidden. None if there are too many to be tables.
    std::vector<named_table> tables();

private:
    struct list
    {
        std::string name;
        std::shared_ptr<cell_table> cells;
        bool hidden = false;
    };

    void start_row(bool named);
    void set(const std::string& key, std::string_view text);

    std::shared_ptr<text_pool> m_texts = std::make_shared<text_pool>();
    std::vector<list> m_lists;
    std::size_t m_depth = 0;
    std::size_t m_list_depth = 0; // 0 outside a list
    std::size_t m_values_depth = 0; // of the list in a record, or 0
    std::vector<std::string> m_keys; // of what is open within a record
    std::string m_values;
    label_index m_columns;
    std::uint32_t m_row = 0;
    std::uint32_t m_position = 0; // in a record that is a list
    bool m_named = false; // whether the record is an object
    bool m_too_many = false;
};

} // namespace core_periphery::io::detail

#endif
