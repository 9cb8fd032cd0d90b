#include "tools/choice.hpp"

#include "algorithms/preference.hpp"

namespace stringlab::tools {

Choice::Choice(const Catalog& catalog, const std::vector<std::string>& globs)
    : stated_(!globs.empty()) {
    std::vector<const Algorithm*> others = catalog.select(globs);
    for (const Problem* problem : catalog.problems()) {
        for (const Algorithm* preferred : preferred_algorithms(catalog, *problem)) {
            if (std::erase(others, preferred) > 0) algorithms_.push_back(preferred);
        }
    }
    algorithms_.insert(algorithms_.end(), others.begin(), others.end());
}

std::string_view Choice::problem_among(const std::vector<std::string_view>& problems) const {
    std::string globs;
    for (const std::string_view problem : problems) {
        if (!fastest_first(problem).empty()) return problem;
        globs += (globs.empty() ? "" : " or ") + std::string(problem) + "/*";
    }
    throw std::invalid_argument(algorithms_.front()->name() +
                                " solves another problem; with these options, use " + globs);
}

std::vector<const Algorithm*> Choice::fastest_first(std::string_view problem) const {
    std::vector<const Algorithm*> fitting = algorithms_;
    std::erase_if(fitting, [&](const Algorithm* one) { return one->problem->name != problem; });
    return fitting;
}

}  // namespace stringlab::tools
