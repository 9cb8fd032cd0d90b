#include "harness/compare/sides.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"
#include "harness/results/results_json.hpp"

namespace stringlab {
namespace {

namespace fs = std::filesystem;
using Rounds = std::map<std::string, std::vector<Results>>;

constexpr std::string_view round_prefix = "round-";

Rounds read_rounds(const fs::path& side) {
    Rounds rounds;
    if (fs::is_directory(side)) {
        for (const fs::directory_entry& entry : fs::directory_iterator(side)) {
            const std::string name = entry.path().filename().string();
            if (entry.is_directory() && name.starts_with(round_prefix)) {
                rounds[name] = read_all_results(entry.path());
            }
        }
    }
    if (rounds.empty()) rounds[""] = read_all_results(side);
    return rounds;
}

std::set<std::string> experiments_of(const Rounds& rounds) {
    std::set<std::string> names;
    for (const auto& round : rounds) {
        for (const Results& results : round.second) names.insert(results.name());
    }
    return names;
}

}  // namespace

Sides::Sides(const Measurement& measurement)
    : before_(read_rounds(measurement.before)), after_(read_rounds(measurement.after)) {
    const bool old_is_file = !fs::is_directory(measurement.before);
    const bool new_is_file = !fs::is_directory(measurement.after);
    const std::set<std::string> old_names = experiments_of(before_);
    const std::set<std::string> new_names = experiments_of(after_);
    const std::string& file_name = *(new_is_file ? new_names : old_names).begin();

    const auto enter = [&](const Rounds& rounds, const fs::path& side, Series Pairing::*member) {
        for (const auto& round : rounds) {
            for (const Results& results : round.second) {
                const std::string name = old_is_file && new_is_file ? file_name : results.name();
                if ((old_is_file || new_is_file) && name != file_name) continue;
                for (const Row& row : results.rows) {
                    const Place place{name, row.algorithm, cell_name(row.source, row.params)};
                    Series& series = pairings_[place].*member;
                    if (!series.empty() && series.back().round == round.first) {
                        throw std::invalid_argument(fmt::format(
                            "{} holds {} on {} of {} twice; remove the copy",
                            (round.first.empty() ? side : side / round.first).string(),
                            in_quotes(place.algorithm), in_quotes(place.cell), in_quotes(name)));
                    }
                    series.push_back({&row, &results, round.first});
                }
            }
        }
    };
    enter(before_, measurement.before, &Pairing::before);
    enter(after_, measurement.after, &Pairing::after);

    const bool related = std::any_of(old_names.begin(), old_names.end(),
                                     [&](const auto& name) { return new_names.contains(name); });
    const bool matched = std::any_of(pairings_.begin(), pairings_.end(), [](const auto& entry) {
        return !entry.second.before.empty() && !entry.second.after.empty();
    });
    if (!related && !matched) {
        throw std::invalid_argument(
            fmt::format("{} holds {} and {} holds {}; give two runs of the same experiment",
                        measurement.before.string(), in_quotes(*old_names.begin()),
                        measurement.after.string(), in_quotes(*new_names.begin())));
    }
}

}  // namespace stringlab
