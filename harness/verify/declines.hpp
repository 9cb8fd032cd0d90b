#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/verify/examiner.hpp"

/// Learns which inputs an algorithm accepts, from the cases that it declines.
namespace stringlab::verify {

/// A corner of the inputs that an algorithm declines, and a case from it.
struct DeclinedCorner {
    Corner corner;
    Trial example;
    bool always = true;  ///< no case in the corner was answered
};

/// A declined case that lies in no such corner.
struct DeclinedCase {
    Trial trial;
    std::string reason;  ///< as the algorithm gave it
    /// An answered case with the same sizes and parameters, and no other symbols. Without one, the
    /// combination of sizes and parameters explains the decline. With one, nothing does.
    std::optional<Trial> answered_twin;
};

struct Declines {
    std::vector<DeclinedCorner> corners;
    std::optional<DeclinedCase> other;

    bool any() const { return !corners.empty() || other.has_value(); }
    bool is_unexplained() const { return other && other->answered_twin; }
    /// All inputs but the corners.
    Range accepted() const;
};

/// Starts from a plain case that the algorithm answers, and changes one thing at a time: a symbol,
/// a size, a parameter. It finds nothing if the algorithm answers no plain case.
std::vector<DeclinedCorner> survey_declines(const Subject& subject);

/// Does the trial have a `DeclinedCase::answered_twin`? Call it in a child process.
bool has_answered_twin(Examiner& examiner, const Trial& declined);

/// Shrinks the first of the suspects that is declined in a fresh process, and looks for its twin.
DeclinedCase explain_decline(const Subject& subject, const std::vector<Trial>& suspects);

}  // namespace stringlab::verify
