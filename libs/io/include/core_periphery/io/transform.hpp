// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Chooses layers and edges of a network. Its vertices stay as they are.
// A request that cannot be met throws std::invalid_argument.

#ifndef CORE_PERIPHERY_IO_TRANSFORM_HPP
#define CORE_PERIPHERY_IO_TRANSFORM_HPP

#include <core_periphery/io/network.hpp>

#include <string>
#include <vector>

namespace core_periphery::io
{

// --layers A,B: keeps these layers, in this order. Each is given by its name
// or, where no layer has that name, by its position counted from 1.
void select_layers(network& net, const std::vector<std::string>& names);

// --flatten: puts the edges of all layers into one.
void flatten(network& net);

// --min-weight W: drops each edge that weighs less. The file must give
// weights, and have been read with read_options::weights.
void keep_min_weight(network& net, double minimum);

// --density D: keeps in each layer the heaviest pairs of vertices, at most
// the share D (above 0, up to 1) of all pairs. A pair weighs the sum of its
// arcs and repeats. Of equal pairs the earlier in the file is kept, with a
// warning. Needs weights as keep_min_weight does.
void keep_strongest(network& net, double density);

} // namespace core_periphery::io

#endif
