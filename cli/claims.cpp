#include <fmt/format.h>

#include <cstdio>

#include "cli/frame/command.hpp"
#include "experiments/claims/pages.hpp"
#include "experiments/claims/report.hpp"
#include "harness/results/atomic_file.hpp"

namespace stringlab::cli {
namespace {

Exit check_claims(const Arguments& arguments) {
    const bool json = arguments.has("json");
    const bool brief = arguments.has("brief");
    const auto folder = arguments.text("out");
    if (json && brief)
        throw std::invalid_argument("--json and --brief exclude each other; give one");
    const std::vector<claims::Claim> chosen = claims::select(arguments.operands());
    if (arguments.has("list")) {
        if (json || brief || folder) throw std::invalid_argument("--list takes no other option");
        for (const auto& claim : chosen) fmt::print("{:<25}{}\n", claim.id, claim.statement);
        return fine;
    }
    if (folder) make_folder(*folder);

    Exit exit = fine;
    std::vector<claims::Outcome> outcomes;
    for (const claims::Claim& claim : chosen) {
        claims::Outcome& outcome = outcomes.emplace_back(claims::check(claim));
        if (folder) claims::write_pages(outcome, *folder);
        const bool failed = outcome.verdict == claims::Verdict::failed;
        if (failed) exit = check_failed;
        if (json || (brief && !failed)) continue;
        fmt::print("{}\n", claims::outcome_text(outcome));
        std::fflush(stdout);
    }

    const std::string document = claims::claims_document(outcomes);
    if (folder) write_atomically(std::filesystem::path(*folder) / "claims.json", document);
    if (!json && !brief) fmt::print("{}\n", claims::caveat);
    fmt::print("{}", json ? document : claims::verdict_count(outcomes));
    return exit;
}

const Registered claims_command({
    .name = "claims",
    .order = 60,
    .summary = "check the lectures' claims",
    .operands = "[ID...]",
    .options = {{"json", "", "print JSON, with the series behind each verdict"},
                {"out", "DIR",
                 "write that JSON to DIR/claims.json, and pages to step through to DIR/steps"},
                {"brief", "", "print only failed claims and the count of verdicts"},
                {"list", "", "print the ids and statements, and check nothing"}},
    .example = "stringlab claims naive-average-dna z-listing",
    .run = check_claims,
});

}  // namespace
}  // namespace stringlab::cli
