#include "harness/timing/timed_algorithm.hpp"

#include <algorithm>

#include "harness/timing/own_clock.hpp"

namespace stringlab {
namespace {

/// Searching a longer text brings the tables into the cache early on, so a warm-up would gain
/// little, and would be expensive.
constexpr std::size_t longest_warm_up_text = 8192;

bool has_several_short_texts(const TimedInput& input) {
    return input.texts().size() > 1 &&
           std::all_of(input.texts().begin(), input.texts().end(), [](const auto& records) {
               return records.size() == 1 && records.front().size() <= longest_warm_up_text;
           });
}

/// In nanoseconds per trial. The part that grows with the text is about the time to move it.
double affordable_preparation(const TimedInput& input) {
    constexpr double nanoseconds_for_any_text = 20'000;
    constexpr double nanoseconds_per_symbol = 0.1;
    std::size_t n = 0;
    for (const Bytes record : input.texts().front()) n += record.size();
    return nanoseconds_for_any_text + nanoseconds_per_symbol * static_cast<double>(n);
}

}  // namespace

TimedAlgorithm::TimedAlgorithm(const Algorithm& algorithm, TimedInput& input,
                               std::optional<double> affordable)
    : algorithm_(&algorithm),
      input_(&input),
      affordable_(affordable.value_or(affordable_preparation(input))) {}

void TimedAlgorithm::run(Phase phase, std::vector<Answer>& answers) {
    if (phase == Phase::index) return index();
    if (phase == Phase::prepare) return prepare();
    for (const TimedInput::Batch batch : input_->batches()) search(batch, answers);
}

void TimedAlgorithm::index() {
    const bool first = indexes_.empty();
    for (const std::vector<Bytes>& records : input_->texts()) {
        if (first) indexes_.emplace_back().reserve(records.size());
        for (const Bytes record : records) {
            std::unique_ptr<Index> built = algorithm_->engine->index(record, nullptr);
            if (first) indexes_.back().push_back(std::move(built));
        }
    }
}

void TimedAlgorithm::prepare() {
    const Engine& engine = *algorithm_->engine;
    const std::vector<CellInput::Trial>& trials = input_->trials();
    if (!searchers_.empty()) {
        for (const CellInput::Trial& trial : trials) engine.prepare(trial.query, nullptr);
        return;
    }
    // The first pass keeps its searchers, and decides how they are to be kept in the cache.
    searchers_.reserve(trials.size());
    // By the wall clock, since that is what preparing again would cost the run.
    const auto start = std::chrono::steady_clock::now();
    for (const CellInput::Trial& trial : trials) {
        searchers_.push_back(engine.prepare(trial.query, nullptr));
    }
    const std::chrono::duration<double, std::nano> spent = std::chrono::steady_clock::now() - start;
    const bool runs_without_breaks = !input_->moves_texts() && input_->batches().size() == 1;
    if (!algorithm_->prepares || runs_without_breaks) return;
    untimed([&] {
        prepares_again_ = spent.count() <= affordable_ * static_cast<double>(trials.size());
        warms_up_ = !prepares_again_ && indexes_.empty() && has_several_short_texts(*input_);
        if (prepares_again_) std::fill(searchers_.begin(), searchers_.end(), nullptr);
    });
}

/// Each searcher runs on another text than its own, whose branches the predictor would learn.
void TimedAlgorithm::warm_up(TimedInput::Batch batch) const {
    const std::vector<std::vector<Bytes>>& texts = input_->texts();
    Answer answer;
    for (std::size_t i = batch.first; i < batch.end; ++i) {
        const std::size_t trial = input_->searches()[i].trial;
        const std::size_t other = (input_->trials()[trial].text + texts.size() / 2) % texts.size();
        answer.clear();
        searchers_[trial]->search(texts[other].front(), nullptr, nullptr, answer);
    }
}

void TimedAlgorithm::set_up(TimedInput::Batch batch) {
    if (searchers_.empty()) prepare();  // the algorithm has no such phase
    calls_.resize(std::max(calls_.size(), batch.end));
    for (const std::size_t trial : prepared_) searchers_[trial].reset();
    prepared_.clear();
    for (std::size_t i = batch.first; i < batch.end; ++i) {
        const std::size_t trial = input_->searches()[i].trial;
        if (searchers_[trial]) continue;
        searchers_[trial] = algorithm_->engine->prepare(input_->trials()[trial].query, nullptr);
        prepared_.push_back(trial);
    }
    if (warms_up_) warm_up(batch);
    input_->place(batch);
    for (std::size_t i = batch.first; i < batch.end; ++i) {
        const auto& [trial, record, text] = input_->searches()[i];
        calls_[i] = {searchers_[trial].get(), text};
        if (!indexes_.empty())
            calls_[i].index = indexes_[input_->trials()[trial].text][record].get();
    }
}

void TimedAlgorithm::search(TimedInput::Batch batch, std::vector<Answer>& answers) {
    const bool is_first_pass = calls_.size() < batch.end;
    if (is_first_pass || prepares_again_ || warms_up_ || input_->moves_texts()) {
        untimed([&] { set_up(batch); });
    }
    Answer* answer = &answers[batch.first];
    for (const Call& call : std::span(&calls_[batch.first], batch.end - batch.first)) {
        answer->clear();
        call.searcher->search(call.text, call.index, nullptr, *answer++);
    }
}

std::vector<std::size_t> likely_fastest_first(const std::vector<const Algorithm*>& algorithms) {
    std::vector<std::size_t> order;
    for (const Kind kind : {Kind::tuned, Kind::peer, Kind::textbook, Kind::plugin}) {
        const std::size_t first = order.size();
        for (std::size_t i = 0; i < algorithms.size(); ++i) {
            if (algorithms[i]->about.kind == kind) order.push_back(i);
        }
        if (kind == Kind::textbook) std::reverse(order.begin() + first, order.end());
    }
    return order;
}

}  // namespace stringlab
