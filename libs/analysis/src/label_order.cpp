// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "label_order.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace core_periphery::analysis
{

namespace
{

// Integers of any length compare by sign, then length, then digits.
bool goes_before(std::string_view a, std::string_view b)
{
    const auto kind_and_digits = [](std::string_view label)
    {
        const bool is_negative = !label.empty() && label[0] == '-';
        std::string_view digits = label.substr(is_negative);
        if (digits.empty()
            || digits.find_first_not_of("0123456789") != std::string_view::npos)
            return std::tuple(2, std::size_t(0), label);
        digits.remove_prefix(
            std::min(digits.find_first_not_of('0'), digits.size()));
        return std::tuple(is_negative ? 0 : 1, digits.size(), digits);
    };
    const auto x = kind_and_digits(a);
    const auto y = kind_and_digits(b);
    if (x == y)
        return a < b;
    return std::get<0>(x) == 0 && std::get<0>(y) == 0 ? y < x : x < y;
}

} // namespace

std::vector<io::vertex_id> number_by_label(io::network& net)
{
    std::vector<std::string> labels(net.labels.size());
    for (std::size_t v = 0; v < labels.size(); ++v)
        labels[v] = net.labels[v];
    std::vector<io::vertex_id> order(labels.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
        [&](io::vertex_id u, io::vertex_id v)
        { return goes_before(labels[u], labels[v]); });

    std::vector<io::vertex_id> number(order.size());
    net.labels = io::label_list();
    for (const io::vertex_id v : order)
    {
        number[v] = static_cast<io::vertex_id>(net.labels.size());
        net.labels.push_back(labels[v]);
    }
    for (io::layer& layer : net.layers)
        for (io::vertex_pair& edge : layer.edges)
            edge = {number[edge.first], number[edge.second]};
    const std::vector<char> mode = net.mode;
    for (std::size_t v = 0; v < mode.size(); ++v)
        net.mode[number[v]] = mode[v];
    return order;
}

} // namespace core_periphery::analysis
