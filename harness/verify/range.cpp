#include "harness/verify/range.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <tuple>

namespace stringlab::verify {
namespace {

using CornerKind = Corner::Kind;

constexpr std::size_t ascii_symbols = 128;

/// Does a pattern in a notation name one of these symbols? Digits and signs that stand for
/// themselves are passed over, since the notation has other uses for them.
bool pattern_names(const Symbols& symbols, const Problem& problem, const Case& input) {
    for (const char symbol : plainest_first(symbols)) {
        const std::string spelling = problem.spell({&symbol, 1}, {false}, input.parameters);
        const bool unmistakable = spelling.size() > 1 || std::isalpha(spelling[0]) != 0;
        if (unmistakable && input.patterns[0].find(spelling) != std::string::npos) return true;
    }
    return false;
}

/// The order in which a range lists its corners.
auto rank_of(const Corner& corner) {
    const CornerKind group = corner.is_size_limit() ? CornerKind::below : corner.kind;
    const auto size = std::ranges::find(string_sizes, corner.what) - string_sizes.begin();
    return std::tuple(group, size, corner.what, corner.kind, corner.value);
}

}  // namespace

Corner Corner::below(std::string_view size, std::size_t least) {
    return {.kind = Kind::below, .value = least, .what = std::string(size)};
}

Corner Corner::above(std::string_view size, std::size_t most) {
    return {.kind = Kind::above, .value = most, .what = std::string(size)};
}

Corner Corner::outside(const Symbols& alphabet) {
    return {.kind = Kind::foreign_symbols, .alphabet = alphabet};
}

Symbols Corner::symbols() const {
    switch (kind) {
        case Kind::nul:
            return Symbols().set(0);
        case Kind::high_bytes:
            return Symbols().set() << ascii_symbols;
        case Kind::byte:
            return Symbols().set(value);
        case Kind::foreign_symbols:
            return ~alphabet;
        default:
            return {};
    }
}

bool Corner::is_like(const Corner& other) const {
    return kind == other.kind && what == other.what && (kind != Kind::byte || value == other.value);
}

bool Corner::holds(const Problem& problem, const Trial& trial) const {
    switch (kind) {
        case Kind::m_above_n:
            return extent_of(problem, trial, size_m).most > extent_of(problem, trial, size_n).least;
        case Kind::below:
            return extent_of(problem, trial, what).least < value;
        case Kind::above:
            return extent_of(problem, trial, what).most > value;
        case Kind::not_default:
            return !has_default(problem, trial.input, what);
        case Kind::slack:
            return false;
        default:
            break;
    }
    if ((symbols_of(problem, trial) & symbols()).any()) return true;
    return problem.spell != nullptr && kind == Kind::foreign_symbols &&
           pattern_names(symbols(), problem, trial.input);
}

std::string Corner::name() const {
    switch (kind) {
        case Kind::nul:
            return "NUL";
        case Kind::high_bytes:
            return "bytes over 127";
        case Kind::byte:
            return fmt::format("the byte {}", value);
        case Kind::foreign_symbols:
            return "symbols outside " + symbols_text(alphabet);
        case Kind::m_above_n:
            return "m > n";
        case Kind::below:
            return fmt::format("{} < {}", what, value);
        case Kind::above:
            return fmt::format("{} > {}", what, value);
        case Kind::not_default:
            return what + " other than the default";
        default:
            return "slack";
    }
}

Range::Range() : symbols_(Symbols().set()), alphabet_(plainest_first(symbols_)) {}

void Range::exclude(const Corner& corner) {
    if (corner.symbols().any()) {
        symbols_ &= ~corner.symbols();
        alphabet_ = plainest_first(symbols_);
    }
    const auto known =
        std::ranges::find_if(excluded_, [&](const Corner& other) { return other.is_like(corner); });
    if (known == excluded_.end()) {
        excluded_.push_back(corner);
    } else if (corner.kind == CornerKind::below) {
        known->value = std::max(known->value, corner.value);
    } else {
        known->value = std::min(known->value, corner.value);
    }
    // An alphabet says all that there is to say about symbols.
    if (excludes(CornerKind::foreign_symbols) && corner.symbols().any()) {
        std::erase_if(excluded_, [](const Corner& other) { return other.symbols().any(); });
        excluded_.push_back(Corner::outside(symbols_));
    }
    std::sort(excluded_.begin(), excluded_.end(),
              [](const Corner& a, const Corner& b) { return rank_of(a) < rank_of(b); });
}

Range Range::within(const Range& other) const {
    Range both = *this;
    for (const Corner& corner : other.excluded_) both.exclude(corner);
    return both;
}

Range Range::with_limits(std::string_view size, std::size_t least, std::size_t most) const {
    Range changed = *this;
    std::erase_if(changed.excluded_, [&](const Corner& corner) {
        return corner.is_size_limit() && corner.what == size;
    });
    changed.exclude(Corner::below(size, least));
    changed.exclude(Corner::above(size, most));
    return changed;
}

bool Range::admits(const Problem& problem, const Trial& trial) const {
    return std::none_of(excluded_.begin(), excluded_.end(),
                        [&](const Corner& corner) { return corner.holds(problem, trial); });
}

bool Range::is_empty() const {
    const auto is_crossed = [&](const Corner& corner) {
        return corner.kind == CornerKind::above && least(corner.what).value_or(0) > corner.value;
    };
    return symbols_.none() || std::ranges::any_of(excluded_, is_crossed);
}

bool Range::excludes(CornerKind kind) const {
    return std::ranges::count(excluded_, kind, &Corner::kind) > 0;
}

std::optional<std::size_t> Range::least(std::string_view size) const {
    return limit(CornerKind::below, size);
}

std::optional<std::size_t> Range::most(std::string_view size) const {
    return limit(CornerKind::above, size);
}

std::size_t Range::clamp(std::string_view size, std::size_t value) const {
    return std::min(std::max(value, least(size).value_or(0)), most(size).value_or(SIZE_MAX));
}

std::optional<std::size_t> Range::limit(CornerKind kind, std::string_view size) const {
    for (const Corner& corner : excluded_) {
        if (corner.kind == kind && corner.what == size) return corner.value;
    }
    return std::nullopt;
}

}  // namespace stringlab::verify
