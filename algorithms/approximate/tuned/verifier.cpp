#include "algorithms/approximate/tuned/verifier.hpp"

#include <utility>

namespace stringlab::approximate::tuned {

void Verifier::suspect(Offset first, Offset last) {
    last = std::min(last, std::ssize(text_));
    if (last <= waiting_ || last < first) return;
    if (waiting_ == settled_ || first - waiting_ > scan_->m() + limit_) {
        settle(std::max(waiting_, first - 1));
    }
    waiting_ = last;
}

void Verifier::settle(Offset last) {
    if (waiting_ > settled_ && limit_ >= 0) check_waiting();
    settled_ = waiting_ = std::max(waiting_, last);
}

void Verifier::check_waiting() {
    // A hit spans at most m + limit symbols, so a scan from here has the right distances.
    const Offset start = std::max<Offset>(0, settled_ + 1 - scan_->m() - limit_);
    // A hit, with the near misses around it, is worth scanning this much for.
    const Offset worth = 4 * scan_->m() + 64;
    Offset last_hit = start;
    NullProbe probe;
    const Bytes window = text_.subspan(start, waiting_ - start);
    (*scan_)(window, limit_, probe, [&](std::size_t read, Offset distance) {
        const Offset end = start + static_cast<Offset>(read);
        if (end > settled_) {
            wasted_ -= std::min(worth, end - std::exchange(last_hit, end));
            found_(end, distance);
            if (report_ == Report::improvements) limit_ = distance - 1;
        }
        return limit_;
    });
    wasted_ += std::ssize(window) - (last_hit > start ? std::min(worth, waiting_ - last_hit) : 0);
}

}  // namespace stringlab::approximate::tuned
