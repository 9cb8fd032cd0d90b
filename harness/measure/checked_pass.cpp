#include "harness/measure/checked_pass.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "harness/cases/guarded_runner.hpp"
#include "harness/cell/row_wire.hpp"
#include "harness/measure/memory_meter.hpp"
#include "harness/results/digest.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab {
namespace {

struct WrongAnswer : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The state that the trials of one pass share. Its steps throw WrongAnswer or InputModified.
class Pass {
public:
    Pass(const Algorithm& algorithm, bool counting, std::size_t slack, Row& row)
        : algorithm_(algorithm),
          counting_(counting && algorithm.counted),
          runner_(slack, GuardedRunner::Texts::few),
          row_(row) {}

    void load_text(const std::vector<Bytes>& records) {
        indexes_.clear();
        records_ = &records;
        runner_.load_text(records);
    }

    void run_trial(const Query& query, const std::vector<Answer>& expected) {
        runner_.load_query(query);
        observers_[Phase::prepare] = observers_[Phase::search] = {};
        // Preparing first lets an algorithm refuse a query before it has built an index.
        const auto searcher = keep(Phase::prepare, [&] {
            return runner_.prepare(*algorithm_.engine, observer(Phase::prepare));
        });
        if (indexes_.empty()) build_indexes();
        sandbox::renew();
        for (std::size_t i = 0; i < records_->size(); ++i) {
            // The answer's own memory is the same for every algorithm, and is not metered.
            answer_.clear();
            answer_.numbers.reserve(expected[i].numbers.size());
            meter_.during([&] {
                runner_.search(*searcher, i, indexes_[i].get(), observer(Phase::search), answer_);
            });
            runner_.check_text(i, (*records_)[i]);
            judge_answer(query, i, expected[i]);
        }
        runner_.check_query(query);
        if (counting_) record_counts();
    }

    void finish() {
        row_.answer_digest = digest_.text();
        if (metered()) row_.memory_bytes["peak"] = meter_.peak();
    }

private:
    bool metered() const { return MemoryMeter::available() && !algorithm_.traits().hosted; }
    Observer* observer(Phase phase) { return counting_ ? &observers_[phase] : nullptr; }

    /// Runs a phase, and notes the memory that its result holds.
    template <class Build>
    std::invoke_result_t<Build> keep(Phase phase, const Build& build) {
        sandbox::renew();
        const std::size_t before = meter_.held();
        auto built = meter_.during(build);
        if (metered() && algorithm_.has(phase)) {
            std::uint64_t& most = row_.memory_bytes[std::string(name_of(phase))];
            most = std::max<std::uint64_t>(most, std::max(before, meter_.held()) - before);
        }
        return built;
    }

    void build_indexes() {
        observers_[Phase::index] = {};
        indexes_.reserve(records_->size());
        keep(Phase::index, [&] {
            for (std::size_t i = 0; i < records_->size(); ++i) {
                indexes_.push_back(runner_.index(*algorithm_.engine, i, observer(Phase::index)));
            }
            return indexes_.size();
        });
    }

    void judge_answer(const Query& query, std::size_t record, const Answer& expected) {
        const Problem& problem = *algorithm_.problem;
        const Bytes text = (*records_)[record];
        normalise(problem, answer_);
        const std::string fault = judge(problem, query, text, expected, answer_);
        if (!fault.empty()) {
            throw WrongAnswer(
                records_->size() == 1 ? fault : fmt::format("{} in record {}", fault, record + 1));
        }
        digest_.add(answer_);
    }

    void record_counts() {
        for (const Phase phase : all_phases) {
            if (!algorithm_.has(phase)) continue;
            for (const Count count : all_counts) {
                if (!algorithm_.gives(count)) continue;
                row_.counts[phase][count].push_back(observers_[phase].counts[count]);
            }
        }
    }

    const Algorithm& algorithm_;
    bool counting_;
    GuardedRunner runner_;
    Row& row_;

    MemoryMeter meter_;
    const std::vector<Bytes>* records_ = nullptr;
    std::vector<std::unique_ptr<Index>> indexes_;
    Observers observers_;
    Answer answer_;
    Digest digest_;
};

/// Two right algorithms may break ties differently, or one may give only the number of matches.
void add_determined_digest(const Problem& problem, const Expected& expected, Row& row) {
    Digest digest;
    for (const std::vector<Answer>& answers : expected.answers) {
        for (const Answer& answer : answers) digest.add(determined_part(problem.answer, answer));
    }
    if (!problem.answer.is_determined() || digest.text() != row.answer_digest) {
        row.determined_digest = digest.text();
    }
}

void run_trials(const Algorithm& algorithm, const CellInput& input, const Expected& expected,
                bool counting, std::size_t slack, Row& row) {
    Pass pass(algorithm, counting, slack, row);
    const std::vector<CellInput::Trial>& trials = input.trials();
    row.checked_by = expected.reference->name();
    for (std::size_t i = 0; i < trials.size(); ++i) {
        if (i == 0 || trials[i].text != trials[i - 1].text) {
            pass.load_text(input.texts()[trials[i].text]);
        }
        const auto fail = [&](Status status, const std::exception& fault) {
            row.fail(status,
                     fmt::format("{} (trial {}, against {})", fault.what(), i + 1, row.checked_by));
        };
        try {
            pass.run_trial(trials[i].query, expected.answers[i]);
        } catch (const Unsupported& reason) {
            return row.fail(Status::unsupported, reason.what());
        } catch (const WrongAnswer& fault) {
            return fail(Status::wrong_answer, fault);
        } catch (const InputModified& fault) {
            return fail(Status::input_modified, fault);
        }
    }
    pass.finish();
    add_determined_digest(*algorithm.problem, expected, row);
}

/// Runs a plug-in's counting build, in a child: if it fails, only the counts are lost.
void count_apart(const Algorithm& algorithm, const CellInput& input, const Expected& expected,
                 std::size_t slack, Row& row) {
    Row counted = row;
    const auto count = [&] {
        try {
            run_trials(algorithm, input, expected, true, slack, counted);
        } catch (const Uncounted& reason) {
            counted.counts.clear();
            counted.uncounted = reason.what();
        }
        return counted;
    };
    const auto result = sandbox::call<Row>({.seconds = sandbox::time_limit()}, count);
    if (result.value) counted = *result.value;
    if (result.status != Status::ok) counted.fail(result.status, result.message);
    row.counts = std::move(counted.counts);
    row.uncounted =
        counted.status == Status::ok ? counted.uncounted : "its counting build " + counted.message;
}

}  // namespace

void run_checked_pass(const Algorithm& algorithm, const CellInput& input, const Expected& expected,
                      bool counting, std::size_t slack, Row& row) {
    algorithm.engine->start();
    if (!algorithm.traits().counted_from_outside) {
        return run_trials(algorithm, input, expected, counting, slack, row);
    }
    run_trials(algorithm, input, expected, false, slack, row);
    if (!counting || row.status != Status::ok) return;
    row.uncounted = algorithm.traits().uncounted;
    if (algorithm.counted) count_apart(algorithm, input, expected, slack, row);
}

std::optional<Theory> theory_of(const Algorithm& algorithm, const CellInput& input,
                                const Expected& expected, bool independent) {
    // A trial searches every record of its text.
    const auto for_each_trial = [&](Formula formula) {
        std::vector<double> values(input.trials().size());
        for (std::size_t i = 0; i < values.size(); ++i) {
            const CellInput::Trial& trial = input.trials()[i];
            const std::vector<Bytes>& records = input.texts()[trial.text];
            Sizes sizes = sizes_of(trial.query, 0);
            sizes.sigma = static_cast<double>(input.facts().sigma);
            for (std::size_t record = 0; record < records.size(); ++record) {
                sizes.n = static_cast<double>(records[record].size());
                sizes.matches =
                    static_cast<double>(entries(*algorithm.problem, expected.answers[i][record]));
                values[i] += formula(sizes);
            }
        }
        return values;
    };
    // A mean's formula may divide by σ − 1, and an exponential bound may overflow.
    const auto rounded = [](double hundredths) {
        return std::isfinite(hundredths) ? std::optional(std::round(hundredths) / 100)
                                         : std::nullopt;
    };
    if (!algorithm.counted) return std::nullopt;
    Theory theory{algorithm.about.work};
    if (algorithm.about.at_most != nullptr) {
        const std::vector<double> bounds = for_each_trial(algorithm.about.at_most);
        theory.at_most = rounded(*std::max_element(bounds.begin(), bounds.end()) * 100);
    }
    if (independent && algorithm.about.expected != nullptr) {
        const std::vector<double> means = for_each_trial(algorithm.about.expected);
        theory.uniform_mean = rounded(std::accumulate(means.begin(), means.end(), 0.0) * 100 /
                                      static_cast<double>(means.size()));
    }
    return theory;
}

}  // namespace stringlab
