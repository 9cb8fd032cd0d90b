#include "harness/measure/exact_costs.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "generators/corpora.hpp"
#include "generators/patterns.hpp"
#include "harness/analyze/digits.hpp"
#include "harness/analyze/floor.hpp"
#include "harness/analyze/report.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab {
namespace {

using analysis::PatternSet;
using generators::PatternKind;

constexpr std::size_t highest_order_of_a_corpus = 2;
constexpr double least_stored_probability = 1e-15;

PatternSet patterns_of_trials(const Cell& cell, const CellInput& input) {
    const bool listed = cell.recipe.patterns == PatternKind::listed;
    PatternSet set{listed ? PatternSet::Kind::given : PatternSet::Kind::sampled};
    for (const CellInput::Trial& trial : input.trials()) {
        std::vector<std::string>& patterns = set.members.emplace_back().patterns;
        for (const Bytes pattern : trial.query.patterns) patterns.emplace_back(as_chars(pattern));
        if (listed) break;
    }
    return set;
}

/// All patterns where the cell draws single ones from its source and they are few enough.
PatternSet patterns_for(const Cell& cell, const CellInput& input, const generators::Source& source,
                        const generators::TextModel& model, Scan scan) {
    const generators::Recipe& recipe = cell.recipe;
    const bool drawn =
        recipe.patterns == PatternKind::random || recipe.patterns == PatternKind::sampled;
    if (!drawn || recipe.z != 1 || !recipe.m) return patterns_of_trials(cell, input);
    if (auto all = analysis::all_patterns(model, *recipe.m, scan)) return *std::move(all);
    if (&source == cell.source.source.get()) return patterns_of_trials(cell, input);
    return analysis::sampled_patterns(source, *recipe.m, recipe.trials, recipe.seed);
}

Json moments_to_json(const analysis::Analysis& found) {
    Json json{{"patterns", name_of(found.patterns)}, {"analysed", found.analysed}};
    analysis::add_moments(json, found);
    return json;
}

}  // namespace

ExactCosts::ExactCosts(const Cell& cell, const CellInput& input)
    : cell_(&cell),
      input_(&input),
      wanted_(cell.measure.exact && cell.source.origin == SourceSpec::Origin::source) {
    if (!wanted_) return;
    try {
        find_models();
    } catch (const generators::Unavailable& reason) {
        refusal_ = reason.what();
    }
    if (cell.measure.floor && refusal_.empty()) find_floor();
}

void ExactCosts::find_models() {
    source_ = cell_->source.source;
    if (const files::SymbolText* whole = source_->whole()) {
        for (std::size_t order = 0; order <= highest_order_of_a_corpus; ++order) {
            markov_.push_back(generators::markov_source(source_, order)->model().value());
        }
        source_ = generators::uniform_source(generators::symbols_of(whole->symbols));
    }
    std::optional<generators::TextModel> model = source_->model();
    if (!model) throw generators::Unavailable("the source is not random");
    model_ = *std::move(model);
}

void ExactCosts::find_floor() {
    try {
        const PatternSet set = patterns_for(*cell_, *input_, *source_, model_, Scan::equality);
        const analysis::TextLaw law(model_);
        analysis::Ball sum;
        analysis::Ball weights;
        for (const PatternSet::Member& member : set.members) {
            analysis::require_floor(*cell_->problem, model_, member.patterns[0].size());
            analysis::Effort effort;
            sum += member.weight * analysis::floor_of(member.patterns[0], law, effort);
            weights += member.weight;
            sandbox::renew();
        }
        floor_ = sum / weights;
    } catch (const Unsupported& reason) {
        floor_refusal_ = reason.what();
    } catch (const std::invalid_argument& reason) {
        floor_refusal_ = reason.what();
    }
}

Json ExactCosts::analysed(const Algorithm& algorithm) const {
    analysis::require_scan(algorithm);
    if (!refusal_.empty()) throw Unsupported(refusal_);
    const bool whole = cell_->measure.distribution;
    const std::size_t n =
        cell_->recipe.n ? *cell_->recipe.n : cell_->source.source->whole()->symbols.size();
    analysis::Request request{.n = n,
                              .count = algorithm.about.work,
                              .parameters = cell_->parameters,
                              .extremes = whole,
                              .distribution = whole};
    const analysis::Analysis found = analysis::analyze(
        algorithm, patterns_for(*cell_, *input_, *source_, model_, algorithm.about.scan), model_,
        request);
    Json json{{"model", markov_.empty() ? "source" : "uniform"}};
    json.update(moments_to_json(found));
    if (floor_) analysis::set_figure(json, "floor_per_symbol", *floor_);
    if (!floor_refusal_.empty()) json["no_floor"] = floor_refusal_;
    if (whole) {
        json["min"] = found.min;
        json["max"] = found.max;
        json["distribution"] = analysis::distribution_to_json(found, least_stored_probability);
    }
    // The cell's own patterns, so that the models can be set against its counts.
    request.extremes = request.distribution = false;
    for (const generators::TextModel& model : markov_) {
        json["markov"].push_back(moments_to_json(
            analysis::analyze(algorithm, patterns_of_trials(*cell_, *input_), model, request)));
    }
    return json;
}

void ExactCosts::add_to(Row& row, const Algorithm& algorithm) const {
    if (!wanted_ || row.status != Status::ok) return;
    Json exact{{"count", name_of(algorithm.about.work)}};
    const auto keys_to_add = [&] {
        try {
            return to_line(analysed(algorithm));
        } catch (const Unsupported& reason) {
            return to_line({{"unsupported", reason.what()}});
        }
    };
    const auto ending = sandbox::call<std::string>({.memory = analysis::most_memory}, keys_to_add);
    if (ending.value) exact.update(Json::parse(*ending.value));
    if (ending.out_of_memory) {
        exact["unsupported"] = fmt::format("it needs over {} GiB", analysis::most_memory >> 30);
    } else if (ending.status != Status::ok) {
        return row.fail(Status::error, "the exact analysis failed: " + ending.message);
    }
    if (exact.contains("unsupported") && !cell_->measure.counts && !cell_->measure.time) {
        return row.fail(Status::unsupported,
                        "no exact analysis: " + exact["unsupported"].get<std::string>());
    }
    row.exact = Node(std::move(exact));
}

}  // namespace stringlab
