// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From a file to findings to a report. C++17; links with CorePeriphery::report.

#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/io/read_network.hpp>
#include <core_periphery/report/writers.hpp>

#include <fstream>
#include <iostream>

int main(int argc, char** argv)
try
{
    namespace cp = core_periphery;
    cp::analysis::settings asked;
    asked.method = "mcc-e";
    asked.stability = 100;

    const cp::analysis::full_findings found = cp::analysis::analyse(
        cp::io::read_network(argc > 1 ? argv[1] : "data/karate.txt"), asked);

    cp::report::write_summary(std::cout, found.whole);
    for (const cp::analysis::message& doubt : found.whole.warnings)
        std::cerr << "warning: " << doubt.text() << '\n';
    if (argc > 2)
    {
        std::ofstream page(argv[2]);
        cp::report::write_html(page, found);
    }
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
