#include "algorithms/approximate/tuned/verifier.hpp"

#include "algorithms/approximate/tuned/thresholds.hpp"

namespace stringlab::approximate::tuned {

void Verifier::suspect(Offset first, Offset last, Offset start) {
    last = std::min(last, std::ssize(text_));
    if (last <= waiting_ || last < first) return;
    if (waiting_ == settled_ || first - waiting_ > scan_->m() + limit_) {
        settle(std::max(waiting_, first - 1));
        start_ = std::max<Offset>(0, start);
    }
    waiting_ = last;
}

void Verifier::settle(Offset last) {
    if (waiting_ > settled_ && limit_ >= 0) check_waiting();
    settled_ = waiting_ = std::max(waiting_, last);
}

void Verifier::check_waiting() {
    // A hit, with the near misses around it, is worth scanning this much for.
    const Offset worth =
        thresholds::useful_lengths_per_hit * scan_->m() + thresholds::useful_symbols_per_hit;
    Hits hits{found_, report_, limit_, settled_, worth, start_};
    (*scan_)(text_.data(), start_, waiting_, hits);
    limit_ = hits.limit;
    if (hits.last > start_) hits.useful += std::min(worth, waiting_ - hits.last);
    wasted_ += waiting_ - start_ - hits.useful;
}

}  // namespace stringlab::approximate::tuned
