#include "algorithms/regex/tuned/skipping_dfa.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/regex/tuned/rare_classes.hpp"
#include "algorithms/regex/tuned/thresholds.hpp"

namespace stringlab::regex::tuned {
namespace {

using Kind = Expression::Kind;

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

/// A loop that no symbol ends.
bool has_endless_loop(const Expression& expression) {
    return (expression.most == unbounded && expression.parts.front().symbols.all()) ||
           std::ranges::any_of(expression.parts, has_endless_loop);
}

/// About how many symbols the DFA reads in a match, if each loop is over one class.
float symbols_read(const Expression& expression, const Sample& sample) {
    if (expression.kind == Kind::symbol) return 1;
    if (expression.most == unbounded) {
        const float leaving = 1 - sample.share(expression.parts.front().symbols);
        return static_cast<float>(expression.least) + 1 / std::max(leaving, 1e-20F);
    }
    float sum = 0;
    for (const Expression& part : expression.parts) sum += symbols_read(part, sample);
    return expression.kind == Kind::repeat ? sum * static_cast<float>(expression.most) : sum;
}

}  // namespace

bool SkippingDfa::may_beat_streams(const Expression& expression) {
    if (extent_of(expression).longest != unbounded || has_endless_loop(expression)) return false;
    return rarest_run_of(cut_to(thresholds::longest_head, expression)).telling;
}

bool SkippingDfa::beats_streams(const Expression& expression, Bytes text) const {
    if (!head_ || text.size() < thresholds::shortest_text_to_sample) return false;
    const Sample sample(text);
    return sample.match_rate(head_->expression()) *
               (symbols_read(expression, sample) + thresholds::symbols_to_start) <
           thresholds::share_against_streams;
}

SkippingDfa::SkippingDfa(const Expression& expression) : dfa_(expression) {
    Expression head = cut_to(thresholds::longest_head, expression);
    if (!BitStreams::fits(head)) return;
    const FixedRun run = as_filter(rarest_run_of(head));
    head_.emplace(std::move(head), run);
}

bool SkippingDfa::has_rare_heads(Bytes text) const {
    if (text.size() < thresholds::shortest_text_to_sample) {
        return extent_of(head_->expression()).shortest >= thresholds::telling_head;
    }
    return Sample(text).match_rate(head_->expression()) *
               (static_cast<float>(head_->longest()) + thresholds::symbols_to_start) <
           thresholds::share_against_dfa;
}

void SkippingDfa::search(Bytes text, Found found) {
    if (head_ && has_rare_heads(text)) return dfa_.search(text, *head_, found);
    dfa_.search(text, found);
}

}  // namespace stringlab::regex::tuned
