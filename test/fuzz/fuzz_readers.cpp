// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Feeds libFuzzer's inputs to the readers. Each must give a consistent network
// or a read_error. FUZZ_FORMAT, a value of --format, aims at one reader.
//
// Some seeds hold the parts of a workbook or an .npz in a tar, which is read
// alike, because the checksums of a zip would stop every mutation.

#include <core_periphery/io/read_network.hpp>

#include <cstdlib>
#include <sstream>

namespace
{

namespace io = core_periphery::io;

void require(bool holds)
{
    if (!holds)
        std::abort();
}

// The input's length picks the options, so any file can be a seed.
io::read_options options_for(std::size_t size)
{
    io::read_options options;
    if (const char* name = std::getenv("FUZZ_FORMAT"))
        options.format = io::format_from_name(name).value();
    options.threads = 1;
    options.weights = size % 2 == 1;
    options.multiplex = size % 7 == 1;
    if (size % 5 < 2)
        options.header = size % 5 == 1;
    if (size % 11 == 1)
        options.weight_column = "3";
    if (size % 13 == 1)
        options.network_name = "2";
    return options;
}

void check(const io::network& net, const io::read_options& options)
{
    require(!net.layers.empty());
    for (const io::layer& layer : net.layers)
    {
        require(
            layer.weights.size() == (options.weights ? layer.edges.size() : 0));
        for (const auto& [u, v] : layer.edges)
            require(u < net.labels.size() && v < net.labels.size());
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* data, std::size_t size)
{
    const io::read_options options = options_for(size);
    std::istringstream stream(std::string(data, data + size));
    try
    {
        check(io::read_network(stream, "input", options), options);
    }
    catch (const io::read_error& error)
    {
        require(!error.cause().empty());
    }
    return 0;
}
