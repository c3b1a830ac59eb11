// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Built with -fno-exceptions: a failure must reach the application's handler.

#include <boost/graph/core_periphery.hpp>

#include <cstdlib>
#include <cstring>
#include <vector>

#ifdef BOOST_NO_EXCEPTIONS
void boost::throw_exception(const std::exception& error)
{
    std::exit(std::strstr(error.what(), "cancelled") != nullptr ? 0 : 1);
}

void boost::throw_exception(
    const std::exception& error, const boost::source_location& /*where*/)
{
    boost::throw_exception(error);
}
#endif

int main()
{
    const std::vector<std::pair<int, int>> links = {{0, 1}, {1, 2}, {2, 0}};
    const boost::simple_graph g(links.begin(), links.end(), 3);
    boost::graph::core_periphery_options options;
    options.progress = [](const auto& /*progress*/) { return false; };
    char in_core[3];
    boost::graph::core_periphery_partition(
        g, +in_core, boost::graph::mcc_eigenvector(), options);
    return 1;
}
