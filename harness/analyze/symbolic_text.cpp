#include "harness/analyze/symbolic_text.hpp"

namespace stringlab::analysis {

const WindowRun& SymbolicText::run(const std::vector<const Choices*>& before, std::size_t start,
                                   std::size_t n, const Choices& choices) {
    if (text_.size() <= n) {
        text_.resize(2 * n + 1, static_cast<Byte>(subject_->classes.back()));
        chosen_in_.resize(text_.size());
    }
    before_ = &before;
    wanted_start_ = start;
    window_ = 0;
    start_ = 0;
    reads_ = 0;
    cost_before_ = 0;
    found_before_ = 0;
    ++visit_;
    answer_.clear();
    run_.reached = before.empty();
    run_.has_next = false;
    run_.choices = choices;
    run_.positions.clear();
    run_.carried_in.clear();
    run_.carried_out.clear();

    Observer observer{.watcher = this};
    subject_->searcher->search({text_.data(), n}, nullptr, &observer, answer_);
    const Counts& work = observer.counts;
    if (window_ == before.size()) close_window(work);
    effort_->spend(
        150 + 15 * work.reads + 2 * (work.cells + work.steps) + 20 * run_.carried_out.size(),
        "following the search");
    return run_;
}

void SymbolicText::read(const Byte* symbol) {
    if (window_ > before_->size()) return;
    const std::size_t at =
        reinterpret_cast<std::uintptr_t>(symbol) - reinterpret_cast<std::uintptr_t>(text_.data());
    // A symbol left of the window is part of what the search carries, and must keep its value.
    if (at < start_ || at >= text_.size() || chosen_in_[at] == visit_) return;
    chosen_in_[at] = visit_;
    const bool wanted = window_ == before_->size();
    if (wanted) {
        run_.positions.push_back(static_cast<std::uint32_t>(at - start_));
        if (reads_ == run_.choices.size()) run_.choices += '\0';
    }
    const Choices& choices = wanted ? run_.choices : *(*before_)[window_];
    const Byte chosen = reads_ < choices.size() ? static_cast<Byte>(choices[reads_]) : 0;
    text_[at] = static_cast<Byte>(subject_->classes[chosen]);
    ++reads_;
}

std::vector<std::uint64_t>* SymbolicText::arrive(std::size_t start, Counts so_far) {
    if (window_ > before_->size()) return nullptr;
    if (start < start_) throw Unsupported("its window moves to the left");
    if (start == start_ && window_ > 0) return nullptr;  // the same window goes on
    const bool leaves_wanted_window = window_ == before_->size();
    ++window_;
    if (leaves_wanted_window) {
        close_window(so_far);
        run_.has_next = true;
        run_.shift = start - start_;
        return &run_.carried_out;
    }
    start_ = start;
    reads_ = 0;
    ++visit_;
    if (window_ < before_->size()) return nullptr;
    run_.reached = start == wanted_start_;
    cost_before_ = so_far[subject_->count];
    found_before_ = answer_.numbers.size();
    return &run_.carried_in;
}

void SymbolicText::close_window(const Counts& so_far) {
    run_.cost = so_far[subject_->count] - cost_before_;
    run_.matched = answer_.numbers.size() > found_before_;
}

}  // namespace stringlab::analysis
