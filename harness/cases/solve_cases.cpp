#include "harness/cases/solve_cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"
#include "harness/cases/guarded_runner.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/sandbox/fault.hpp"

namespace stringlab {
namespace {

/// Up to this much work a case runs in every placement, as it does in the verifier.
constexpr double thorough_work = 1e8;
constexpr std::size_t tasks_a_child = 4096;

struct Task {
    std::size_t line;
    std::shared_ptr<const StatedCase> stated;
    const Algorithm* algorithm;
};

Json line_of(const Task& task, Status status, const std::string& message = {}) {
    Json line{
        {"case", task.line}, {"algorithm", task.algorithm->name()}, {"status", name_of(status)}};
    if (!message.empty()) line["message"] = message;
    return line;
}

/// Where several answers are right, an answer must at least be what it says it is.
Json judged(const Task& task, const Answer& answer) {
    const auto& [problem, trial, expect] = *task.stated;
    const std::string fault =
        judge(*problem, trial.input.query(), as_bytes(trial.input.text), answer, answer);
    const bool met = !expect || meets(*problem, answer, *expect);
    Json line = line_of(task, met && fault.empty() ? Status::ok : Status::wrong_answer, fault);
    line["answer"] = answer_to_json(*problem, answer);
    if (!met) line["expect"] = expect->json();
    return line;
}

/// A line of the output, as a child reports it.
struct OutputLine {
    std::string text;
    bool failing = false;
    bool provisional = false;  ///< it stands only if the child dies before it reports the next

    auto fields() { return std::tie(text, failing, provisional); }
};

using ReportLine = sandbox::Report<OutputLine>;

OutputLine output_of(const Json& line) {
    const bool fine =
        line["status"] == name_of(Status::ok) || line["status"] == name_of(Status::unsupported);
    return {.text = to_line(line), .failing = !fine};
}

void add_counts(const Algorithm& algorithm, const Observers& observers, Json& line) {
    for (const Phase phase : all_phases) {
        for (const Count count : all_counts) {
            if (!algorithm.has(phase) || !algorithm.gives(count)) continue;
            line["counts"][std::string(name_of(phase))][std::string(name_of(count))] =
                observers[phase].counts[count];
        }
    }
}

Json solved(const Task& task, GuardedRunner& runner, const SolveOptions& options,
            const ReportLine& report) {
    const Algorithm& algorithm = *task.algorithm;
    const Trial& trial = task.stated->trial;
    const auto run = [&](sandbox::Placement placement, Observers* observers) {
        sandbox::renew(seconds_allowed(algorithm, trial.input, options.timeout_seconds));
        Answer answer;
        runner.run(algorithm, trial, placement, answer, observers);
        return judged(task, answer);
    };
    // A run that is counted from outside may fail, so the plain one is judged first.
    const bool counts_apart = algorithm.traits().counted_from_outside;
    const Traits& traits = algorithm.traits();
    Observers observers;
    Json line = run({}, counts_apart ? nullptr : &observers);
    if (work_allowed(algorithm, trial.input) <= thorough_work && !traits.hosted) {
        for (const sandbox::Placement placement : placements_of(algorithm, trial)) {
            if (line["status"] != name_of(Status::ok)) break;
            Json again = run(placement, nullptr);
            if (again["status"] != line["status"]) line = std::move(again);
        }
    }
    if (!traits.uncounted.empty()) line["uncounted"] = traits.uncounted;
    if (counts_apart && algorithm.counted) {
        const Json plain = line;
        line["uncounted"] = "its counting build gave no answer, or another one";
        OutputLine if_it_dies = output_of(line);
        if_it_dies.provisional = true;
        report(if_it_dies);
        try {
            if (run({}, &observers) != plain) return line;
        } catch (const std::runtime_error& reason) {
            line["uncounted"] = reason.what();
            return line;
        }
        line = plain;
    }
    add_counts(algorithm, observers, line);
    return line;
}

void solve_in_child(const std::deque<Task>& tasks, const SolveOptions& options,
                    const ReportLine& report) {
    GuardedRunner runner(options.slack);
    for (const Task& task : tasks) {
        Json line;
        try {
            line = solved(task, runner, options, report);
        } catch (const Unsupported& reason) {
            line = line_of(task, Status::unsupported, reason.what());
        } catch (const InputModified& fault) {
            line = line_of(task, Status::input_modified, fault.what());
        } catch (const sandbox::Fault& fault) {
            line = line_of(task, fault.status, fault.what());
            if (!fault.source.empty()) line["source"] = fault.source;
        }
        report(output_of(line));
    }
}

void solve_all(std::deque<Task>& tasks, const SolveOptions& options, SolveOutcome& outcome,
               std::FILE* out) {
    const auto print = [&](const OutputLine& line) {
        ++outcome.answers;
        if (line.failing) ++outcome.failures;
        fmt::print(out, "{}\n", line.text);
        tasks.pop_front();
    };
    const auto work = [&](const ReportLine& report) { solve_in_child(tasks, options, report); };
    const auto print_if_final = [&](const OutputLine& line) {
        if (!line.provisional) print(line);
    };
    while (!tasks.empty()) {
        std::fflush(out);
        const auto last = sandbox::call<OutputLine>(
            {.seconds = options.timeout_seconds, .memory = options.memory_bytes}, work,
            print_if_final);
        if (last.status == Status::ok || tasks.empty()) continue;
        if (last.value && last.value->provisional) {
            print(*last.value);
        } else {
            print(output_of(line_of(tasks.front(), last.status, last.message)));
        }
    }
}

}  // namespace

SolveOutcome solve_cases(std::string_view document, const Catalog& catalog,
                         const SolveOptions& options, std::FILE* out) {
    SolveOutcome outcome;
    std::deque<Task> tasks;
    for (std::size_t number = 1; !document.empty(); ++number) {
        const std::string_view text = document.substr(0, document.find('\n'));
        document.remove_prefix(std::min(text.size() + 1, document.size()));
        if (text.find_first_not_of(" \t\r") == std::string_view::npos) continue;
        try {
            const auto stated = std::make_shared<StatedCase>(read_case(Node::parse(text), catalog));
            for (const Algorithm* algorithm : options.algorithms) {
                if (algorithm->problem == stated->problem)
                    tasks.push_back({number, stated, algorithm});
            }
        } catch (const std::invalid_argument& error) {
            solve_all(tasks, options, outcome, out);
            const Json line{{"case", number}, {"status", "error"}, {"message", error.what()}};
            fmt::print(out, "{}\n", to_line(line));
            outcome.bad_cases.push_back(fmt::format("line {}: {}", number, error.what()));
        }
        if (tasks.size() >= tasks_a_child) solve_all(tasks, options, outcome, out);
    }
    solve_all(tasks, options, outcome, out);
    return outcome;
}

}  // namespace stringlab
