// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/table_readers.hpp"

#include "tables/check/check_result.hpp"

namespace core_periphery::io::detail
{

void read_table(text_input& in, network_builder& out, table_reading& reading)
{
    table_result result;
    try
    {
        if (is_edge_table(reading.format))
            result.tally = read_edge_table(in, out, reading);
        else if (reading.format == file_format::adjacency_list)
            read_adjacency_list(in, out, reading);
        else if (reading.format == file_format::multiline_adjacency_list)
            read_multiline_adjacency_list(in, out, reading);
        else if (reading.format == file_format::group_list)
            read_groups(in, out, reading);
        else
            read_matrix(in, out, reading);
    }
    catch (const bad_input& fault)
    {
        fail_with_offers(fault, reading, out.options());
    }
    result.vertices = out.labels().size();
    result.layers = &out.layers();
    for (const layer& each : out.layers())
        result.edges += each.edges.size();
    check_result(result, out.options(), reading);
}

} // namespace core_periphery::io::detail
