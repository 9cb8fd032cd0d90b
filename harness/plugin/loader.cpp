#include "harness/plugin/loader.hpp"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "harness/json/node.hpp"
#include "harness/plugin/engines.hpp"
#include "harness/plugin/hosted/python.hpp"
#include "harness/plugin/hosted/sanitized.hpp"
#include "harness/plugin/inspection.hpp"
#include "harness/sandbox/fault.hpp"

namespace stringlab::plugin {
namespace {

namespace fs = std::filesystem;

struct PluginFile : NamedFile {
    Inspection found;
};

struct BrokenEngine final : PluginEngine {
    std::unique_ptr<Index> index(Bytes /*text*/, Observer* /*observer*/) const override {
        return nullptr;
    }
    std::unique_ptr<Searcher> prepare(const Query& /*query*/,
                                      Observer* /*observer*/) const override {
        throw sandbox::Fault(Status::error, traits.broken);
    }
};

/// The problem that most files solve is the likeliest one for a file that cannot tell.
std::string usual_problem(const std::vector<PluginFile>& files) {
    std::map<std::string, std::size_t> times;
    std::string usual(problem_of_search);
    for (const PluginFile& file : files) {
        for (const Inspection::Entry& entry : file.found.entries) {
            if (++times[entry.problem] > times[usual]) usual = entry.problem;
        }
    }
    return usual;
}

/// One for each of the file's entries.
std::vector<std::shared_ptr<PluginEngine>> engines_of(const PluginFile& file,
                                                      const Catalog& catalog) {
    const Inspection& found = file.found;
    if (!found.refusal.empty()) return {std::make_shared<BrokenEngine>()};
    const Language language = language_of(file.path);
    const auto plain = std::make_shared<const Library>(found.plain);
    const auto counted =
        found.counted.empty() ? nullptr : std::make_shared<const Library>(found.counted);
    const SanitizedBuild build{found.watched, file.path, found.own_files, found.coverage_tool};
    std::vector<std::shared_ptr<PluginEngine>> engines;
    for (std::size_t place = 0; place < found.entries.size(); ++place) {
        const Problem& problem = catalog.problem(found.entries[place].problem);
        engines.push_back(language == Language::python
                              ? python_engine(found.plain, file.path, problem)
                              : library_engine(plain, counted, place, problem.parameters));
        Traits& traits = engines.back()->traits;
        traits.compiled = language == Language::compiled;
        if (found.watched.empty()) continue;
        traits.watched = [build, place, &problem](const Watch& watch) {
            return sanitized_engine(build, place, problem.parameters, watch);
        };
        traits.unreached = [build](const fs::path& records) {
            return unreached_lines(build, records);
        };
    }
    return engines;
}

/// Gives each plug-in's algorithm a name of its own.
class Names {
public:
    /// The first that is free of `kmp`, `kmp@kmp.py`, `kmp@carol-kmp.py` for carol/kmp.py, and that
    /// with a number.
    std::string take(const Inspection::Entry& entry, const fs::path& file) {
        const std::string file_name = one_line(file.filename());
        const std::string folder =
            one_line(fs::absolute(file).lexically_normal().parent_path().filename());
        const std::string longest = entry.name + "@" + folder + "-" + file_name;
        for (const std::string& name : {entry.name, entry.name + "@" + file_name, longest}) {
            if (try_to_take(entry.problem, name)) return name;
        }
        for (std::size_t number = 2;; ++number) {
            std::string name = longest + "-" + std::to_string(number);
            if (try_to_take(entry.problem, name)) return name;
        }
    }

private:
    /// Names must differ in a result file too, where all bytes that are not UTF-8 look alike.
    bool try_to_take(const std::string& problem, const std::string& name) {
        return taken_.insert(to_line(problem + "/" + name)).second;
    }

    std::set<std::string> taken_;
};

void add_algorithms(const PluginFile& file, Names& names, Catalog& catalog, Loaded& loaded) {
    const Inspection& found = file.found;
    const Language language = language_of(file.path);
    const auto engines = engines_of(file, catalog);
    Names names_alone;
    for (std::size_t place = 0; place < engines.size(); ++place) {
        const Inspection::Entry& entry = found.entries[place];
        Traits& traits = engines[place]->traits;
        traits.file = file.path;
        traits.broken = found.refusal;
        traits.uncounted = found.uncounted;
        traits.unwatched = found.unwatched;
        Algorithm algorithm{
            .problem = &catalog.problem(entry.problem),
            .about = {.name = file.repeats_a_library ? entry.name : names.take(entry, file.path),
                      .kind = Kind::plugin,
                      .idea = one_line(entry.idea),
                      .paper = one_line(entry.paper),
                      .supports = entry.only_counts
                                      ? "what it does not decline; it is judged by its count"
                                      : "what it does not decline",
                      .work = Count::reads},
            .counted =
                found.refusal.empty() && (language == Language::python || !found.counted.empty()),
            .indexes = entry.indexes,
            .prepares = entry.prepares,
            .engine = engines[place]};
        catalog.add(std::move(algorithm));
        loaded.algorithms.push_back(&catalog.algorithms().back());
        loaded.name_alone[loaded.algorithms.back()] =
            entry.problem + "/" + names_alone.take(entry, file.path);
    }
}

}  // namespace

Loaded load(const std::vector<std::string>& paths, const LoadOptions& options, Catalog& catalog) {
    words_of(options.flags, "--cflags");
    Listing listing = list_files(paths);
    std::vector<PluginFile> files;
    files.reserve(listing.files.size());
    for (const NamedFile& file : listing.files) files.push_back({file, {}});
    sandbox::Pool pool(options.jobs);
    for (PluginFile& file : files) inspect(pool, file.path, options, catalog, file.found);
    pool.finish();

    Loaded loaded{.passed_over = std::move(listing.passed_over)};
    Names names;
    const std::string usual = usual_problem(files);
    for (PluginFile& file : files) {
        Inspection& found = file.found;
        if (!found.our_trouble.empty()) refuse(file.path, found.our_trouble);
        if (!found.refusal.empty()) {
            if (!file.in_folder) refuse(file.path, found.refusal);
            found.entries = {{usual, one_line(file.path.stem()), "it cannot be loaded"}};
        }
        try {
            add_algorithms(file, names, catalog, loaded);
        } catch (const std::invalid_argument& error) {
            refuse(file.path, error.what());
        }
        for (const std::string& line : found.warnings) loaded.warnings.push_back(one_line(line));
        found.origin.file = file.path;
        loaded.origins.push_back(found.origin);
    }
    return loaded;
}

}  // namespace stringlab::plugin
