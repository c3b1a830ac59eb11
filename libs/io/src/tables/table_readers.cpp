// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/table_readers.hpp"

namespace core_periphery::io::detail
{

void read_table(text_input& in, network_builder& out, table_reading& reading)
{
    try
    {
        if (is_edge_table(reading.format))
            read_edge_table(in, out, reading);
        else if (reading.format == file_format::adjacency_list)
            read_adjacency_list(in, out, reading);
        else if (reading.format == file_format::multiline_adjacency_list)
            read_multiline_adjacency_list(in, out, reading);
        else
            read_matrix(in, out, reading);
    }
    catch (const bad_input& fault)
    {
        fail_with_offers(fault, reading.said);
    }
}

} // namespace core_periphery::io::detail
