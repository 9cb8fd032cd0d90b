#include "harness/cases/solve_cases.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"
#include "harness/status.hpp"

namespace stringlab {
namespace {

Status solve_one(const StatedCase& stated, const Algorithm& algorithm, Json& line) {
    try {
        Observers observers;
        const Answer answer = solve(algorithm, stated.input, &observers);
        line["answer"] = answer_to_json(*stated.problem, answer);
        for (const Phase phase : all_phases) {
            if (!algorithm.counted || !algorithm.has(phase)) continue;
            line["counts"][std::string(name_of(phase))] = counts_to_json(observers[phase].counts);
        }
        if (!stated.expect || meets(*stated.problem, answer, *stated.expect)) return Status::ok;
        line["expect"] = stated.expect->json();
        return Status::wrong_answer;
    } catch (const Unsupported& reason) {
        line["message"] = reason.what();
        return Status::unsupported;
    }
}

}  // namespace

SolveOutcome solve_cases(std::string_view document, const Catalog& catalog,
                         const std::vector<const Algorithm*>& algorithms, std::FILE* out) {
    SolveOutcome outcome;
    for (std::size_t number = 1; !document.empty(); ++number) {
        const std::string_view text = document.substr(0, document.find('\n'));
        document.remove_prefix(std::min(text.size() + 1, document.size()));
        if (text.find_first_not_of(" \t\r") == std::string_view::npos) continue;
        StatedCase stated;
        try {
            stated = read_case(Node::parse(text), catalog);
        } catch (const std::invalid_argument& error) {
            const Json line{{"case", number}, {"status", "error"}, {"message", error.what()}};
            fmt::print(out, "{}\n", to_line(line));
            outcome.bad_cases.push_back(fmt::format("line {}: {}", number, error.what()));
            continue;
        }
        for (const Algorithm* algorithm : algorithms) {
            if (algorithm->problem != stated.problem) continue;
            Json line{{"case", number}, {"algorithm", algorithm->name()}, {"status", ""}};
            const Status status = solve_one(stated, *algorithm, line);
            line["status"] = name_of(status);
            outcome.failures += is_failure(status) ? 1 : 0;
            fmt::print(out, "{}\n", to_line(line));
        }
    }
    return outcome;
}

}  // namespace stringlab
