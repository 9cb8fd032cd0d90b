#include "harness/measure/provenance.hpp"

#include <unistd.h>

#include <array>
#include <ctime>
#include <fstream>
#include <nlohmann/json.hpp>
#include <set>
#include <thread>

#include "algorithms/parts/vector/targets.hpp"
#include "harness/results/build_facts.hpp"
#include "harness/results/digest.hpp"

#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

namespace stringlab {
namespace {

/// The model's name, and its numbers, since virtual machines often shorten the name.
std::string cpu_model() {
    std::ifstream info("/proc/cpuinfo");
    std::map<std::string, std::string> fields;
    for (std::string line; std::getline(info, line) && !line.empty();) {
        const std::size_t colon = line.find(": ");
        if (colon != std::string::npos)
            fields[line.substr(0, line.find('\t'))] = line.substr(colon + 2);
    }
    if (!fields.contains("model name")) return "unknown";
    if (!fields.contains("cpu family")) return fields["model name"];
    return fields["model name"] + " (family " + fields["cpu family"] + ", model " +
           fields["model"] + ")";
}

/// Tells machines apart without publishing their names.
std::string machine_id() {
    std::array<char, 256> host{};
    ::gethostname(host.data(), host.size() - 1);
    return Digest().add(host.data()).add(cpu_model()).text().substr(0, 8);
}

std::string now() {
    const std::time_t seconds = std::time(nullptr);
    std::array<char, 32> text{};
    std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", std::gmtime(&seconds));
    return text.data();
}

std::string plan_digest(const Experiment& experiment, const RunOptions& options) {
    Digest digest;
    digest.add(experiment.definition.dump()).add(static_cast<std::uint64_t>(options.profile));
    digest.add(options.slack);
    std::set<const void*> word_lists;
    for (const Cell& cell : experiment.cells) {
        digest.add(cell.name()).add(cell.source.stored_digest);
        for (const Algorithm* algorithm : cell.algorithms) digest.add(algorithm->name());
        if (cell.recipe.given && word_lists.insert(cell.recipe.given.get()).second) {
            for (const std::string& word : *cell.recipe.given) digest.add(word);
        }
    }
    return digest.text();
}

std::string binary_digest(const RunOptions& options) {
    static const std::string program = digest_of_file("/proc/self/exe");
    Digest digest;
    digest.add(program);
    for (const PluginOrigin& origin : options.plugins) digest.add(origin.digest);
    return digest.text();
}

}  // namespace

Node provenance_of(const Experiment& experiment, const RunOptions& options) {
    Json libraries = Json::parse(built_libraries);
#ifdef __GLIBC__
    libraries["glibc"] = gnu_get_libc_version();
#endif
    Json corpora = Json::object();
    for (const Cell& cell : experiment.cells) {
        if (!cell.source.stored_name.empty())
            corpora[cell.source.stored_name] = cell.source.stored_digest;
    }
    const auto seed = experiment.definition.find("seed");
    Json provenance{{"version", built_version},
                    {"commit", built_commit.name},
                    {"commit_date", built_commit.date},
                    {"compiler", built_compiler},
                    {"flags", built_flags},
                    {"libraries", libraries},
                    {"cpu", cpu_model()},
                    {"cores", std::thread::hardware_concurrency()},
                    {"machine", machine_id()},
                    {"vector_target", vector_target()},
                    {"corpora", corpora},
                    {"seed", seed ? seed->json() : Json(generators::Recipe().seed)},
                    {"profile", profile_names[static_cast<std::size_t>(options.profile)]},
                    {"slack", options.slack},
                    {"date", now()},
                    {"command", experiment.command},
                    {"plan", plan_digest(experiment, options)},
                    {"binary", binary_digest(options)}};
    for (const auto& [file, digest, compiler, flags] : options.plugins) {
        Json& entry = provenance["plugins"].emplace_back(Json{{"file", file}, {"digest", digest}});
        if (!compiler.empty()) entry["compiler"] = compiler;
        if (!flags.empty()) entry["flags"] = flags;
    }
    return Node(std::move(provenance));
}

}  // namespace stringlab
