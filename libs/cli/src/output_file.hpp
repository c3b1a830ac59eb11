// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A file that appears whole or not at all.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_OUTPUT_FILE_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_OUTPUT_FILE_HPP

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>
#include <sys/types.h>

namespace core_periphery::cli
{

// Writes beside the path, and takes its place on commit(). Standard output
// ("-"), devices and pipes are written directly.
class output_file
{
public:
    // Fails now, before the work, if the path cannot be written.
    explicit output_file(std::string path);
    output_file(const output_file&) = delete;
    ~output_file();

    const std::string& path() const { return m_path; }
    // Whether commit() would replace that file.
    bool replaces(const std::string& other) const;
    bool replaces_standard_input() const;

    void write(const std::function<void(std::ostream&)>& writer);
    void commit();

private:
    void make_draft();
    void remove_draft();
    [[noreturn]] void fail(int error) const;

    std::string m_path;
    // Empty where it writes directly.
    std::filesystem::path m_target;
    mode_t m_permissions = 0;
    std::string m_draft;
};

} // namespace core_periphery::cli

#endif
