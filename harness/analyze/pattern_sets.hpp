#pragma once

#include <optional>
#include <string>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "generators/source.hpp"
#include "harness/analyze/ball.hpp"

namespace stringlab::analysis {

/// The queries that an analysis averages and maximises over.
struct PatternSet {
    enum class Kind { given, all, sampled };

    struct Member {
        std::vector<std::string> patterns;
        Ball weight = 1;  ///< in proportion to the probability of it and of those it stands for
    };

    Kind kind = Kind::given;
    std::vector<Member> members;
    bool up_to_renaming = false;
    /// Further patterns for the minimum and the maximum. Those beyond the limits are skipped.
    std::vector<Member> for_extremes;
};

constexpr std::string_view name_of(PatternSet::Kind kind) {
    return std::array{"given", "all", "sampled"}[static_cast<std::size_t>(kind)];
}

inline constexpr std::size_t usual_most_patterns = 5000;

/// All patterns of length m, each as likely as the model makes it; nothing if they are over `most`.
/// One stands for all its renamings if the symbols are equally likely and `scan` allows it.
std::optional<PatternSet> all_patterns(const generators::TextModel& model, std::size_t m, Scan scan,
                                       std::size_t most = usual_most_patterns);

PatternSet sampled_patterns(const generators::Source& source, std::size_t m, std::size_t count,
                            std::uint64_t seed);

/// aᵐ, aᵐ⁻¹b and baᵐ⁻¹, which a sample would miss and which many searches find hardest or easiest.
std::vector<PatternSet::Member> repetitive_patterns(const generators::TextModel& model,
                                                    std::size_t m);

}  // namespace stringlab::analysis
