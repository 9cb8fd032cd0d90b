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

/// Calls `visit` for each string, flag and list size, which is how an inspection leaves its child.
void for_each_field(Inspection& found, const auto& visit) {
    const auto list = [&](auto& items) -> auto& {
        std::size_t size = items.size();
        visit(size);
        items.resize(size);
        return items;
    };
    for (std::string* text : {&found.refusal, &found.our_trouble, &found.origin.digest,
                              &found.origin.compiler, &found.origin.flags, &found.plain,
                              &found.counted, &found.uncounted, &found.watched, &found.unwatched}) {
        visit(*text);
    }
    for (std::string& line : list(found.warnings)) visit(line);
    for (std::string& word : list(found.own_files)) visit(word);
    for (std::string& word : list(found.coverage_tool)) visit(word);
    for (Inspection::Entry& entry : list(found.entries)) {
        for (std::string* text : {&entry.problem, &entry.name, &entry.idea, &entry.paper})
            visit(*text);
        for (bool* flag : {&entry.indexes, &entry.prepares, &entry.only_counts}) visit(*flag);
    }
}

struct FieldSender {
    void operator()(const std::string& text) const { sandbox::send(text); }
    void operator()(std::size_t number) const { sandbox::send(std::to_string(number)); }
};

struct FieldReader {
    void operator()(std::string& text) const { text = *(*next)++; }
    void operator()(auto& number) const { number = std::stoul(*(*next)++); }

    Words::const_iterator* next;
};

Entries described_by(const stringlab_library& library, const std::filesystem::path& file,
                     const Catalog& catalog) {
    if (library.version != STRINGLAB_PLUGIN_VERSION) {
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
            sandbox::run({.seconds = options.seconds}, [&] { try_out(built); });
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
            sanitized_engine({program}, 0, {.records = records.path()})->start();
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
        for_each_field(found, FieldSender{});
    };
    const auto fields = std::make_shared<Words>();
    const auto on_end = [&found, fields](const sandbox::Ending& ending) {
        auto next = fields->cbegin();
        if (ending.status == Status::ok) return for_each_field(found, FieldReader{&next});
        found.refusal =
            ending.status == Status::error
                ? ending.message
                : "it " + ending.message + " while being loaded; check what it does at start-up";
    };
    constexpr std::size_t memory_to_load = std::size_t{16} << 30;
    pool.start(
        {.seconds = seconds_to_build, .memory = memory_to_load, .silent = true}, work,
        [fields](std::string_view field) { fields->emplace_back(field); }, on_end);
}

}  // namespace stringlab::plugin
