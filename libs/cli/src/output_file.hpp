// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A file that appears whole or not at all.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_OUTPUT_FILE_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_OUTPUT_FILE_HPP

#include "descriptors.hpp"

#include <string>
#include <sys/types.h>

namespace core_periphery::cli
{

// Writes a draft, which takes the file's place on commit(), or is copied into
// it where its folder forbids that. Standard output ("-"), other open
// descriptors, devices and pipes are written directly.
class output_file
{
public:
    // Fails now, before the work, if the path cannot be written.
    explicit output_file(std::string path);
    output_file(const output_file&) = delete;
    ~output_file();

    // "-" for standard output, by whatever name.
    const std::string& path() const { return m_path; }
    bool is_drafted() const { return !m_target.empty(); }
    // Whether that file would be changed. "-" is standard input.
    bool changes(const std::string& input) const;
    // Whether one would undo what the other writes.
    bool collides_with(const output_file& other) const;

    void write(const stream_writer& writer);
    void commit();

private:
    int make_draft();
    void remove_draft();
    void fail_on(int error) const;

    std::string m_path;
    std::optional<named_descriptor> m_descriptor;
    // Empty where it writes directly.
    std::filesystem::path m_target;
    std::filesystem::path m_draft_folder;
    mode_t m_permissions = 0;
    std::string m_draft;
};

} // namespace core_periphery::cli

#endif
