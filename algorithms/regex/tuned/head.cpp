#include "algorithms/regex/tuned/head.hpp"

#include <algorithm>

namespace stringlab::regex::tuned {
namespace {

using Kind = Expression::Kind;

constexpr std::size_t longest_head = 32;

Expression cut_to(std::size_t room, const Expression& expression) {
    if (extent_of(expression).longest <= room) return expression;
    Expression head;
    if (expression.kind == Kind::choice) {
        head.kind = Kind::choice;
        for (const Expression& part : expression.parts) head.parts.push_back(cut_to(room, part));
    } else if (expression.kind == Kind::sequence) {
        for (const Expression& part : expression.parts) {
            head.parts.push_back(cut_to(room, part));
            const std::size_t longest = extent_of(part).longest;
            if (longest > room) break;
            room -= longest;
        }
    } else if (expression.kind == Kind::repeat && expression.least > 0) {
        const std::size_t once = extent_of(expression.parts.front()).longest;
        if (once > room) return cut_to(room, expression.parts.front());
        head = expression;
        head.least = head.most = std::min(expression.least, room / once);
    }
    return head;
}

}  // namespace

Expression head_of(const Expression& expression) { return cut_to(longest_head, expression); }

}  // namespace stringlab::regex::tuned
