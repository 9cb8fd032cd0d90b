#include "algorithms/multi/tuned/groups.hpp"

#include <limits>
#include <numeric>

#include "algorithms/multi/tuned/thresholds.hpp"

namespace stringlab::multi {
namespace {

/// The places in a list sorted by length at which a group may begin, and the list's end.
std::vector<std::size_t> possible_cuts(std::span<const Bytes> sorted) {
    std::vector<std::size_t> cuts{0};
    for (std::size_t i = 1; i < sorted.size() && sorted[i - 1].size() < thresholds::most_groups;
         ++i) {
        if (sorted[i].size() != sorted[i - 1].size()) cuts.push_back(i);
    }
    cuts.push_back(sorted.size());
    return cuts;
}

GroupShape shape_of(std::span<const Bytes> sorted, std::size_t begin, std::size_t end) {
    return {sorted.subspan(begin, end - begin), std::min(sorted[begin].size(), GramHash::longest)};
}

/// The best first group for the patterns from one cut on.
struct Split {
    double cycles = std::numeric_limits<double>::infinity();  ///< with all later groups
    std::size_t next_cut = 0;
    Plan plan;
};

std::vector<Split> best_splits(std::span<const Bytes> sorted, const std::vector<std::size_t>& cuts,
                               Groups::Choice choose) {
    const TextModel model(sorted);
    std::vector<Split> best(cuts.size());
    best.back().cycles = 0;
    for (std::size_t cut = cuts.size() - 1; cut-- > 0;) {
        for (std::size_t next = cut + 1; next < cuts.size(); ++next) {
            const GroupShape group = shape_of(sorted, cuts[cut], cuts[next]);
            const Plan plan = choose(group, model);
            const double cycles =
                std::visit([](const auto& chosen) { return chosen.cycles; }, plan) +
                thresholds::key_cycles * model.hit_rate(group.key_length, group.patterns.size()) +
                best[next].cycles;
            if (cycles < best[cut].cycles) best[cut] = {cycles, next, plan};
        }
    }
    return best;
}

}  // namespace

Groups::Groups(std::span<const Bytes> patterns, Choice choose) {
    std::vector<std::uint32_t> indices(patterns.size());
    std::iota(indices.begin(), indices.end(), 0);
    std::stable_sort(indices.begin(), indices.end(), [&](std::uint32_t a, std::uint32_t b) {
        return patterns[a].size() < patterns[b].size();
    });
    std::vector<Bytes> sorted;
    sorted.reserve(patterns.size());
    for (const std::uint32_t index : indices) sorted.push_back(patterns[index]);
    longest_ = sorted.back().size();

    const std::vector<std::size_t> cuts = possible_cuts(sorted);
    const std::vector<Split> best = best_splits(sorted, cuts, choose);
    for (std::size_t cut = 0; cut + 1 < cuts.size(); cut = best[cut].next_cut) {
        const GroupShape group = shape_of(sorted, cuts[cut], cuts[best[cut].next_cut]);
        KeyTable table(group, std::span(indices).subspan(cuts[cut], group.patterns.size()));
        std::visit(
            [&]<class Chosen>(const Chosen& plan) {
                groups_.push_back(
                    {typename Chosen::Filter(group, plan), std::move(table), group.shortest()});
            },
            best[cut].plan);
    }
}

std::size_t Groups::search(Bytes text, std::size_t from, Found found) const {
    if (text.size() < 8) return from;  // not one word can be read
    std::array<Offset, batch_starts> proposals;
    // The groups' survivors, one after the other: a batch's worth, and room for the next proposals.
    std::array<Offset, 2 * batch_starts> starts;
    std::array<std::uint32_t, 2 * batch_starts> buckets;
    std::array<std::size_t, thresholds::most_groups + 1> first{};
    const auto buckets_of = [&](std::size_t g) {
        return std::span(buckets).subspan(first[g], first[g + 1] - first[g]);
    };

    std::size_t credit = longest_;  // an advance, so that one long match does not end the search
    for (; from < text.size(); from += batch_starts) {
        std::size_t price = 0;
        std::size_t g = 0;
        credit += thresholds::allowance * std::min(batch_starts, text.size() - from);
        for (; g < groups_.size() && groups_[g].shortest <= text.size() - from; ++g) {
            const Group& group = groups_[g];
            const std::size_t to = std::min(from + batch_starts, text.size() - group.shortest + 1);
            const std::size_t proposed = std::visit(
                [&](const auto& filter) {
                    return filter.propose(text, from, to, proposals.data());
                },
                group.filter);
            first[g + 1] = first[g];
            if (proposed == 0) continue;
            first[g + 1] += group.table.sift(text, from, std::span(proposals).first(proposed),
                                             &starts[first[g]], &buckets[first[g]]);
            price += proposed + group.table.price(buckets_of(g));
            if (price > credit || first[g + 1] > batch_starts) return from;
        }
        credit -= price;
        for (std::size_t done = 0; price > 0 && done < g; ++done) {
            groups_[done].table.compare(text, from, &starts[first[done]], buckets_of(done), found);
        }
    }
    return text.size();
}

}  // namespace stringlab::multi
