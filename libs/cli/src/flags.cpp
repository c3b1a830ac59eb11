// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/cli/detail/flags.hpp>

#include <core_periphery/report/writers.hpp>

#include <boost/tokenizer.hpp>

namespace core_periphery::cli::detail
{

namespace
{

// An item in double quotes may hold commas.
std::vector<std::string> list_from(const std::string& text)
{
    const boost::tokenizer<boost::escaped_list_separator<char>> items(
        text, {"", ",", "\""});
    return {items.begin(), items.end()};
}

} // namespace

void add_value(po::options_description& group, const std::string& name,
    const std::string& placeholder, const std::string& help,
    const std::function<void(const std::string&)>& set)
{
    // A value that starts like a flag is one whose own value was forgotten.
    const auto checked = [name, set](const std::string& text)
    {
        if (text.empty() || text.rfind("--", 0) == 0)
            throw analysis::bad_settings(
                "--" + name + " needs a value, not '" + text + "'");
        set(text);
    };
    group.add_options()(name.c_str(),
        po::value<std::string>()->value_name(placeholder)->notifier(checked),
        help.c_str());
}

void add_flag(po::options_description& group, const analysis::option& row,
    analysis::job& call)
{
    using kind = analysis::option::kind;
    const std::string name = report::as_flag({row.name}).substr(2);
    const auto switch_on = [row, &call](bool is_given)
    {
        if (is_given)
            row.set(call, {});
    };
    const auto set = [row, &call](const std::string& text)
    {
        row.set(call,
            row.takes == kind::list ? list_from(text) : std::vector{text});
    };
    if (row.takes == kind::toggle)
        group.add_options()(name.c_str(),
            po::bool_switch()->notifier(switch_on), row.help.c_str());
    else
        add_value(group, name, row.placeholder, row.help, set);
}

po::variables_map parse_words(int argc, const char* const* argv,
    const po::options_description& flags, std::vector<std::string>& files)
try
{
    // A new flag would break scripts that had relied on abbreviations.
    const po::parsed_options parsed
        = po::command_line_parser(argc, argv)
              .options(flags)
              .style(po::command_line_style::default_style
                  & ~po::command_line_style::allow_guessing)
              .run();
    files = po::collect_unrecognized(parsed.options, po::include_positional);
    po::variables_map given;
    po::store(parsed, given);
    po::notify(given);
    return given;
}
catch (const po::error& fault)
{
    throw analysis::bad_settings(fault.what());
}

} // namespace core_periphery::cli::detail
