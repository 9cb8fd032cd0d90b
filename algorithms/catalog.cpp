#include "algorithms/catalog.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "algorithms/core/suggest.hpp"
#include "generated/problems.hpp"

namespace stringlab {
namespace {

constexpr const char* displaced_suffix = "@catalog";

}  // namespace

const Catalog& Catalog::built_in() {
    static const Catalog catalog = [] {
        Catalog all;
        for (const auto algorithms_of_problem : problem_catalogs) {
            for (Algorithm& algorithm : algorithms_of_problem()) all.add(std::move(algorithm));
        }
        return all;
    }();
    return catalog;
}

void Catalog::add(Algorithm algorithm) {
    for (Algorithm& own : algorithms_) {
        if (algorithm.about.kind == Kind::plugin && own.about.kind != Kind::plugin &&
            own.name() == algorithm.name() && !own.about.name.ends_with(displaced_suffix)) {
            own.about.name += displaced_suffix;
        }
    }
    if (find(algorithm.name()) != nullptr) {
        throw std::invalid_argument("there already is an algorithm called " + algorithm.name() +
                                    "; choose another name");
    }
    if (std::find(problems_.begin(), problems_.end(), algorithm.problem) == problems_.end()) {
        problems_.push_back(algorithm.problem);
    }
    algorithms_.push_back(std::move(algorithm));
}

std::vector<const Parameter*> Catalog::parameters() const {
    std::vector<const Parameter*> all;
    for (const Problem* problem : problems_) {
        for (const Parameter* parameter : problem->parameters) {
            const bool is_new = std::ranges::count(all, parameter->name, &Parameter::name) == 0;
            if (is_new) all.push_back(parameter);
        }
    }
    std::ranges::stable_sort(all, {}, &Parameter::type);
    return all;
}

const Problem& Catalog::problem(std::string_view name) const {
    std::vector<std::string> names;
    for (const Problem* problem : problems_) {
        if (problem->name == name) return *problem;
        names.emplace_back(problem->name);
    }
    throw std::invalid_argument("unknown problem " + in_quotes(name) + "; " + suggest(name, names));
}

const Algorithm* Catalog::find(std::string_view name) const {
    const std::size_t slash = name.find('/');
    if (slash == std::string_view::npos) return nullptr;
    for (const Algorithm& algorithm : algorithms_) {
        if (algorithm.problem->name == name.substr(0, slash) &&
            algorithm.about.name == name.substr(slash + 1)) {
            return &algorithm;
        }
    }
    return nullptr;
}

const Algorithm& Catalog::algorithm(std::string_view name) const {
    const Algorithm* found = find(name);
    if (found == nullptr) refuse_algorithm(name);
    return *found;
}

const Algorithm* Catalog::find_built_in(std::string_view name) const {
    const Algorithm* found = find(name);
    if (found == nullptr || found->about.kind != Kind::plugin) return found;
    return find_built_in(std::string(name) + displaced_suffix);
}

const Algorithm& Catalog::oracle(const Problem& problem) const {
    const std::string name = std::string(problem.name) + "/naive";
    const Algorithm* found = find_built_in(name);
    if (found == nullptr) refuse_algorithm(name);
    return *found;
}

std::vector<const Algorithm*> Catalog::select(const std::vector<std::string>& globs) const {
    std::vector<const Algorithm*> selected;
    std::vector<bool> used(globs.size());
    for (const Algorithm& algorithm : algorithms_) {
        bool wanted = globs.empty();
        for (std::size_t i = 0; i < globs.size(); ++i) {
            if (matches_glob(globs[i], algorithm.name())) wanted = used[i] = true;
        }
        if (wanted) selected.push_back(&algorithm);
    }
    for (std::size_t i = 0; i < globs.size(); ++i) {
        if (!used[i]) refuse_algorithm(globs[i]);
    }
    return selected;
}

void Catalog::refuse_algorithm(std::string_view name) const {
    // A name without its problem is compared with the names within each problem.
    const bool bare = name.find('/') == std::string_view::npos;
    std::vector<std::string> names;
    for (const Algorithm& algorithm : algorithms_) {
        names.push_back(bare ? algorithm.about.name : algorithm.name());
    }
    const std::optional<std::size_t> near = nearest(name, names);
    throw std::invalid_argument(
        "no algorithm matches " + in_quotes(name) + "; " +
        (near ? "did you mean " + in_quotes(algorithms_[*near].name()) + "?"
              : "names look like exact/kmp, and `stringlab list` shows them all"));
}

bool matches_glob(const std::string& glob, const std::string& name) {
    return fnmatch(glob.c_str(), name.c_str(), 0) == 0;
}

}  // namespace stringlab
