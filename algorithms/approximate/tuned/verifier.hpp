#pragma once

#include "algorithms/approximate/myers_scan.hpp"
#include "algorithms/core/answer.hpp"

namespace stringlab::approximate::tuned {

/// A length, a position or a distance. Signed, since windows reach past both ends of the text.
using Offset = std::ptrdiff_t;

/// Which ends to report: all within the limit, or only each that is better than all before it.
enum class Report { all, improvements };

/// Runs Myers's scan over the ends that a filter could not rule out. Windows that lie close are
/// joined, so however badly a filter does, the text is scanned about once.
class Verifier {
public:
    Verifier(const MyersScan& scan, Bytes text, Offset limit, Report report, Found found)
        : scan_(&scan), text_(text), limit_(limit), report_(report), found_(found) {}

    /// The ends first…last may be hits. Of a window, only what lies behind all earlier ones counts.
    void suspect(Offset first, Offset last);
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

    const MyersScan* scan_;
    Bytes text_;
    Offset limit_;
    Report report_;
    Found found_;
    Offset settled_ = 0;  ///< the ends settled_ + 1…waiting_ wait to be checked
    Offset waiting_ = 0;
    Offset wasted_ = 0;
};

}  // namespace stringlab::approximate::tuned
