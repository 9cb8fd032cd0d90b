#include "harness/measure/time_cell.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <deque>

#include "harness/measure/cell_input.hpp"
#include "harness/measure/stopwatch.hpp"
#include "harness/results/digest.hpp"
#include "harness/results/results_json.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab {
namespace {

/// A cell's strings, one after the other. A page for each would crowd short ones into a few sets
/// of the cache.
class PackedInput {
public:
    PackedInput(const CellInput& input, std::size_t slack)
        : texts(input.texts()), trials(input.trials()), block_({.slack = slack}, "input") {
        std::vector<Bytes> strings;
        for_each_string([&](Bytes& string) { strings.push_back(string); });
        std::vector<Bytes> copies(strings.size());
        // One cache line in, so that a text of a round length does not end with a page.
        block_.load(strings, {.edge = sandbox::Placement::Edge::start, .gap = 64}, copies);
        for_each_string([next = copies.begin()](Bytes& string) mutable { string = *next++; });
    }

    std::vector<std::vector<Bytes>> texts;
    std::vector<CellInput::Trial> trials;

private:
    void for_each_string(auto visit) {
        for (std::vector<Bytes>& records : texts) {
            for (Bytes& record : records) visit(record);
        }
        for (CellInput::Trial& trial : trials) {
            for (Bytes& pattern : trial.query.patterns) visit(pattern);
        }
    }

    sandbox::GuardedStrings block_;
};

/// An algorithm with all its indexes and searchers built, so that each phase can run on its own.
class Contestant {
public:
    Contestant(const Algorithm& algorithm, const PackedInput& input)
        : algorithm_(&algorithm), input_(&input) {
        for (const std::vector<Bytes>& records : input.texts) {
            indexes_.emplace_back();
            for (const Bytes record : records) {
                indexes_.back().push_back(algorithm.engine->index(record, nullptr));
            }
        }
        for (const CellInput::Trial& trial : input.trials) {
            searchers_.push_back(algorithm.engine->prepare(trial.query, nullptr));
            const std::vector<Bytes>& records = input.texts[trial.text];
            for (std::size_t i = 0; i < records.size(); ++i) {
                searches_.push_back(
                    {searchers_.back().get(), records[i], indexes_[trial.text][i].get()});
            }
        }
    }

    /// All of one phase. Search i leaves its answer in `answers[i]`.
    void run(Phase phase, std::vector<Answer>& answers) const {
        const Engine& engine = *algorithm_->engine;
        if (phase == Phase::search) {
            Answer* answer = answers.data();
            for (const Search& search : searches_) {
                answer->clear();
                search.searcher->search(search.text, search.index, nullptr, *answer++);
            }
        } else if (phase == Phase::prepare) {
            for (const CellInput::Trial& trial : input_->trials)
                engine.prepare(trial.query, nullptr);
        } else {
            for (const std::vector<Bytes>& records : input_->texts) {
                for (const Bytes record : records) engine.index(record, nullptr);
            }
        }
    }

    std::size_t searches() const { return searches_.size(); }

private:
    struct Search {
        const Searcher* searcher;
        Bytes text;
        const Index* index;
    };

    const Algorithm* algorithm_;
    const PackedInput* input_;
    std::vector<std::vector<std::unique_ptr<Index>>> indexes_;
    std::vector<std::unique_ptr<Searcher>> searchers_;
    std::vector<Search> searches_;
};

std::string digest_of(const Problem& problem, std::vector<Answer>& answers) {
    Digest digest;
    for (Answer& answer : answers) {
        normalise(problem, answer);
        digest.add(answer);
    }
    return digest.text();
}

/// Reading every text once, as fast as the C library can. Empty if the texts hold all 256 bytes,
/// since `memchr` would then stop early.
std::optional<TimedTask> memchr_task(const PackedInput& input) {
    std::array<bool, byte_values> present{};
    for (const std::vector<Bytes>& records : input.texts) {
        for (const Bytes record : records) {
            for (const Byte symbol : record) present[symbol] = true;
        }
    }
    const auto absent = std::find(present.begin(), present.end(), false) - present.begin();
    if (absent == byte_values) return std::nullopt;
    const auto pass = [&input, absent] {
        for (const CellInput::Trial& trial : input.trials) {
            for (const Bytes record : input.texts[trial.text]) {
                if (std::memchr(record.data(), static_cast<int>(absent), record.size()) !=
                    nullptr) {
                    throw std::logic_error("a text changed while it was timed");
                }
            }
        }
    };
    return TimedTask{[] { sandbox::mark(0); }, pass, [] {}};
}

/// From nanoseconds a pass to nanoseconds a trial, to five digits.
std::vector<double> shared_out(std::vector<double> times, std::size_t among) {
    for (double& time : times) {
        time /= static_cast<double>(among);
        const double scale = std::pow(10, std::max(0.0, 4 - std::floor(std::log10(time))));
        time = std::round(time * scale) / scale;
    }
    return times;
}

/// Runs in the child. The mark is the number, from 1, of the row whose algorithm is running.
void time_rows(const Cell& cell, const RunOptions& options, std::vector<Row>& rows) {
    sandbox::renew(0);
    const CellInput original(cell);
    const PackedInput input(original, options.slack);
    sandbox::renew(options.timeout_seconds * static_cast<double>(input.trials.size() + 1));

    std::deque<Contestant> contestants;
    std::vector<Answer> answers;
    std::vector<bool> wrong(rows.size());
    std::vector<TimedTask> tasks;
    std::vector<std::pair<Row*, Phase>> owners;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].status != Status::ok) continue;
        sandbox::mark(i + 1);
        const Contestant& contestant = contestants.emplace_back(*cell.algorithms[i], input);
        // Growing the answers is not the algorithm's work; once done, it lasts.
        answers.resize(contestant.searches());
        if (contestants.size() == 1) contestant.run(Phase::search, answers);
        for (const Phase phase : all_phases) {
            if (!cell.algorithms[i]->has(phase)) continue;
            const auto pass = [&, phase] {
                sandbox::renew();
                contestant.run(phase, answers);
            };
            const auto check = [&, phase, i] {
                if (phase != Phase::search) return;
                if (digest_of(*cell.problem, answers) != rows[i].answer_digest) wrong[i] = true;
            };
            tasks.push_back({[i] { sandbox::mark(i + 1); }, pass, check});
            owners.emplace_back(&rows[i], phase);
        }
    }
    if (auto task = cell.measure.memchr ? memchr_task(input) : std::nullopt) tasks.push_back(*task);

    const auto times =
        time_interleaved(tasks, cell.measure.repetitions, cell.measure.least_seconds);
    for (std::size_t task = 0; task < owners.size(); ++task) {
        const auto [row, phase] = owners[task];
        row->time_ns[phase] = shared_out(
            times[task], phase == Phase::index ? input.texts.size() : input.trials.size());
        if (times.size() > owners.size()) {
            row->memchr_ns = shared_out(times.back(), input.trials.size());
        }
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (wrong[i])
            rows[i].fail(Status::wrong_answer, "gave another answer when timed than when checked");
    }
    sandbox::send(rows_to_line(rows));
}

}  // namespace

void time_cell(const Cell& cell, const RunOptions& options, std::vector<Row>& rows) {
    const auto is_ok = [](const Row& row) { return row.status == Status::ok; };
    while (const std::size_t standing = std::count_if(rows.begin(), rows.end(), is_ok)) {
        prepare_stopwatch();
        const sandbox::Ending ending = sandbox::run(
            {.seconds = options.timeout_seconds, .memory = options.memory_bytes * standing},
            [&] { time_rows(cell, options, rows); },
            [&](std::string_view line) { rows = read_rows(Node::parse(line)); });
        if (ending.status == Status::ok) return;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (!is_ok(rows[i]) || (ending.mark != 0 && ending.mark != i + 1)) continue;
            rows[i].fail(ending.mark == 0 ? Status::error : ending.status,
                         "while timing: " + ending.message);
        }
    }
}

}  // namespace stringlab
