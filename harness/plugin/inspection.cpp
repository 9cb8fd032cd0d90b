#include "harness/plugin/inspection.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <span>

#include "algorithms/core/suggest.hpp"
#include "harness/plugin/build/cache.hpp"
#include "harness/plugin/build/source.hpp"
#include "harness/plugin/hosted/python.hpp"
#include "harness/plugin/hosted/sanitized.hpp"
#include "harness/plugin/library.hpp"
#include "harness/results/digest.hpp"

namespace stringlab::plugin {
namespace {

using Entries = std::vector<Inspection::Entry>;

Entries described_by(const stringlab_library& library, const std::filesystem::path& file,
                     const Catalog& catalog) {
    if (library.version < 1 || library.version > STRINGLAB_PLUGIN_VERSION) {
        throw std::invalid_argument(fmt::format(
            "it has version {} of the plug-in interface and this program has version {}; "
            "rebuild it with this program's include/stringlab/plugin.h",
            library.version, STRINGLAB_PLUGIN_VERSION));
    }
    if (library.algorithm_count == 0 || library.algorithms == nullptr) {
        throw std::invalid_argument("it lists no algorithm; set algorithms and algorithm_count");
    }
    Entries entries;
    for (const auto& stated : std::span(library.algorithms, library.algorithm_count)) {
        if (stated.problem == nullptr || stated.name == nullptr || stated.search == nullptr) {
            throw std::invalid_argument(fmt::format(
                "algorithms[{}] is incomplete; set problem, name and search", entries.size()));
        }
        entries.push_back({std::string(catalog.problem(stated.problem).name), stated.name,
                           stated.idea != nullptr ? stated.idea : file.filename().c_str(),
                           stated.paper != nullptr ? stated.paper : "", stated.index != nullptr,
                           stated.prepare != nullptr});
    }
    return entries;
}

/// For all builds of one file. A compiler can wait for ever, as on a header that is a named pipe.
constexpr double seconds_to_build = 600;

/// Runs a file's own code under the time limit for that.
auto under_limit(const LoadOptions& options, const auto& work) {
    sandbox::renew(options.seconds);
    auto result = work();
    sandbox::renew(seconds_to_build);
    return result;
}

Entries entries_of(const std::string& library, const std::filesystem::path& file,
                   const LoadOptions& options, const Catalog& catalog) {
    const Exports exports = under_limit(options, [&] { return load_exports(library); });
    if (exports.described != nullptr) return described_by(*exports.described, file, catalog);
    return {{.problem = std::string(problem_of_search),
             .name = file.stem(),
             .idea = "the function search of " + file.filename().string(),
             .only_counts = exports.count != nullptr}};
}

/// A build beside the plain one may fail in any way, and is then done without.
void try_build(const LoadOptions& options, const std::function<std::string()>& build,
               const std::function<void(const std::string&)>& try_out, std::string& path,
               std::string& reason) {
    try {
        const std::string built = build();
        const sandbox::Ending ending =
            sandbox::call({.seconds = options.seconds}, [&] { try_out(built); });
        if (ending.status == Status::ok) {
            path = built;
        } else {
            reason = "that build does not start: " + ending.message;
        }
    } catch (const std::runtime_error& error) {
        reason = error.what();
    }
}

void inspect_source(const std::filesystem::path& file, const LoadOptions& options,
                    const Catalog& catalog, Inspection& found) {
    const Source source(file, words_of(options.flags, "--cflags"));
    found.origin = {
        {}, source.digest(), source.compiler(), fmt::format("{}", fmt::join(source.flags(), " "))};
    found.plain = source.plain();
    found.warnings = source.warnings();
    found.own_files.assign(source.files().begin(), source.files().end());
    found.entries = entries_of(found.plain, file, options, catalog);
    if (options.counting) {
        try_build(
            options, [&] { return source.counted(); }, load_exports, found.counted,
            found.uncounted);
    }
    if (options.watching) {
        found.coverage_tool = source.coverage_tool();
        const ScratchFolder records;
        const auto start = [&](const std::string& program) {
            sanitized_engine({program}, 0, {}, {.records = records.path()})->start();
        };
        try_build(
            options, [&] { return source.watched(); }, start, found.watched, found.unwatched);
    }
}

void inspect_here(const std::filesystem::path& file, const LoadOptions& options,
                  const Catalog& catalog, Inspection& found) {
    const Language language = language_of(file);
    if (language != Language::binary) {
        const std::string mark = content_of(file).substr(0, 2);
        if (mark == "\xff\xfe" || mark == "\xfe\xff") {
            throw std::invalid_argument("it is in UTF-16; save it as UTF-8");
        }
    }
    if (language == Language::compiled) return inspect_source(file, options, catalog, found);
    found.origin.digest = digest_of_file(file);
    if (language == Language::binary) {
        found.plain = file;
        found.entries = entries_of(file, file, options, catalog);
        return;
    }
    const PythonFile python =
        under_limit(options, [&] { return inspect_python(file, catalog.problems()); });
    found.plain = python.interpreter;
    found.origin.compiler = python.version;
    for (const std::string& imported : python.imports) {
        found.origin.digest = Digest().add(found.origin.digest).add(content_of(imported)).text();
    }
    for (const std::string& problem : python.problems) {
        found.entries.push_back(
            {problem, file.stem(), "a function of " + file.filename().string()});
    }
}

}  // namespace

void inspect(sandbox::Pool& pool, const std::filesystem::path& file, const LoadOptions& options,
             const Catalog& catalog, Inspection& found) {
    const auto work = [&] {
        try {
            inspect_here(file, options, catalog, found);
            for (const Inspection::Entry& entry : found.entries) {
                const std::string& name = entry.name;
                if (!name.empty() && name.find('/') == name.npos && name == one_line(name))
                    continue;
                throw std::invalid_argument(
                    in_quotes(name) + " cannot name an algorithm; use letters, digits and hyphens");
            }
        } catch (const std::invalid_argument& error) {
            found.refusal = error.what();
        } catch (const std::runtime_error& error) {
            found.our_trouble = error.what();
        }
        return found;
    };
    const auto on_end = [&found](sandbox::Result<Inspection> ending) {
        if (ending.status == Status::ok) {
            found = *std::move(ending.value);
            return;
        }
        found.refusal =
            ending.status == Status::error
                ? ending.message
                : "it " + ending.message + " while being loaded; check what it does at start-up";
    };
    constexpr std::size_t memory_to_load = std::size_t{16} << 30;
    pool.call<Inspection>({.seconds = seconds_to_build, .memory = memory_to_load, .silent = true},
                          work, on_end);
}

}  // namespace stringlab::plugin
