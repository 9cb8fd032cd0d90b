#include "harness/worst_case/own.hpp"

#include <algorithm>
#include <map>

#include "generators/patterns.hpp"
#include "generators/words.hpp"

namespace stringlab {
namespace {

constexpr std::uint64_t climbing_effort = 200'000'000;
/// A step in an index takes many times as long as any other count, so an algorithm with an index
/// gets this effort for its starts and again for the climb.
constexpr std::uint64_t effort_in_an_index = 10'000'000;
/// Past this stated bound it gets no search, but the first of `hard_for_an_index`.
constexpr double dearest_run_in_an_index = 1e8;
constexpr std::array<std::string_view, 2> hard_for_an_index{"sprinkled", "de-bruijn-256"};

generators::WorstCase member_of(std::string_view family, const Algorithm& algorithm,
                                const WorstCaseRequest& request) {
    const std::size_t errors = algorithm.problem->errors_allowed(request.parameters);
    return generators::worst_case(family, request.n, request.m, request.z, errors);
}

bool too_dear_to_search(const Algorithm& algorithm, const WorstCaseRequest& request) {
    return algorithm.indexes && algorithm.about.at_most != nullptr &&
           algorithm.about.at_most(sizes_of(request)) > dearest_run_in_an_index;
}

bool has_allowed_symbols(const Problem& problem, const Case& input) {
    if (problem.check_symbols == nullptr) return true;
    try {
        problem.check_symbols(input.query(), as_bytes(input.text));
        return true;
    } catch (const std::invalid_argument&) {
        return false;
    }
}

/// Looks for the input from which the finder should climb.
class StartSearch {
public:
    StartSearch(const Algorithm& algorithm, const WorstCaseRequest& request)
        : algorithm_(algorithm), request_(request) {}

    std::optional<Case> costliest() {
        for (const std::string_view family : hard_for_an_index)
            rate(member_of(family, algorithm_, request_));
        for (const std::string& family : generators::starting_families()) {
            const bool rated =
                std::count(hard_for_an_index.begin(), hard_for_an_index.end(), family) > 0;
            if (!rated && !exhausted()) rate(member_of(family, algorithm_, request_));
        }
        std::size_t gap = costliest_step(1, [&](std::size_t x) { return sprinkled(4, x); });
        for (int round = 0; round < 2; ++round) {
            const std::size_t sigma =
                costliest_step(2, [&](std::size_t x) { return sprinkled(x, gap); });
            gap = costliest_step(1, [&](std::size_t x) { return sprinkled(sigma, x); });
        }
        return best_;
    }

private:
    bool exhausted() const { return algorithm_.indexes && spent_ > effort_in_an_index; }

    /// Of the numbers from `first` to 256, each half as large again as the last.
    std::size_t costliest_step(std::size_t first, const auto& cost) const {
        std::pair<std::uint64_t, std::size_t> best{0, first};
        for (std::size_t x = first; !exhausted(); x = std::min(x + (x + 1) / 2, byte_values)) {
            best = std::max(best, {cost(x), x});
            if (x == byte_values) break;
        }
        return best.second;
    }

    std::uint64_t sprinkled(std::size_t sigma, std::size_t gap) {
        const auto [known, is_new] = sprinkled_.try_emplace({sigma, gap});
        if (!is_new) return known->second;
        const std::string symbols = generators::alphabet(sigma);
        const std::string text = generators::sprinkled(symbols, gap, request_.n);
        const auto with = [&](const std::string& pattern) {
            return rate({std::vector(request_.z, pattern), text});
        };
        if (algorithm_.problem->form == Form::pair) {
            return known->second = with(generators::sprinkled(symbols, gap, request_.m));
        }
        const std::uint64_t with_a_run = with(std::string(request_.m, symbols.front()));
        return known->second = std::max(with_a_run, with(text.substr(0, request_.m)));
    }

    /// 0 for an input that has other sizes, or that the algorithm does not take.
    std::uint64_t rate(generators::WorstCase start) {
        const auto fits = [&](const std::string& pattern) { return pattern.size() == request_.m; };
        if (start.in_notation || !std::all_of(start.patterns.begin(), start.patterns.end(), fits))
            return 0;
        Case input{std::move(start.patterns), std::move(start.text), request_.parameters};
        if (!has_allowed_symbols(*algorithm_.problem, input)) return 0;
        Observers observers;
        try {
            solve(algorithm_, input, &observers);
        } catch (const Unsupported&) {
            return 0;
        }
        const std::uint64_t value = observers[Phase::search].counts[request_.count];
        spent_ += value;
        if (!best_ || value > best_value_) {
            best_ = std::move(input);
            best_value_ = value;
        }
        return value;
    }

    const Algorithm& algorithm_;
    const WorstCaseRequest& request_;
    std::map<std::pair<std::size_t, std::size_t>, std::uint64_t> sprinkled_;
    std::optional<Case> best_;
    std::uint64_t best_value_ = 0;
    std::uint64_t spent_ = 0;
};

generators::WorstCase searched(const Algorithm& algorithm, WorstCaseRequest request) {
    request.start = StartSearch(algorithm, request).costliest();
    if (request.start) {
        std::string all = request.symbols + request.start->text;
        for (const std::string& pattern : request.start->patterns) all += pattern;
        request.symbols = generators::symbols_of(all);
    }
    Case found = find_worst_case(algorithm, request).input;
    return {std::move(found.patterns), std::move(found.text), algorithm.problem->spell != nullptr};
}

}  // namespace

generators::WorstCase own_worst_case(const Algorithm& algorithm, const WorstCaseRequest& sizes) {
    const WorstCaseRequest request{
        .n = sizes.n,
        .m = sizes.m,
        .z = algorithm.problem->form == Form::many_patterns ? sizes.z : 1,
        .parameters = sizes.parameters,
        .count = algorithm.about.work,
        .effort = algorithm.indexes ? effort_in_an_index : climbing_effort};
    generators::WorstCase input = algorithm.about.worst_case != found_by_search
                                      ? member_of(algorithm.about.worst_case, algorithm, request)
                                  : too_dear_to_search(algorithm, request)
                                      ? member_of(hard_for_an_index.front(), algorithm, request)
                                      : searched(algorithm, request);
    input.patterns.resize(sizes.z, std::string(input.patterns.front()));
    return input;
}

}  // namespace stringlab
