#include "harness/measure/expected_answers.hpp"

#include "harness/cases/reference.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab {
namespace {

/// The steps that the oracle may spend on a cell: under a second.
constexpr double affordable_steps = 2e8;

}  // namespace

ExpectedAnswers::ExpectedAnswers(const Catalog& catalog, const Problem& problem,
                                 const CellInput& input)
    : input_(&input) {
    const CellInput::Trial& first = input.trials().front();
    std::size_t n = 0;
    for (const Bytes record : input.texts()[first.text]) n += record.size();
    references_ = references(catalog, problem, sizes_of(first.query, n),
                             affordable_steps / static_cast<double>(input.trials().size()));
}

const Expected* ExpectedAnswers::to_check(const Algorithm& algorithm) {
    for (const Algorithm* reference : references_) {
        if (reference == &algorithm) continue;
        if (!asked_.contains(reference)) asked_[reference] = ask(*reference);
        if (const std::optional<Expected>& expected = asked_[reference]) return &*expected;
    }
    return nullptr;
}

std::optional<Expected> ExpectedAnswers::ask(const Algorithm& reference) const {
    Expected expected{&reference, {}};
    try {
        for (const CellInput::Trial& trial : input_->trials()) {
            sandbox::renew();
            const auto searcher = reference.engine->prepare(trial.query, nullptr);
            std::vector<Answer>& answers = expected.answers.emplace_back();
            for (const Bytes record : input_->texts()[trial.text]) {
                const auto index = reference.engine->index(record, nullptr);
                searcher->search(record, index.get(), nullptr, answers.emplace_back());
                normalise(*reference.problem, answers.back());
            }
        }
    } catch (const Unsupported&) {
        return std::nullopt;
    }
    return expected;
}

}  // namespace stringlab
