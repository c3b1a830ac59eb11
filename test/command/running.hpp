// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Runs the command through a shell, in a folder of its own.

#ifndef CORE_PERIPHERY_TEST_COMMAND_RUNNING_HPP
#define CORE_PERIPHERY_TEST_COMMAND_RUNNING_HPP

#include "support/data.hpp"

#include <nlohmann/json.hpp>

#include <cstdlib>
#include <filesystem>
#include <sys/wait.h>

struct finished_run
{
    int status;
    std::string out;
    std::string err;
};

inline bool holds(const std::string& text, const std::string& part)
{
    return text.find(part) != std::string::npos;
}

class sandbox
{
public:
    sandbox()
    {
        BOOST_REQUIRE(mkdtemp(m_folder.data()));
        for (const char* name :
            {"karate.txt", "les_miserables.txt", "towns_multiplex.edges"})
            std::filesystem::copy(
                support::source_path("example/data/") + name, m_folder);
    }

    sandbox(const sandbox&) = delete;
    ~sandbox() { std::filesystem::remove_all(m_folder); }

    void write(const std::string& name, const std::string& text) const
    {
        std::ofstream(m_folder + "/" + name, std::ios::binary) << text;
    }

    std::string read(const std::string& name) const
    {
        std::ostringstream text;
        text << std::ifstream(m_folder + "/" + name).rdbuf();
        return text.str();
    }

    // $CP stands for the command.
    finished_run shell(const std::string& script) const
    {
        const int status = std::system(
            ("cd '" + m_folder + "' && CP='" CORE_PERIPHERY_COMMAND "' && { "
                + script + "; } </dev/null >.out 2>.err")
                .c_str());
        return {WEXITSTATUS(status), read(".out"), read(".err")};
    }

    finished_run run(const std::string& arguments) const
    {
        return shell("\"$CP\" " + arguments);
    }

    nlohmann::json json(const std::string& arguments) const
    {
        const finished_run result = run("--json " + arguments);
        BOOST_TEST_REQUIRE(result.status == 0, arguments << ": " << result.err);
        return nlohmann::json::parse(result.out);
    }

    void check_refused(const std::string& arguments, int status,
        const std::string& cause) const
    {
        const finished_run result = run(arguments);
        BOOST_TEST((result.status == status && result.out.empty()
                       && holds(result.err, cause)),
            arguments << ": " << result.status << ", " << result.err);
    }

private:
    std::string m_folder
        = std::filesystem::temp_directory_path() / "core-periphery-XXXXXX";
};

#endif
