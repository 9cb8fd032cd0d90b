#include "harness/verify/schedule.hpp"

#include <algorithm>
#include <cmath>

#include "algorithms/core/suggest.hpp"

namespace stringlab::verify {
namespace {

/// A stage of up to this many tests is never thinned.
constexpr std::size_t small_stage = 100;

/// Shares a number of cases in proportion to the stages' sizes. The endless stage takes the rest.
void share_cases(std::size_t cases, std::vector<Stage>& stages) {
    double usual = 0;
    for (const Stage& stage : stages) usual += static_cast<double>(stage.size);
    const double scale = std::min(1.0, static_cast<double>(cases) / usual);
    for (Stage& stage : stages) {
        if (stage.endless) continue;
        const double share = std::ceil(static_cast<double>(stage.size) * scale);
        stage.size = std::min(cases, static_cast<std::size_t>(share));
        cases -= stage.size;
    }
    std::ranges::find(stages, true, &Stage::endless)->size = cases;
}

/// The stages with long patterns come last, since a timeout there may end the pass.
std::vector<Stage> all_stages(const Problem& problem, std::uint64_t seed) {
    return {
        small_inputs(problem),          boundaries(problem, seed),   random_inputs(problem, seed),
        near_matches(problem, seed),    prose(problem, seed),        several_texts(problem, seed),
        hash_collisions(problem, seed), many_matches(problem, seed), many_patterns(problem, seed),
        shifted_pairs(problem, seed),   long_inputs(problem, seed),  relations(problem, seed),
        limits(problem, seed)};
}

}  // namespace

void check_stage_names(const Problem& problem, const Options& options) {
    std::vector<std::string> names;
    for (const Stage& stage : all_stages(problem, options.seed)) names.emplace_back(stage.name);
    for (const std::string& name : options.stages) {
        if (std::ranges::count(names, name) > 0) continue;
        throw std::invalid_argument("unknown stage " + in_quotes(name) + "; " +
                                    suggest(name, names));
    }
}

std::vector<Stage> schedule(const Problem& problem, const Options& options, const Pass& pass) {
    std::vector<Stage> stages = all_stages(problem, pass.seed);
    double shares = 0;
    for (const Stage& stage : stages) shares += stage.size > 0 ? stage.share : 0;
    if (options.cases) share_cases(*options.cases, stages);
    for (Stage& stage : stages) {
        stage.share /= shares;
        stage.essential = pass.thorough ? std::min(stage.essential, stage.size) : 0;
        stage.size = std::max(
            {stage.size / pass.thinning, std::min(stage.size, small_stage), stage.essential});
    }
    if (!pass.confirming) {
        std::erase_if(stages, [&](const Stage& stage) {
            return !options.stages.empty() && std::ranges::count(options.stages, stage.name) == 0;
        });
        return stages;
    }
    // The limits take the place of the small inputs, which are the same for every seed.
    stages.pop_back();
    const double share = stages.front().share;
    stages.front() = limits(problem, pass.seed);
    stages.front().share += share;
    if (!pass.thorough) {
        // Under the sanitizers each case is slow, so only the limits get a second look there.
        stages.resize(1);
        stages.front().size /= 2;
        stages.front().share = 1;
    }
    return stages;
}

}  // namespace stringlab::verify
