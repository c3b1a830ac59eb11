// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads networks from strings, and spells out what came of it.

#ifndef CORE_PERIPHERY_TEST_IO_READING_HPP
#define CORE_PERIPHERY_TEST_IO_READING_HPP

#include <core_periphery/io/read_network.hpp>

#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <string>

namespace io = core_periphery::io;

namespace reading
{

inline io::network read(const std::string& text,
    const io::read_options& options = {}, const std::string& name = "in")
{
    std::istringstream stream(text);
    return io::read_network(stream, name, options);
}

inline std::string repeated(const std::string& text, std::size_t times)
{
    std::string all;
    while (times-- != 0)
        all += text;
    return all;
}

template <class Field, class Value>
io::read_options with(
    Field io::read_options::*field, Value value, io::read_options options = {})
{
    options.*field = value;
    return options;
}

inline io::read_options weights()
{
    return with(&io::read_options::weights, true);
}

inline io::read_options as(io::file_format format)
{
    return with(&io::read_options::format, format);
}

// The labels, then each layer: "a,b,c | name: a-b b-c=2", with > for arcs.
inline std::string spelled(const io::network& net)
{
    std::ostringstream out;
    for (std::size_t v = 0; v < net.labels.size(); ++v)
        out << (v == 0 ? "" : ",") << net.labels[v];
    for (const io::layer& layer : net.layers)
    {
        out << " |" << (layer.name.empty() ? "" : " " + layer.name + ":");
        for (std::size_t i = 0; i < layer.edges.size(); ++i)
        {
            out << ' ' << net.labels[layer.edges[i].first]
                << (layer.directed ? '>' : '-')
                << net.labels[layer.edges[i].second];
            if (!layer.weights.empty())
                out << '=' << layer.weights[i];
        }
    }
    return out.str();
}

// The network spelled out, or the error.
inline std::string outcome(const std::string& text,
    const io::read_options& options = {}, const std::string& name = "in")
{
    try
    {
        return spelled(read(text, options, name));
    }
    catch (const io::read_error& error)
    {
        return error.what();
    }
}

inline boost::test_tools::assertion_result has(
    const std::string& text, const std::string& part)
{
    boost::test_tools::assertion_result found(
        text.find(part) != std::string::npos);
    found.message() << "no '" << part << "' in '" << text.substr(0, 400) << "'";
    return found;
}

inline std::string notes(const io::network& net)
{
    std::string text;
    for (const io::note& note : net.notes)
        text += (note.warning ? "warning: " : "note: ") + note.text + "\n";
    return text;
}

// A folder that is removed with all that was written to it.
class scratch_folder
{
public:
    scratch_folder() { std::filesystem::create_directory(m_path); }
    ~scratch_folder() { std::filesystem::remove_all(m_path); }
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;

    std::string path() const { return m_path.string(); }

    std::string write(const std::string& name, const std::string& text) const
    {
        std::ofstream(m_path / name, std::ios::binary) << text;
        return (m_path / name).string();
    }

private:
    std::filesystem::path m_path = std::filesystem::temp_directory_path()
        / ("core-periphery-" + std::to_string(std::random_device()()));
};

} // namespace reading

#endif
