// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Where tests find files: the project's own, and the public networks.

#ifndef CORE_PERIPHERY_TEST_SUPPORT_DATA_HPP
#define CORE_PERIPHERY_TEST_SUPPORT_DATA_HPP

#include <boost/test/unit_test.hpp>

#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace support
{

inline std::string source_path(const std::string& name)
{
    return std::string(CORE_PERIPHERY_SOURCE_DIR) + "/" + name;
}

inline std::string data_path(const std::string& name)
{
    return std::string(CORE_PERIPHERY_DATA_DIR) + "/" + name;
}

inline boost::test_tools::assertion_result has_data(
    boost::unit_test::test_unit_id)
{
    boost::test_tools::assertion_result found(data_path("") != "/");
    found.message() << "CORE_PERIPHERY_DATA_DIR is not set";
    return found;
}

using table_row = std::map<std::string, std::string>;

// The rows of a tab-separated file among the data, keyed by its header.
inline std::vector<table_row> read_table(const std::string& name)
{
    std::ifstream file(data_path(name));
    BOOST_TEST_REQUIRE(file.is_open(), "cannot open " << data_path(name));
    std::string header;
    std::getline(file, header);
    std::vector<table_row> rows;
    for (std::string line; std::getline(file, line);)
    {
        std::istringstream columns(header);
        std::istringstream cells(line);
        rows.emplace_back();
        for (std::string column; std::getline(columns, column, '\t');)
            std::getline(cells, rows.back()[column], '\t');
    }
    return rows;
}

} // namespace support

// A test case that reads the public networks, and is skipped without them.
#define CORE_PERIPHERY_DATA_TEST(name)                                         \
    BOOST_AUTO_TEST_CASE(name,                                                 \
        *boost::unit_test::label("data")                                       \
            * boost::unit_test::precondition(support::has_data))

#endif
