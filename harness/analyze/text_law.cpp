#include "harness/analyze/text_law.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

namespace stringlab::analysis {
namespace {

/// The number digits · 10^exponent.
struct Decimal {
    DoubleDouble digits;
    int exponent = 0;
};

/// The shortest decimal that is read as `weight`.
Decimal as_written(double weight) {
    if (weight < 0x1p53 && weight == std::floor(weight)) return {weight};
    std::array<char, 32> text{};
    std::to_chars(text.data(), &text.back(), weight, std::chars_format::scientific);
    Decimal decimal{.exponent = 1};
    const char* next = text.data();
    for (; *next != 'e'; ++next) {
        if (*next == '.') continue;
        decimal.digits = decimal.digits * 10 + (*next - '0');
        --decimal.exponent;
    }
    decimal.exponent += static_cast<int>(std::strtol(next + 1, nullptr, 10));
    return decimal;
}

struct Shares {
    std::vector<DoubleDouble> values;
    double relative_error = 0;
};

/// Each weight divided by the sum of all.
Shares shares_of(const std::vector<double>& weights) {
    std::vector<Decimal> decimals(weights.size());
    std::transform(weights.begin(), weights.end(), decimals.begin(), as_written);
    const auto [lowest, highest] = std::ranges::minmax(decimals, {}, &Decimal::exponent);

    Shares shares;
    DoubleDouble sum;
    for (Decimal decimal : decimals) {
        for (; decimal.exponent < highest.exponent; ++decimal.exponent) {
            decimal.digits = decimal.digits / 10;
        }
        shares.values.push_back(decimal.digits);
        sum += decimal.digits;
    }
    for (DoubleDouble& share : shares.values) share = share / sum;

    const int divisions = highest.exponent - lowest.exponent;
    shares.relative_error = (2 * divisions + 1) * DoubleDouble::division_epsilon +
                            static_cast<double>(weights.size()) * DoubleDouble::epsilon;
    return shares;
}

Ball with_error(DoubleDouble value, double relative_error) {
    return {value, rounded_up(value.magnitude() * relative_error)};
}

}  // namespace

TextLaw::TextLaw(const generators::TextModel& model) {
    const Shares of_contexts = shares_of(model.start);
    for (const DoubleDouble share : of_contexts.values) {
        start.push_back(with_error(share, of_contexts.relative_error));
    }
    for (const auto& weighted : model.moves) {
        std::vector<double> weights;
        weights.reserve(weighted.size());
        for (const generators::TextModel::Move& move : weighted) weights.push_back(move.weight);
        const Shares shares = shares_of(weights);
        std::vector<Move>& own = moves.emplace_back();
        for (std::size_t i = 0; i < weighted.size(); ++i) {
            own.push_back({weighted[i].symbol, weighted[i].next, shares.values[i]});
        }
        const double of_a_sum = static_cast<double>(own.size()) * DoubleDouble::epsilon;
        relative_error = std::max(relative_error, shares.relative_error + of_a_sum);
    }
}

Ball TextLaw::probability(std::string_view prefix) const {
    using Contexts = std::map<std::uint32_t, Ball>;
    Contexts reached;
    const auto follow = [&](std::uint32_t context, const Ball& before, char symbol) {
        for (const Move& move : moves[context]) {
            if (move.symbol != static_cast<unsigned char>(symbol)) continue;
            reached[move.next] += before * with_error(move.probability, relative_error);
        }
    };
    if (prefix.empty()) return 1;
    for (std::uint32_t context = 0; context < start.size(); ++context) {
        follow(context, start[context], prefix[0]);
    }
    for (const char symbol : prefix.substr(1)) {
        Contexts earlier;
        std::swap(earlier, reached);
        for (const auto& [context, before] : earlier) follow(context, before, symbol);
    }
    Ball sum;
    for (const auto& entry : reached) sum += entry.second;
    return sum;
}

}  // namespace stringlab::analysis
