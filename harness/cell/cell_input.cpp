#include "harness/cell/cell_input.hpp"

#include <cmath>

#include "generators/corpora.hpp"
#include "harness/cases/parameter_json.hpp"
#include "harness/cases/shielded.hpp"
#include "harness/cell/proven_case.hpp"
#include "harness/results/digest.hpp"
#include "harness/worst_case/own.hpp"

namespace stringlab {
namespace {

using Origin = SourceSpec::Origin;

generators::Workload family_worst_case(const Cell& cell) {
    const generators::Recipe& recipe = cell.recipe;
    return generators::make_workload(
        generators::worst_case(cell.source.family, *recipe.n, recipe.m.value_or(*recipe.n),
                               recipe.z, cell.problem->errors_allowed(cell.parameters)),
        recipe);
}

generators::Workload found_worst_case(const Cell& cell) {
    const Algorithm* owner = cell.source.owner;
    const Algorithm& algorithm = owner != nullptr ? *owner : *cell.algorithms.front();
    WorstCaseRequest request{.n = *cell.recipe.n,
                             .m = cell.recipe.m.value_or(*cell.recipe.n),
                             .z = cell.recipe.z,
                             .parameters = cell.parameters,
                             .symbols = cell.source.symbols,
                             .count = algorithm.about.work,
                             .seed = cell.recipe.seed};
    if (owner != nullptr)
        return generators::make_workload(own_worst_case(*owner, request), cell.recipe);
    if (cell.source.effort != 0) request.effort = cell.source.effort;
    request.effort = effort_for(algorithm, request.effort);
    // There is room for any sentinel here. Whether it is granted shows when the input is checked.
    const Algorithm searched = shielded(algorithm, request.m + 64);
    Case input =
        cell.source.proven ? proven_worst_case(cell) : find_worst_case(searched, request).input;
    return generators::single_trial(std::move(input.patterns), std::move(input.text));
}

generators::Workload workload_of(const Cell& cell) {
    switch (cell.source.origin) {
        case Origin::source:
            return generators::make_workload(*cell.source.source, cell.recipe);
        case Origin::family:
            return family_worst_case(cell);
        case Origin::found:
            return found_worst_case(cell);
        default:
            throw generators::Unavailable(cell.source.reason);
    }
}

std::string digest_of(const generators::Workload& workload, const Cell& cell) {
    Digest digest;
    for (const std::uint64_t number : common_numbers(cell.parameters)) digest.add(number);
    for (const Parameter* parameter : cell.problem->parameters) {
        if (!parameter->common) digest.add(value_line(parameter->whole_value(cell.parameters)));
    }
    for (const generators::Text& text : workload.texts) {
        digest.add(text.symbols);
        for (const std::size_t end : text.record_ends) digest.add(end);
    }
    for (const generators::Trial& trial : workload.trials) {
        digest.add(trial.text);
        for (const std::string& pattern : trial.patterns) digest.add(pattern);
    }
    return digest.text();
}

void add_symbol_statistics(const std::vector<generators::Text>& texts, InputFacts& facts) {
    std::array<std::size_t, byte_values> frequency{};
    double total = 0;
    for (const generators::Text& text : texts) {
        for (const Byte symbol : as_bytes(text.symbols)) ++frequency[symbol];
        total += static_cast<double>(text.symbols.size());
    }
    for (const std::size_t count : frequency) {
        if (count == 0) continue;
        const double share = static_cast<double>(count) / total;
        ++facts.sigma;
        facts.entropy -= share * std::log2(share);
    }
    // The last digits of a logarithm differ between C libraries.
    facts.entropy = std::round(facts.entropy * 1e4) / 1e4;
}

}  // namespace

CellInput::CellInput(const Cell& cell, const std::vector<std::string>& found)
    : searched_for_(cell.source.origin == Origin::found),
      workload_(found.empty()
                    ? workload_of(cell)
                    : generators::single_trial({found.begin(), found.end() - 1}, found.back())),
      facts_{cell.source.kind, cell.source.family, digest_of(workload_, cell)} {
    if (cell.source.proven) facts_.family = "proven";
    facts_.texts = workload_.texts.size();
    add_symbol_statistics(workload_.texts, facts_);
    for (const generators::Text& text : workload_.texts) {
        std::vector<Bytes>& records = texts_.emplace_back();
        std::size_t start = 0;
        for (const std::size_t end : text.record_ends) {
            if (end > start) records.push_back(as_bytes(text.symbols).subspan(start, end - start));
            start = end;
        }
    }
    for (const generators::Trial& trial : workload_.trials) {
        trials_.push_back({query_of(trial.patterns, cell.parameters), trial.text});
        validate(*cell.problem, trials_.back().query,
                 as_bytes(workload_.texts[trial.text].symbols));
    }
}

std::vector<std::string> CellInput::found() const {
    if (!searched_for_) return {};
    std::vector<std::string> strings = workload_.trials.front().patterns;
    strings.push_back(workload_.texts.front().symbols);
    return strings;
}

}  // namespace stringlab
