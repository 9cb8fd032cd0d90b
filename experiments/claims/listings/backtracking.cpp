#include "experiments/claims/listings/backtracking.hpp"

#include <algorithm>
#include <functional>

#include "algorithms/regex/parser.hpp"

namespace stringlab::claims {
namespace {

using regex::Expression;

/// Does the rest of the pattern match from this position?
using Rest = std::function<bool(std::size_t)>;

struct Backtracker {
    Bytes text;
    std::uint64_t steps = 0;

    /// `done` counts the parts of a sequence, or the rounds of a repeat, that have matched.
    bool match(const Expression& e, std::size_t done, std::size_t at, const Rest& rest) {
        ++steps;
        switch (e.kind) {
            using enum Expression::Kind;
            case symbol:
                return at < text.size() && e.symbols[text[at]] && rest(at + 1);
            case text_start:
                return at == 0 && rest(at);
            case text_end:
                return at == text.size() && rest(at);
            case choice:
                return std::any_of(e.parts.begin(), e.parts.end(), [&](const Expression& part) {
                    return match(part, 0, at, rest);
                });
            case sequence:
                if (done == e.parts.size()) return rest(at);
                return match(e.parts[done], 0, at,
                             [&](std::size_t next) { return match(e, done + 1, next, rest); });
            case repeat:
                break;
        }
        const Rest again = [&](std::size_t next) {
            return (next > at || done < e.least) && match(e, done + 1, next, rest);
        };
        return (done < e.most && match(e.parts.front(), 0, at, again)) ||
               (done >= e.least && rest(at));
    }
};

}  // namespace

Backtracked backtrack(const Case& input) {
    Backtracker backtracker{as_bytes(input.text)};
    const bool matches =
        backtracker.match(regex::parse(input.query()), 0, 0, [](std::size_t) { return true; });
    return {matches, backtracker.steps};
}

}  // namespace stringlab::claims
