#pragma once

#include "algorithms/approximate/tuned/verifying_scan.hpp"
#include "algorithms/core/answer.hpp"

namespace stringlab::approximate::tuned {

/// Runs Myers's scan over the ends that a filter could not rule out. Windows that lie close are
/// joined, so however badly a filter does, the text is scanned about once.
class Verifier {
public:
    Verifier(const VerifyingScan& scan, Bytes text, Offset limit, Report report, Found found)
        : scan_(&scan), text_(text), limit_(limit), report_(report), found_(found) {}

    /// The ends first…last may be hits. Of a window, only what lies behind all earlier ones counts.
    void suspect(Offset first, Offset last) {
        // A hit spans at most m + limit symbols, so a scan from there has the right distances.
        suspect(first, last, std::max(first, waiting_ + 1) - scan_->m() - limit_);
    }
    /// The same, where each hit's best match starts at `start` or later, unless an earlier window
    /// has that hit too.
    void suspect(Offset first, Offset last, Offset start);
    /// The filter has named all suspects up to the end `last`: checks those that still wait.
    void settle(Offset last);

    Bytes text() const { return text_; }
    Report report() const { return report_; }
    Offset limit() const { return limit_; }
    /// All ends up to this one are done with.
    Offset settled() const { return settled_; }
    bool finished() const { return settled_ == std::ssize(text_) || limit_ < 0; }
    /// How many symbols it has scanned far from any hit.
    Offset wasted() const { return wasted_; }

private:
    void check_waiting();

    const VerifyingScan* scan_;
    Bytes text_;
    Offset limit_;
    Report report_;
    Found found_;
    Offset settled_ = 0;  ///< the ends settled_ + 1…waiting_ wait to be checked
    Offset waiting_ = 0;
    Offset start_ = 0;  ///< of the scan that will check them
    Offset wasted_ = 0;
};

}  // namespace stringlab::approximate::tuned
