#include "harness/analyze/distribution.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace stringlab::analysis {
namespace {

/// The probabilities of the costs from `least` on, of the paths that end in one state.
struct Band {
    std::uint64_t least = 0;
    std::vector<double> shares;
};

constexpr double rounding_of_a_double = std::numeric_limits<double>::epsilon() / 2;

/// The bands after one more symbol.
void spread(const Chain::Layer& layer, const std::vector<Band>& bands, std::vector<Band>& next) {
    next.resize(layer.targets);
    std::vector<std::uint64_t> ends(layer.targets, 0);
    for (Band& band : next) band.least = std::numeric_limits<std::uint64_t>::max();
    for (std::size_t state = 0; state < bands.size(); ++state) {
        const Band& band = bands[state];
        if (band.shares.empty()) continue;
        for (const Chain::Move& move : layer.from(state)) {
            next[move.to].least = std::min(next[move.to].least, band.least + move.cost);
            ends[move.to] = std::max(ends[move.to], band.least + move.cost + band.shares.size());
        }
    }
    for (std::size_t state = 0; state < next.size(); ++state) {
        next[state].shares.assign(ends[state] == 0 ? 0 : ends[state] - next[state].least, 0);
    }
    for (std::size_t state = 0; state < bands.size(); ++state) {
        const Band& band = bands[state];
        if (band.shares.empty()) continue;
        for (const Chain::Move& move : layer.from(state)) {
            Band& target = next[move.to];
            double* sum = &target.shares[band.least + move.cost - target.least];
            const double probability = move.probability.high;
            for (const double share : band.shares) *sum++ += share * probability;
        }
    }
}

/// Removes the shares below `least_kept` from both ends of a band, and returns their sum.
double trim(Band& band, double least_kept) {
    std::vector<double>& shares = band.shares;
    double removed = 0;
    for (; !shares.empty() && shares.back() < least_kept; shares.pop_back()) {
        removed += shares.back();
    }
    auto kept = shares.begin();
    for (; kept != shares.end() && *kept < least_kept; ++kept) removed += *kept;
    band.least += kept - shares.begin();
    shares.erase(shares.begin(), kept);
    return removed;
}

/// Bounds the relative error that `spread` adds. All terms are positive, and each is rounded as a
/// probability, as a product, and once for each move into its state.
double rounding_of_a_step(const Chain::Layer& layer) {
    std::vector<std::size_t> entries(layer.targets);
    for (const Chain::Move& move : layer.moves) ++entries[move.to];
    return static_cast<double>(std::ranges::max(entries) + 2) * rounding_of_a_double;
}

double cutoff_for(const Chain& chain, std::uint64_t n, double variance, std::size_t patterns) {
    // A normal density falls to 10⁻³⁰⁰ within 37 standard deviations, and to 10⁻²⁰ within 9.
    const auto work = [&](double deviations) {
        const double mean_band_width = 20 + 4.0 / 3 * deviations * std::sqrt(std::abs(variance));
        return static_cast<double>(patterns * chain.body.moves.size()) * static_cast<double>(n) *
               mean_band_width;
    };
    constexpr double quick_work = 5e8;
    constexpr double most_work = 2e10;
    if (work(9) > most_work)
        throw Unsupported("the distribution takes too long for so long a text");
    return work(37) < quick_work ? 1e-300 : 1e-20;
}

}  // namespace

Distribution Distribution::of(const Chain& chain, std::uint64_t n, double variance,
                              std::size_t patterns) {
    // All shares are multiplied by this, so that those far below the cutoff do not underflow.
    constexpr double scale = 0x1p200;
    // What is trimmed is missing from the result, so it must be far less than what is reported.
    constexpr double trimmed_below_cutoff = 1e-13;

    Distribution distribution;
    distribution.cutoff_ = cutoff_for(chain, n, variance, patterns);
    const double least_kept = distribution.cutoff_ * scale * trimmed_below_cutoff;

    std::vector<Band> bands(chain.body.states());
    for (std::size_t state = 0; state < chain.start.size(); ++state) {
        bands[state].shares = {chain.start[state].value() * scale};
    }
    std::vector<Band> next;
    double trimmed = 0;
    double relative_error = 2 * rounding_of_a_double;
    const auto take = [&](const Chain::Layer& layer, std::uint64_t times) {
        for (std::uint64_t i = 0; i < times; ++i) {
            spread(layer, bands, next);
            for (Band& band : next) trimmed += trim(band, least_kept);
            std::swap(bands, next);
        }
        relative_error += static_cast<double>(times) * rounding_of_a_step(layer);
    };
    take(chain.body, chain.steps(n));
    for (const Chain::Layer& layer : chain.tail) take(layer, 1);

    for (std::size_t i = 0; i < bands[0].shares.size(); ++i) {
        distribution.values_[bands[0].least + i] = bands[0].shares[i] / scale;
    }
    // The margin covers second-order rounding errors. The underflow term covers the probabilities
    // of moves that are too small for a double.
    constexpr double margin = 1.01;
    constexpr double underflow_of_a_step = 1e-318;
    distribution.relative_error_ = margin * relative_error;
    distribution.absolute_error_ =
        margin * trimmed / scale + static_cast<double>(n + 1) * underflow_of_a_step;
    return distribution;
}

void Distribution::add(const Distribution& part, const Ball& weight) {
    const double factor = weight.value();
    cutoff_ = std::max(cutoff_, part.cutoff_);
    if (!(weight.radius < factor * rounding_of_a_double)) {
        // The part is so unlikely that its weight has lost digits.
        absolute_error_ += 2 * weight.magnitude();
        return;
    }
    for (const auto& [cost, value] : part.values_) values_[cost] += factor * value;
    // The sum is rounded once more. The part's values also take the weight's error and rounding,
    // and that of the product.
    relative_error_ = std::max(relative_error_, part.relative_error_ + 3 * rounding_of_a_double) +
                      rounding_of_a_double;
    absolute_error_ += factor * part.absolute_error_ + std::numeric_limits<double>::denorm_min();
}

std::map<std::uint64_t, Ball> Distribution::probabilities() const {
    // With an error bound of a thousandth, one digit is covered.
    const double least_reported = std::max(cutoff_, 1000 * absolute_error_);
    std::map<std::uint64_t, Ball> reported;
    for (const auto& [cost, value] : values_) {
        if (value < least_reported) continue;
        reported[cost] = {value, value * relative_error_ + absolute_error_};
    }
    return reported;
}

}  // namespace stringlab::analysis
