#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "generators/source.hpp"
#include "generators/worst_cases.hpp"

namespace stringlab::generators {

/// A text. Its records are searched one by one, so that no match spans two.
struct Text {
    std::string symbols;
    std::vector<std::size_t> record_ends;
};

struct Trial {
    std::vector<std::string> patterns;
    std::size_t text = 0;  ///< never falls from one trial to the next
};

/// The inputs that all algorithms of one cell of an experiment get.
struct Workload {
    std::vector<Text> texts;
    std::vector<Trial> trials;
};

enum class PatternKind {
    sampled,  ///< factors of the text
    random,   ///< from the text's source, independently
    absent,   ///< random, then changed until they do not occur
    planted,  ///< factors of the text, with errors
    motifs,   ///< PROSITE motifs around factors of the text
    damaged,  ///< planted, with at least one error
    words,    ///< drawn from `Recipe::given` without repeats
    listed,   ///< `Recipe::given` as it stands
};

constexpr bool has_errors(PatternKind kind) {
    return kind == PatternKind::planted || kind == PatternKind::damaged;
}

struct Recipe {
    std::optional<std::size_t> n;  ///< absent: the whole corpus or file
    std::optional<std::size_t> m;
    std::size_t z = 1;
    std::size_t trials = 1;
    std::size_t texts = 1;  ///< the trials are spread evenly over this many
    std::uint64_t seed = 1;

    PatternKind patterns = PatternKind::sampled;
    double error_rate = 0;
    std::size_t wildcards = 0;
    std::shared_ptr<const std::vector<std::string>> given;  ///< in UTF-8

    /// Two strings in place of pattern and text: each trial has a text of its own, in one record,
    /// and m is n unless it is given. With m = 0 that text is the only string.
    bool pair = false;
    bool indels = true;
    /// Writes a literal with wildcards in the problem's notation; empty if it has none.
    std::function<std::string(std::string_view, const std::vector<bool>&)> spell;
};

/// The same source and recipe give the same bytes everywhere. Throws Unavailable if the source
/// is too short for the recipe.
Workload make_workload(const Source& source, const Recipe& recipe);

/// One trial of a worst case, put into the problem's notation unless it has one.
Workload make_workload(WorstCase input, const Recipe& recipe);

Workload single_trial(std::vector<std::string> patterns, std::string text);

}  // namespace stringlab::generators
