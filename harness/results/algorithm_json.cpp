#include "harness/results/algorithm_json.hpp"

#include <nlohmann/json.hpp>

#include "algorithms/core/problem.hpp"

namespace stringlab {

Json algorithm_to_json(const Algorithm& algorithm) {
    const About& about = algorithm.about;
    Json json{{"algorithm", algorithm.name()},
              {"kind", name_of(about.kind)},
              {"idea", about.idea},
              {"paper", about.paper},
              {"bounds", about.bounds},
              {"supports", about.supports},
              {"counted", algorithm.counted},
              {"compares_pair", algorithm.problem->form == Form::pair}};
    for (const Phase phase : all_phases) {
        if (algorithm.has(phase)) json["phases"].push_back(name_of(phase));
    }
    if (algorithm.counted) json["work"] = name_of(about.work);
    if (!about.family.empty()) {
        json["family"] = about.family;
        json["taught"] = about.taught;
    }
    const std::string& uncounted = algorithm.traits().uncounted;
    if (!uncounted.empty()) json["uncounted"] = uncounted;
    const std::string& file = algorithm.traits().file;
    if (!file.empty()) json["file"] = file;
    if (!about.worst_case.empty()) json["worst_case"] = about.worst_case;
    return json;
}

std::string algorithms_document(const std::vector<const Algorithm*>& algorithms) {
    std::string document = "[";
    for (const Algorithm* algorithm : algorithms) {
        document += (document.size() > 1 ? ",\n " : "") + to_line(algorithm_to_json(*algorithm));
    }
    return document + "]\n";
}

}  // namespace stringlab
