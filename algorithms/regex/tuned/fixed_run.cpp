#include "algorithms/regex/tuned/fixed_run.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

namespace stringlab::regex::tuned {
namespace {

constexpr std::string_view signs = "!#$%&*+/<=>?@[\\]^_{|}~";

/// About how many bits a position tells, in an alphabet of some twenty symbols. Signs are rarer.
std::size_t bits_told_by(const SymbolSet& symbols) {
    const std::size_t members = symbols.count();
    if (members == 1 && signs.find(static_cast<char>(notation::first_of(symbols))) != signs.npos) {
        return 8;
    }
    if (members <= 1) return 4;
    if (members <= 4) return 2;
    return members <= 10 ? 1 : 0;
}

class RunFinder {
public:
    void walk(const Expression& expression) {
        using enum Expression::Kind;
        const std::vector<Expression>& parts = expression.parts;
        const auto is_symbol = [](const Expression& part) { return part.kind == symbol; };
        if (expression.kind == symbol) {
            current_.push_back(expression.symbols);
        } else if (expression.kind == sequence) {
            for (const Expression& part : parts) walk(part);
        } else if (expression.kind == repeat) {
            for (std::size_t i = 0; i < expression.least; ++i) walk(parts.front());
            if (expression.most == expression.least) return;
            interrupt(0, (expression.most - expression.least) * extent_of(parts.front()).longest);
        } else if (expression.kind == choice && std::ranges::all_of(parts, is_symbol)) {
            current_.emplace_back();
            for (const Expression& part : parts) current_.back() |= part.symbols;
        } else {
            const Extent extent = extent_of(expression);
            interrupt(extent.shortest, extent.longest);
        }
    }

    FixedRun finish() {
        if (!interrupted_)
            return {.positions = std::move(current_), .whole = true, .telling = true};
        interrupt(0, 0);
        best_.telling = best_bits_ >= 8;
        return std::move(best_);
    }

private:
    /// Ends the current run with a part of these lengths. Unbounded ones wrap around, unused.
    void interrupt(std::size_t shortest, std::size_t longest) {
        std::size_t bits = 0;
        for (const SymbolSet& symbols : current_) bits += bits_told_by(symbols);
        if (bits > best_bits_) {
            best_bits_ = bits;
            best_.least_behind = best_.most_behind = 0;
            std::swap(best_.positions, current_);
        } else {
            best_.least_behind += current_.size();
            best_.most_behind += current_.size();
        }
        best_.least_behind += shortest;
        best_.most_behind += longest;
        current_.clear();
        interrupted_ = true;
    }

    wildcard::Positions current_;
    FixedRun best_;
    std::size_t best_bits_ = 0;
    bool interrupted_ = false;
};

}  // namespace

FixedRun rarest_run_of(const Expression& expression) {
    RunFinder finder;
    finder.walk(expression);
    return finder.finish();
}

FixedRun as_filter(FixedRun run) {
    wildcard::Positions& positions = run.positions;
    const auto first = std::ranges::find_if(positions, bits_told_by);
    if (first == positions.end()) return run;
    positions.erase(positions.begin(), first);
    for (; bits_told_by(positions.back()) == 0; positions.pop_back()) {
        ++run.least_behind;
        ++run.most_behind;
    }
    return run;
}

}  // namespace stringlab::regex::tuned
