#pragma once

#include <memory>

#include "tools/choice.hpp"
#include "tools/search/statistics.hpp"

namespace stringlab::tools {

/// What every matcher of a search shares.
struct Workshop {
    const Choice* choice = nullptr;
    Statistics* statistics = nullptr;  ///< null unless they are wanted
};

/// The fastest algorithm that takes some patterns, prepared once for many texts. For statistics a
/// counted algorithm runs twice, so that the counting is not timed.
class Prepared {
public:
    Prepared(const Workshop& workshop, std::string_view problem, std::vector<std::string> patterns,
             const Parameters& parameters = {});
    Prepared(const Prepared&) = delete;
    Prepared& operator=(const Prepared&) = delete;

    const std::vector<std::string>& patterns() const { return patterns_; }

    /// The answer's numbers, sorted except for a set of patterns.
    std::vector<std::uint64_t> search(Bytes text) const;

private:
    auto run(const Algorithm& algorithm, Phase phase, auto&& step) const;

    std::vector<std::string> patterns_;
    Query query_;
    Statistics* statistics_;
    const Algorithm* algorithm_ = nullptr;
    std::unique_ptr<Searcher> searcher_;
};

}  // namespace stringlab::tools
