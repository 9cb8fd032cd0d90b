#include "algorithms/regex/tuned/rare_classes.hpp"

#include <algorithm>

#include "algorithms/regex/tuned/thresholds.hpp"

namespace stringlab::regex::tuned {
namespace {

using Kind = Expression::Kind;

constexpr float one_symbol = 1.0F / (thresholds::sample_runs * thresholds::sample_run_length);

/// `share_of` gives the share of a `symbol` part.
float rate_of(const Expression& expression, const auto& share_of) {
    if (expression.kind == Kind::symbol) return share_of(expression);
    if (expression.kind == Kind::text_start || expression.kind == Kind::text_end) return 0;
    constexpr float cap = 1e9;  // keeps products finite
    if (expression.kind == Kind::repeat) {
        if (expression.most == 0) return 1;
        const float once = rate_of(expression.parts.front(), share_of);
        float sum = 0;
        float power = 1;
        for (std::size_t i = 0; i <= expression.most; ++i, power = std::min(power * once, cap)) {
            if (i >= expression.least) sum += power;
        }
        return sum;
    }
    const bool choice = expression.kind == Kind::choice;
    float rate = choice ? 0 : 1;
    for (const Expression& part : expression.parts) {
        const float of_part = rate_of(part, share_of);
        rate = std::min(choice ? rate + of_part : rate * of_part, cap);
    }
    return rate;
}

/// One of the expression's distinct classes.
struct Class {
    SymbolSet symbols;
    float share = 1;
    float passing = 1;  ///< the product of the shares of all its places
    std::vector<Expression*> places;
};

void collect(Expression& expression, std::size_t copies, const Sample& sample,
             std::vector<Class>& classes) {
    if (expression.kind == Kind::repeat) copies *= expression.least;
    for (Expression& part : expression.parts) collect(part, copies, sample, classes);
    if (expression.kind != Kind::symbol || expression.symbols.all()) return;
    auto known = std::find_if(classes.begin(), classes.end(), [&](const Class& other) {
        return other.symbols == expression.symbols;
    });
    if (known == classes.end()) {
        known = classes.insert(known, {expression.symbols, sample.share(expression.symbols)});
    }
    for (std::size_t i = 0; i < copies; ++i) known->passing *= known->share;
    known->places.push_back(&expression);
}

}  // namespace

Sample::Sample(Bytes text) {
    std::array<std::uint16_t, byte_values> counts{};
    for (std::size_t i = 0; i < thresholds::sample_runs; ++i) {
        for (const Byte symbol : text.subspan(i * (text.size() / thresholds::sample_runs),
                                              thresholds::sample_run_length)) {
            ++counts[symbol];
        }
    }
    for (std::size_t symbol = 0; symbol < byte_values; ++symbol) {
        if (counts[symbol] == 0) continue;
        seen_.push_back({static_cast<Byte>(symbol), counts[symbol] * one_symbol});
    }
}

float Sample::share(const SymbolSet& symbols) const {
    float sum = 0;
    for (const Seen& seen : seen_) sum += symbols[seen.symbol] ? seen.share : 0;
    return std::max(sum, one_symbol);
}

float Sample::match_rate(const Expression& expression) const {
    return rate_of(expression, [&](const Expression& part) { return share(part.symbols); });
}

std::optional<Expression> rare_classes_of(const Expression& expression, const Sample& sample) {
    Expression filter = expression;
    std::vector<Class> classes;
    collect(filter, 1, sample, classes);
    std::stable_sort(classes.begin(), classes.end(),
                     [](const Class& a, const Class& b) { return a.passing < b.passing; });

    // In units of one class tested at one position.
    std::size_t best = classes.size();
    auto least_cost = static_cast<float>(best);
    for (std::size_t kept = 1; static_cast<float>(kept) < least_cost; ++kept) {
        const float passing = rate_of(filter, [&](const Expression& part) {
            for (const Class& tested : std::span(classes).first(kept)) {
                if (tested.symbols == part.symbols) return tested.share;
            }
            return 1.0F;
        });
        const float cost = static_cast<float>(kept) + passing * thresholds::check_cost;
        if (cost >= least_cost) continue;
        least_cost = cost;
        best = kept;
    }
    if (best == classes.size()) return std::nullopt;
    for (const Class& dropped : std::span(classes).subspan(best)) {
        for (Expression* place : dropped.places) place->symbols.set();
    }
    return filter;
}

}  // namespace stringlab::regex::tuned
