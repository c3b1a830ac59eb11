// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The option table as flags, for the command and for core-periphery-mpi.

#ifndef CORE_PERIPHERY_CLI_DETAIL_FLAGS_HPP
#define CORE_PERIPHERY_CLI_DETAIL_FLAGS_HPP

#include <core_periphery/analysis/option_table.hpp>

#include <boost/program_options.hpp>

namespace core_periphery::cli::detail
{

namespace po = boost::program_options;

void add_value(po::options_description& group, const std::string& name,
    const std::string& placeholder, const std::string& help,
    const std::function<void(const std::string&)>& set);

void add_flag(po::options_description& group, const analysis::option& row,
    analysis::job& call);

// Sets the flags that are given, and takes all other words for files. Throws
// bad_settings.
po::variables_map parse_words(int argc, const char* const* argv,
    const po::options_description& flags, std::vector<std::string>& files);

} // namespace core_periphery::cli::detail

#endif
