#pragma once

#include <functional>
#include <span>

#include "algorithms/core/answer.hpp"
#include "algorithms/regex/tuned/stream_runner.hpp"

namespace stringlab::regex::tuned {

/// Runs a pattern on bit streams. Most of the time goes into one stream for each distinct class.
/// So in a long text, a bounded pattern's rarest classes run first as a filter, and the whole
/// pattern only around what passes. Where much passes, it takes the whole window: no text costs
/// more than about two runs of the pattern.
class BitStreams {
public:
    /// Takes the ends of one stretch of the text, in rising order.
    using Report = std::function<void(std::span<const std::uint64_t>)>;

    /// Is the expression small, without empty matches or loops over groups, and are there vectors?
    static bool fits(const Expression& expression);

    explicit BitStreams(Expression expression);

    std::size_t longest() const { return whole_.longest(); }
    /// Is the text long, and are a bounded pattern's matches likely to be dozens of symbols apart?
    bool has_rare_matches(Bytes text) const;

    void search(Bytes text, const Report& report) const;
    void search(Bytes text, Found found) const;

private:
    void run_whole(Bytes text, std::size_t from, std::size_t to, const Report& report) const;

    Expression expression_;
    mutable StreamRunner whole_;
    mutable std::vector<std::uint64_t> listed_;
};

}  // namespace stringlab::regex::tuned
