#include "harness/cases/answer_check.hpp"

#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"
#include "harness/cases/reference.hpp"

namespace stringlab {

std::string fault_in(const Answer& answer, const Algorithm& algorithm, const Case& input,
                     const Catalog& catalog) {
    constexpr double affordable = 2e6;
    const Problem& problem = *algorithm.problem;
    if (&algorithm == &catalog.oracle(problem)) return {};
    const Query query = input.query();
    const Bytes text = as_bytes(input.text);
    std::string refusal;
    for (const Algorithm* reference :
         references(catalog, problem, sizes_of(query, text.size()), affordable)) {
        if (reference == &algorithm) continue;
        try {
            return judge(problem, query, text, solve(*reference, query, text), answer);
        } catch (const Unsupported& reason) {
            refusal = reason.what();
        }
    }
    throw Unsupported("no other algorithm can check the answer: " + refusal);
}

std::string answer_line(const Problem& problem, const Answer& answer) {
    return to_line(answer_to_json(problem, answer));
}

}  // namespace stringlab
