#include "experiments/claims/claim.hpp"

#include <algorithm>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"
#include "experiments/claims/topics/topics.hpp"
#include "generators/corpora.hpp"

namespace stringlab::claims {

Outcome check(const Claim& claim) {
    try {
        Findings findings = claim.check();
        const bool passed =
            !findings.empty() && std::all_of(findings.begin(), findings.end(),
                                             [](const Evidence& piece) { return piece.passed; });
        return {claim, passed ? claim.recorded : Verdict::failed, std::move(findings)};
    } catch (const generators::Unavailable& missing) {
        return {claim, Verdict::skipped, {{.measured = missing.what(), .method = "not checked"}}};
    } catch (const std::exception& error) {
        return {
            claim, Verdict::failed, {{.measured = error.what(), .method = "the check broke off"}}};
    }
}

std::vector<Claim> select(const std::vector<std::string>& ids) {
    std::vector<Claim> chosen;
    std::vector<std::string> known;
    for (const auto topic : topics) {
        for (const Claim& claim : topic()) {
            known.emplace_back(claim.id);
            if (ids.empty() || std::find(ids.begin(), ids.end(), claim.id) != ids.end()) {
                chosen.push_back(claim);
            }
        }
    }
    for (const std::string& id : ids) {
        if (std::find(known.begin(), known.end(), id) != known.end()) continue;
        const auto near = nearest(id, known);
        throw std::invalid_argument(
            "there is no claim " + in_quotes(id) + "; " +
            (near ? "did you mean " + in_quotes(known[*near]) + "?" : "--list shows the ids"));
    }
    return chosen;
}

}  // namespace stringlab::claims
