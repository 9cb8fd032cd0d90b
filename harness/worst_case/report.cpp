#include "harness/worst_case/report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <optional>

#include "harness/cases/case_json.hpp"

namespace stringlab {
namespace {

/// The catalog's bound on this input, if it speaks of the count that was maximised.
std::optional<double> stated_bound(const Algorithm& algorithm, const WorstCaseRequest& request,
                                   const Case& input) {
    const About& about = algorithm.about;
    if (about.at_most == nullptr || about.work != request.count || request.phase != Phase::search) {
        return std::nullopt;
    }
    Sizes sizes = sizes_of(input.query(), input.text.size());
    sizes.sigma = static_cast<double>(request.symbols.size());
    sizes.matches = static_cast<double>(entries(*algorithm.problem, solve(algorithm, input)));
    return about.at_most(sizes);
}

std::string method(const Algorithm& algorithm, const WorstCaseRequest& request,
                   const WorstCase& found) {
    if (!found.exhaustive) {
        return fmt::format("search: the best of {} inputs, from seed {}; a costlier one may exist",
                           found.tried, request.seed);
    }
    return fmt::format("exhaustive: the maximum over all {} inputs{}{}", found.tried,
                       algorithm.problem->spell != nullptr ? " of literals and wildcards" : "",
                       found.up_to_renaming ? ", up to renaming symbols" : "");
}

}  // namespace

std::string worst_case_text(const Algorithm& algorithm, const WorstCaseRequest& request,
                            const WorstCase& found, const std::optional<Ceiling>& ceiling) {
    const auto bound = stated_bound(algorithm, request, found.input);
    const std::string verdict =
        ceiling ? fmt::format("{} {} = {}\n", ceiling->beaten_by(found) ? "more than" : "at most",
                              ceiling->formula, ceiling->value)
                : "";
    const char* caveat =
        ceiling && algorithm.traits().counted_from_outside
            ? "only a plug-in's reads of the text are counted, not its work on its own data\n"
            : "";
    return fmt::format("{}: {} {} in the {} phase{}\n{}\n{}{}{}\n", algorithm.name(), found.value,
                       name_of(request.count), name_of(request.phase),
                       bound ? fmt::format(" (stated bound: {:.0f})", *bound) : "",
                       method(algorithm, request, found), verdict, caveat,
                       case_line(*algorithm.problem, found.input));
}

std::string worst_case_document(const Algorithm& algorithm, const WorstCaseRequest& request,
                                const WorstCase& found, const std::optional<Ceiling>& ceiling) {
    Json document{{"algorithm", algorithm.name()},
                  {"count", name_of(request.count)},
                  {"phase", name_of(request.phase)},
                  {"value", found.value},
                  {"exhaustive", found.exhaustive},
                  {"up_to_renaming", found.up_to_renaming},
                  {"tried", found.tried},
                  {"seed", request.seed}};
    if (const auto bound = stated_bound(algorithm, request, found.input))
        document["bound"] = *bound;
    if (ceiling) {
        document["at_most"] = {{"formula", ceiling->formula},
                               {"value", ceiling->value},
                               {"beaten", ceiling->beaten_by(found)}};
    }
    document["case"] = case_to_json(*algorithm.problem, found.input);
    return document.dump() + "\n";
}

}  // namespace stringlab
