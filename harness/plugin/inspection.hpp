#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "harness/plugin/build/tool.hpp"
#include "harness/plugin/loader.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab::plugin {

/// What a child found out by building a plug-in's file and loading it.
struct Inspection {
    struct Entry {
        std::string problem;
        std::string name;
        std::string idea;
        std::string paper;
        bool indexes = false;
        bool prepares = false;
        bool only_counts = false;

        auto fields() {
            return std::tie(problem, name, idea, paper, indexes, prepares, only_counts);
        }
    };

    std::string refusal;      ///< what is wrong with the file
    std::string our_trouble;  ///< what is wrong with the tools or the cache
    std::vector<Entry> entries;
    PluginOrigin origin;
    std::string plain;  ///< the library, or the interpreter
    std::string counted;
    std::string uncounted;
    std::string watched;
    std::string unwatched;
    Words warnings;  ///< the compiler's, a line each
    Words own_files;
    Words coverage_tool;

    auto fields() {
        return std::tie(refusal, our_trouble, entries, origin.digest, origin.compiler, origin.flags,
                        plain, counted, uncounted, watched, unwatched, warnings, own_files,
                        coverage_tool);
    }
};

/// Queues the work. The arguments must outlive it, and `found` is filled when it has ended.
void inspect(sandbox::Pool& pool, const std::filesystem::path& file, const LoadOptions& options,
             const Catalog& catalog, Inspection& found);

}  // namespace stringlab::plugin
