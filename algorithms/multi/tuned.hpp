#pragma once

#include <utility>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/probe.hpp"
#include "algorithms/multi/linked_trie.hpp"
#include "algorithms/multi/tuned/anchors.hpp"
#include "algorithms/multi/tuned/groups.hpp"
#include "algorithms/multi/tuned/thresholds.hpp"

namespace stringlab::multi {

/// The patterns are split into groups by length, and each group gets the filter that is expected
/// to be cheaper for it. The starts that a filter proposes are looked up in a hash table. Where a
/// repetitive text makes that more expensive than Aho-Corasick, that takes a stretch, and the
/// filters try again. A stretch is long enough to pay for the failed attempt, so the time is
/// linear. Before either, text that lacks the patterns' rarest symbols is skipped.
class Tuned {
public:
    static About about() {
        return {.name = "tuned",
                .kind = Kind::tuned,
                .family = "vector",
                .idea = "sampled q-grams or nibble shuffles, with Aho-Corasick as a guard",
                .paper = "after Salmela, Tarhio and Kytöjoki (2006) and Wang et al. (2019)",
                .bounds = "O(n + matches) worst; down to n/8 lookups on average",
                .worst_case = "bounded-nest"};
    }

    Tuned(const Query& query, NullProbe& probe)
        : guard_(query.patterns, probe),
          groups_(query.patterns, choose),
          anchors_(query.patterns) {}

    void search(Bytes text, NullProbe& probe, Found found) const {
        const std::size_t overlap = groups_.longest() - 1;
        std::size_t from = anchors_.skip(text, 0);
        while ((from = groups_.search(text, from, found)) < text.size()) {
            const std::size_t given_up = std::exchange(from, anchors_.skip(text, from));
            if (from - given_up >= batch_starts + overlap) continue;
            const Bytes rest = text.subspan(from);
            const std::size_t stretch =
                thresholds::guard_stretch_batches * (batch_starts + overlap);
            guard_.scan(rest.first(std::min(stretch + overlap, rest.size())), probe,
                        [=](std::size_t start, std::size_t index) {
                            if (start < stretch) found(from + start, index);
                        });
            from += stretch;
        }
    }

private:
    /// The filter for one group.
    static Plan choose(const GroupShape& group, const TextModel& model) {
        const auto grams = SampledGrams::plan(group, model);
        const auto nibbles = NibbleMasks::plan(group, model);
        return nibbles.cycles < grams.cycles ? Plan(nibbles) : Plan(grams);
    }

    LinkedTrie guard_;
    Groups groups_;
    Anchors anchors_;
};

}  // namespace stringlab::multi
