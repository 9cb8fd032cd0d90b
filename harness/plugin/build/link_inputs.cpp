#include "harness/plugin/build/link_inputs.hpp"

#include <fstream>
#include <set>
#include <system_error>

#include "harness/plugin/build/cache.hpp"
#include "harness/plugin/build/preprocessed.hpp"
#include "harness/results/digest.hpp"

namespace stringlab::plugin {
namespace {

bool is_file(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored);
}

/// LLVM's linker writes a space, `#` and `$` as make wants them. The GNU linkers do not.
std::string without_escapes_for_make(std::string_view spelled) {
    std::string path;
    for (std::size_t i = 0; i < spelled.size(); ++i) {
        const std::string_view pair = spelled.substr(i, 2);
        if (pair == "\\ " || pair == "\\#" || pair == "$$") ++i;
        path += spelled[i];
    }
    return path;
}

/// After its first rule, a linker's dependency file has a line `PATH:` for each input.
Words inputs_named_in(const std::string& dependencies) {
    Words inputs;
    for (std::string_view line : lines_of(dependencies)) {
        if (!line.ends_with(':')) continue;
        line.remove_suffix(1);
        const std::string path(line);
        inputs.push_back(is_file(path) ? path : without_escapes_for_make(path));
    }
    return inputs;
}

/// A thin archive holds only the paths of its members. Empty for any other file.
Words members_kept_outside(const std::string& file) {
    constexpr std::string_view magic = "!<thin>\n";
    std::string start(magic.size(), '\0');
    std::ifstream(file, std::ios::binary).read(start.data(), std::ssize(start));
    if (start != magic) return {};
    const ToolResult listing = run_tool({"ar", "t", "--", file});
    const std::vector<std::string_view> members = lines_of(listing.output);
    return {members.begin(), members.end()};
}

}  // namespace

std::optional<std::string> digest_of_link_inputs(const Compiler& compiler, const Words& flags) {
    const ScratchFolder scratch;
    const std::string list = scratch.path() / "inputs";
    const ToolResult link =
        compiler.run(flags + Words{"-w", "-shared", "-fPIC", "-Xlinker",
                                   "--dependency-file=" + list, "-o", scratch.path() / "empty"});
    Words inputs = inputs_named_in(content_of(list));
    if (!link.succeeded || inputs.empty()) return std::nullopt;

    // The compiler itself reads a file of further flags, and assembles a source before the link.
    for (const std::string& flag : flags) inputs.push_back(flag.substr(flag.starts_with('@')));

    Digest digest;
    std::set<std::string> seen;
    for (const std::string& input : inputs) {
        if (!is_file(input) || !seen.insert(input).second) continue;
        digest.add(digest_of_file(input));
        for (const std::string& member : members_kept_outside(input)) {
            digest.add(content_of(member));
        }
    }
    return digest.text();
}

}  // namespace stringlab::plugin
