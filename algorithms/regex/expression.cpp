#include "algorithms/regex/expression.hpp"

#include <algorithm>

namespace stringlab::regex {
namespace {

// The parser's limits keep finite lengths far from overflow.
std::size_t sum(std::size_t a, std::size_t b) {
    return a == unbounded || b == unbounded ? unbounded : a + b;
}

std::size_t product(std::size_t a, std::size_t b) {
    if (a == 0 || b == 0) return 0;
    return a == unbounded || b == unbounded ? unbounded : a * b;
}

}  // namespace

Extent extent_of(const Expression& expression) {
    using Kind = Expression::Kind;
    if (expression.kind == Kind::symbol) return {1, 1, false};
    if (expression.kind == Kind::text_start || expression.kind == Kind::text_end) {
        return {0, 0, true};
    }
    if (expression.kind == Kind::repeat) {
        const Extent once = extent_of(expression.parts.front());
        return {once.shortest * expression.least, product(once.longest, expression.most),
                once.anchored};
    }
    const bool choice = expression.kind == Kind::choice;
    Extent whole{.shortest = choice ? unbounded : 0};
    for (const Expression& part : expression.parts) {
        const auto [shortest, longest, anchored] = extent_of(part);
        whole.shortest = choice ? std::min(whole.shortest, shortest) : whole.shortest + shortest;
        whole.longest = choice ? std::max(whole.longest, longest) : sum(whole.longest, longest);
        whole.anchored = whole.anchored || anchored;
    }
    return whole;
}

}  // namespace stringlab::regex
