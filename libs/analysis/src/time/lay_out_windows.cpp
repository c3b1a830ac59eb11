// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "lay_out_windows.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace core_periphery::analysis
{

namespace
{

// With enough places to tell it from a time one step later.
std::string number_name(double time, double step)
{
    const double places = std::clamp(2 - std::floor(std::log10(step)), 0., 30.);
    char text[400];
    std::snprintf(text, sizeof text, "%.*f", static_cast<int>(places), time);
    std::string name = text;
    while (places > 0 && name.back() == '0')
        name.pop_back();
    if (name.back() == '.')
        name.pop_back();
    return name;
}

// As coarse as the step allows. months is the unit that both the step and the
// length come in, if they do.
std::string date_name(double time, double step, int months)
{
    const io::calendar_date date = io::date_at(time);
    const auto clock = static_cast<int>(time - io::seconds_since_1970(date));
    char text[80];
    std::snprintf(text, sizeof text, "%04d-%02d-%02d %02d:%02d:%02d", date.year,
        date.month, date.day, clock / 3600, clock / 60 % 60, clock % 60);
    const std::string whole = text;
    if (months == 3)
        return whole.substr(0, 5) + 'Q' + std::to_string((date.month + 2) / 3);
    if (months != 0)
        return whole.substr(0, months == 12 ? 4 : 7);
    return whole.substr(0,
        step >= io::seconds_a_day ? 10
            : step >= 60          ? 16
                                  : 19);
}

// step is in the times' own unit.
std::string name_of_start(
    double start, double step, int months, const time_scale& scale)
{
    const double seconds = step * scale.seconds / scale.ticks;
    return scale.has_dates && seconds >= 1
        ? date_name(scale.to_seconds(start), seconds, months)
        : number_name(start, step);
}

std::vector<period> equal_windows(
    double first, double last, const time_scale& scale, std::size_t count)
{
    if (first == last && count > 1)
        throw refusal("all edges have the same time, so "
            + setting{"windows", std::to_string(count)} + " cannot part them");
    const auto bound = [&](std::size_t i)
    {
        return first
            + (last - first) * static_cast<double>(i)
            / static_cast<double>(count);
    };
    const double step = first == last ? 1 : bound(1) - first;
    std::vector<period> windows;
    for (std::size_t i = 0; i < count; ++i)
        windows.push_back({name_of_start(bound(i), step, 0, scale), bound(i),
            i + 1 == count ? last : bound(i + 1)});
    return windows;
}

// Lengths on the axis of the times' own numbers.
struct ruler
{
    const time_scale& scale;

    double size_of(const time_span& span) const
    {
        return span.has_unit()
            ? span.mean_seconds() * scale.ticks / scale.seconds
            : span.count;
    }

    double later(double time, const time_span& span, double times) const
    {
        if (span.months != 0 && scale.has_dates)
            return scale.from_seconds(
                after(scale.to_seconds(time), span, times));

        // Three times 0.1 must not come out above the 0.3 that a file has.
        const double size = size_of(span);
        const double sum = time + times * size;
        if (size == std::floor(size))
            return sum;
        char text[32];
        std::snprintf(text, sizeof text, "%.15g", sum);
        return std::strtod(text, nullptr);
    }
};

std::vector<period> windows_of_length(
    double first, double last, const time_scale& scale, const settings& asked)
{
    const time_span length = time_span_from(asked.window, "window");
    const time_span step
        = asked.step.empty() ? length : time_span_from(asked.step, "step");
    const ruler axis{scale};

    double origin = first;
    if (scale.has_dates && step.has_unit())
        origin = std::min(first,
            scale.from_seconds(start_of_unit(scale.to_seconds(first), step)));
    else if (scale.name == "years" && step.months != 0)
        origin = std::floor(first);
    const int months
        = std::min(length.months, step.months) == 0 ? 0 : step.months;

    // The last window is the first that reaches beyond the last time.
    std::vector<period> windows;
    for (double start = origin;
         start <= last && (windows.empty() || windows.back().end <= last);
         start = axis.later(origin, step, static_cast<double>(windows.size())))
    {
        if (windows.size() == most_windows)
            throw refusal((asked.step.empty() ? setting{"window", asked.window}
                                              : setting{"step", asked.step})
                + " would make about "
                + number_name((last - first) / axis.size_of(step), 1000)
                + " windows of the times from "
                + name_of_start(first, scale.ticks / scale.seconds, 0, scale)
                + " to "
                + name_of_start(last, scale.ticks / scale.seconds, 0, scale)
                + ", and the most is " + std::to_string(most_windows));

        // "day 7" says more than a count of seconds from an unknown date.
        const double elapsed = static_cast<double>(windows.size()) * step.count;
        windows.push_back(
            {scale.name == "seconds" && !scale.has_dates && step.has_unit()
                    ? step.unit + ' ' + number_name(elapsed, step.count)
                    : name_of_start(start, axis.size_of(step), months, scale),
                start, axis.later(start, length, 1)});

        // Rounding must leave no crack between windows that touch.
        if (asked.step.empty())
            windows.back().end
                = axis.later(origin, step, static_cast<double>(windows.size()));
    }
    return windows;
}

} // namespace

std::vector<period> lay_out_windows(
    double first, double last, const time_scale& scale, const settings& asked)
{
    return asked.windows != 0 ? equal_windows(first, last, scale, asked.windows)
                              : windows_of_length(first, last, scale, asked);
}

} // namespace core_periphery::analysis
