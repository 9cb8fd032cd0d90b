#include "harness/worst_case/finder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "algorithms/core/suggest.hpp"
#include "harness/worst_case/candidates.hpp"
#include "harness/worst_case/every_string.hpp"

namespace stringlab {
namespace {

constexpr std::size_t climbs = 6;
/// Charged for each run beside its counts and its length: allocation and tables of 256 entries.
constexpr std::uint64_t run_overhead = 200;

void check(const Algorithm& algorithm, const WorstCaseRequest& request) {
    const auto require = [](bool condition, const std::string& message) {
        if (!condition) throw std::invalid_argument(message);
    };
    const std::string name = algorithm.name();
    require(algorithm.counted, name + " gives no counts; choose a textbook algorithm");
    require(algorithm.has(request.phase),
            fmt::format("{} has no {} phase; choose search", name, name_of(request.phase)));
    require(request.z == 1 || algorithm.problem->form == Form::many_patterns,
            name + " takes one pattern; leave z at 1");
    require(request.z > 0, "z is 0; give at least one pattern");
    std::string sorted = request.symbols;
    std::sort(sorted.begin(), sorted.end());
    require(!sorted.empty(), "the alphabet is empty; give at least one symbol");
    require(std::adjacent_find(sorted.begin(), sorted.end()) == sorted.end(),
            "the alphabet " + in_quotes(request.symbols) + " repeats a byte; name each once");
    if (request.start) return;
    const Sizes sizes = sizes_of(request);
    require(sizes.n + sizes.total <= WorstCaseRequest::most_symbols &&
                sizes.n * sizes.total <= WorstCaseRequest::largest_product,
            fmt::format(
                "the input is too large to search; keep n + z·m within {} and n·z·m within {:.0f}",
                WorstCaseRequest::most_symbols, WorstCaseRequest::largest_product));
    const Formula bound = algorithm.about.at_most;
    if (bound != nullptr && bound(sizes) > WorstCaseRequest::dearest_run) {
        throw Unsupported(fmt::format("one run of {} may take over {:.0e} {}; lower n or m", name,
                                      WorstCaseRequest::dearest_run,
                                      name_of(algorithm.about.work)));
    }
}

class Finder {
public:
    Finder(const Algorithm& algorithm, const WorstCaseRequest& request)
        : algorithm_(algorithm),
          request_(request),
          wildcards_(algorithm.problem->spell != nullptr),
          candidates_(request, *algorithm.problem) {}

    WorstCase find() {
        std::vector<Start> starts = rate_starts();
        if (fits(Naming::every)) {
            try_all(Naming::every);
        } else if (fits(Naming::first_use)) {
            try_all(Naming::first_use);
        } else {
            for (std::size_t i = 0; i < starts.size() && spent_ < request_.effort; ++i) {
                climb(starts[i], spent_ + (request_.effort - spent_) / (starts.size() - i));
            }
        }
        return *best_;
    }

private:
    struct Start {
        Candidate candidate;
        std::uint64_t value;
    };

    bool beats(std::uint64_t a, std::uint64_t b) const { return request_.cheapest ? a < b : a > b; }

    Case spelled(const Candidate& candidate) const {
        Case input{candidate.patterns, candidate.text, request_.parameters};
        if (!wildcards_) return input;
        for (std::string& pattern : input.patterns) {
            pattern = algorithm_.problem->spell(pattern, candidate.any, input.parameters);
        }
        return input;
    }

    /// Runs the algorithm and keeps the record. Nothing if it does not take this input.
    std::optional<std::uint64_t> rate(const Candidate& candidate) {
        Case input = spelled(candidate);
        Observers observers;
        std::uint64_t cost = run_overhead + request_.n + request_.z * request_.m;
        std::optional<std::uint64_t> value;
        try {
            cost += solve(algorithm_, input, &observers).numbers.size();
            value = observers[request_.phase].counts[request_.count];
        } catch (const Unsupported& refusal) {
            refusal_ = refusal.what();
        }
        for (const Observer& phase : observers.phases) {
            for (const Count count : all_counts) cost += phase.counts[count];
        }
        spent_ += cost;
        dearest_run_ = std::max(dearest_run_, cost);
        ++tried_;
        if (value && (!best_ || beats(*value, best_->value))) best_ = {std::move(input), *value};
        if (best_) best_->tried = tried_;
        return value;
    }

    /// Refuses sizes, parameters and symbols that the problem does not allow.
    void check_inputs() {
        const Problem& problem = *algorithm_.problem;
        const Case first = spelled(candidates_.start(0));
        validate(problem, first);
        if (problem.check_symbols == nullptr) return;
        problem.check_symbols(first.query(), as_bytes(request_.symbols));
    }

    /// The best starts, best first. They differ in value, so that the climbs differ too.
    std::vector<Start> rate_starts() {
        std::vector<Start> kept;
        check_inputs();
        for (std::size_t i = 0; i < candidates_.starts() && (i == 0 || spent_ < request_.effort);
             ++i) {
            Candidate candidate = candidates_.start(i);
            const auto value = rate(candidate);
            if (!value) continue;
            const auto place = std::find_if(kept.begin(), kept.end(), [&](const Start& start) {
                return !beats(start.value, *value);
            });
            if (place != kept.end() && place->value == *value) continue;
            kept.insert(place, {std::move(candidate), *value});
            if (kept.size() > (request_.start ? 1 : climbs)) kept.pop_back();
        }
        if (kept.empty()) throw Unsupported(refusal_);
        return kept;
    }

    /// Equal values are accepted, to cross the plateaus that counts are full of.
    void climb(Start& current, std::uint64_t until) {
        while (spent_ < until) {
            Candidate next = current.candidate;
            candidates_.change(next);
            const auto value = rate(next);
            if (value && !beats(current.value, *value)) current = {std::move(next), *value};
        }
    }

    std::size_t length() const { return request_.z * request_.m + request_.n; }
    std::size_t mask_length() const { return wildcards_ ? request_.m : 0; }

    bool fits(Naming naming) const {
        const double inputs = number_of_strings(request_.symbols.size(), length(), naming) *
                              number_of_strings(2, mask_length(), Naming::every);
        return inputs * static_cast<double>(dearest_run_) <= static_cast<double>(request_.effort);
    }

    void try_all(Naming naming) {
        Candidate candidate = candidates_.start(0);
        tried_ = 0;
        for_each_string("01", mask_length(), Naming::every, [&](const std::string& mask) {
            for (std::size_t j = 0; j < mask.size(); ++j) candidate.any[j] = mask[j] == '1';
            for_each_string(request_.symbols, length(), naming, [&](const std::string& all) {
                for (std::size_t i = 0; i < request_.z; ++i) {
                    candidate.patterns[i].assign(all, i * request_.m, request_.m);
                }
                candidate.text.assign(all, request_.z * request_.m);
                rate(candidate);
            });
        });
        best_->exhaustive = true;
        best_->up_to_renaming = naming == Naming::first_use;
    }

    const Algorithm& algorithm_;
    const WorstCaseRequest& request_;
    bool wildcards_;
    Candidates candidates_;
    std::optional<WorstCase> best_;
    std::uint64_t tried_ = 0;
    std::uint64_t spent_ = 0;
    std::uint64_t dearest_run_ = 0;
    std::string refusal_;
};

}  // namespace

Sizes sizes_of(const WorstCaseRequest& request) {
    Sizes sizes = sizes_of(Query{request.parameters, {}}, request.n);
    sizes.m = static_cast<double>(request.m);
    sizes.z = static_cast<double>(request.z);
    sizes.total = sizes.z * std::max(1.0, sizes.m);
    sizes.sigma = static_cast<double>(request.symbols.size());
    return sizes;
}

std::uint64_t effort_for(const Algorithm& algorithm, std::uint64_t usual) {
    const double slowness = algorithm.traits().counting_slowness * algorithm.traits().slowness;
    if (slowness == 1) return usual;
    return 1 + static_cast<std::uint64_t>(static_cast<double>(usual) / slowness);
}

WorstCase find_worst_case(const Algorithm& algorithm, const WorstCaseRequest& request) {
    check(algorithm, request);
    return Finder(algorithm, request).find();
}

}  // namespace stringlab
