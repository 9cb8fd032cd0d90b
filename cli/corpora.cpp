#include "generators/corpora.hpp"

#include <fmt/format.h>

#include "cli/frame/command.hpp"
#include "cli/frame/installation.hpp"

namespace stringlab::cli {
namespace {

Exit corpora(const Arguments& arguments) {
    if (arguments.has("fetch")) fetch_corpora();
    bool all_present = true;
    for (const std::string& name : generators::corpus_names()) {
        const std::filesystem::path file = generators::corpus_file(name);
        const bool present = std::filesystem::exists(file);
        fmt::print("{:<14}{:<9}{}\n", name, present ? "present" : "missing", file.string());
        all_present &= present;
    }
    return all_present ? fine : check_failed;
}

const Registered corpora_command({
    .name = "corpora",
    .order = 45,
    .summary = "show which real corpora are at hand, or fetch them",
    .options = {{"fetch", "", "get the missing ones from Debian's packages; needs no root"}},
    .example = "stringlab corpora --fetch",
    .run = corpora,
});

}  // namespace
}  // namespace stringlab::cli
