// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Picks the network in an archive, and reads it with what accompanies it.

#include "archives/archive_file.hpp"
#include "archives/network_members.hpp"
#include "formats/announced_format.hpp"
#include "network/read_source.hpp"
#include "support/limits.hpp"
#include "support/network_choice.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

struct chosen_member
{
    std::size_t position;
    std::string inner_choice; // if the member holds several networks itself
};

// A member goes by its path, its file's name, that without its extension, or
// its folder's name, as SuiteSparse and KONECT have one for each network.
bool goes_by(std::string_view choice, std::string_view path)
{
    const std::string_view file = plain_name(path);
    const std::string_view folder = path.substr(0, path.rfind('/'));
    return choice == path.substr(path.rfind('/') + 1) || choice == file
        || choice == file.substr(0, file.rfind('.'))
        || choice == folder.substr(folder.rfind('/') + 1);
}

bool may_hold_several(std::string_view path)
{
    const std::string name = lower(plain_name(path));
    return format_of_name(name) == file_format::pajek
        || is_one_of(name.substr(name.rfind('.') + 1),
            {"zip", "tar", "tgz", "xlsx", "xlsm", "npz"});
}

chosen_member choose_member(
    const std::vector<std::string>& names, const std::string& choice)
{
    const std::vector<std::size_t> networks = network_members(names);
    // The choice is then among the networks in the only member.
    if (networks.size() == 1 && may_hold_several(names[networks[0]])
        && !goes_by(choice, names[networks[0]])
        && !starts_with(choice, names[networks[0]]))
        return {networks[0], choice};
    std::vector<std::string> listed;
    std::vector<std::size_t> fitting;
    for (const std::size_t member : networks)
    {
        if (is_chosen(choice, names[member], listed.size()))
            return {member, ""};
        if (choice.empty() || goes_by(choice, names[member]))
            fitting.push_back(member);
        listed.push_back(names[member]);
    }
    if (fitting.size() == 1)
        return {fitting[0], ""};
    // A whole path picks any member, and what follows it, a network in that.
    for (std::size_t i = 0; i < names.size() && !choice.empty(); ++i)
        if (choice == names[i] || starts_with(choice, names[i] + "/"))
            return {
                i, choice.substr(std::min(names[i].size() + 1, choice.size()))};
    if (networks.empty())
        fail_at(0, "the archive holds no network",
            names.empty() ? ""
                          : concat(", by the names of its ",
                              counted(names.size(), "file"),
                              "; --network with a path such as ",
                              excerpt(names[0]), " reads one all the same"));
    fail_to_choose(choice, listed);
}

class archive_reader
{
public:
    archive_reader(const archive_file& archive, const source& from,
        const read_options& options)
        : m_archive(archive), m_from(from), m_options(options)
    {
    }

    network read() const
    {
        const std::vector<std::string>& names = m_archive.names();
        const chosen_member chosen
            = choose_member(names, m_options.network_name);
        const std::string& name = names[chosen.position];
        read_options options = m_options;
        options.network_name = chosen.inner_choice;
        options.progress = nullptr; // the archive reports it
        const source member{path_of(name),
            [this](const std::string& path, const read_options& own,
                const text_reader& read) { return open(path, own, read); },
            m_from.depth + 1};
        network net;
        try
        {
            m_archive.read(chosen.position,
                [&](std::streambuf& stream)
                { net = read_stream(stream, member, options); });
        }
        catch (const read_error& error)
        {
            if (error.line() != 0 || !contains(error.cause(), how_to_choose)
                || m_options.network_name == chosen.inner_choice)
                throw;
            throw read_error(error.file(), 0,
                concat(error.cause(),
                    "; put the member first, as in --network \"", name,
                    "/1\""));
        }
        if (names.size() > 1)
            net.notes.insert(net.notes.begin(),
                {concat("read ", name, ", of the archive's ", names.size(),
                    " files")});
        if (const auto table = vertex_table_of(name, names);
            table && options.vertex_table.empty())
            m_archive.read(*table,
                [&](std::streambuf& stream)
                {
                    apply_vertex_table(net,
                        read_vertex_stream(
                            stream, path_of(names[*table]), options));
                });
        // These are no files on disk.
        auto& files = net.companion_files;
        files.erase(std::remove_if(files.begin(), files.end(),
                        [this](const std::string& file)
                        { return starts_with(file, path_of("")); }),
            files.end());
        return net;
    }

private:
    std::string path_of(const std::string& member) const
    {
        return m_from.name + "/" + member;
    }

    bool open(const std::string& path, const read_options& options,
        const text_reader& read) const
    {
        const std::vector<std::string>& names = m_archive.names();
        const auto found = std::find(
            names.begin(), names.end(), path.substr(path_of("").size()));
        if (found == names.end())
            return false;
        m_archive.read(found - names.begin(),
            [&](std::streambuf& stream)
            { read_text(stream, 0, path, options, read); });
        return true;
    }

    const archive_file& m_archive;
    const source& m_from;
    const read_options& m_options;
};

} // namespace

network read_archive(const archive_file& archive, const source& from,
    const read_options& options)
{
    if (from.depth == max_archive_depth)
        fail_at(0, "archives are nested deeper than the limit of ",
            max_archive_depth, "; unpack the outer one");
    return archive_reader(archive, from, options).read();
}

} // namespace core_periphery::io::detail
