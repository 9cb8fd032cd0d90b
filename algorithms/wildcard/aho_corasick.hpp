#pragma once

#include <algorithm>
#include <bit>
#include <string>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/multi/linked_trie.hpp"
#include "algorithms/wildcard/notation.hpp"

namespace stringlab::wildcard {

/// Pinter (1985): search for the pieces between the wildcards with Aho-Corasick. Each match of a
/// piece raises the counter of the start that it implies, and a start that collects every piece is
/// a match. The pieces' matches can number pieces × n.
///
/// Unlike Leser's lecture, it also asks that trailing wildcards fit into the text, and keeps only
/// the last m counters.
class AhoCorasick {
public:
    static About about() {
        return {.name = "aho-corasick",
                .family = "forwards",
                .taught = true,
                .idea = "find the pieces between wildcards, and count them for each start",
                .paper = "Pinter (1985)",
                .bounds = "O(m + n + matches of the pieces), O(nm) worst",
                .supports = "wildcards, but no classes",
                .work = Count::steps,
                .at_most = [](const Sizes& s) { return s.n * (s.m + 3); },
                .worst_case = "nested-pieces"};
    }

    AhoCorasick(const Query& query, Probe auto& probe)
        : pieces_(parse(query.pattern())), tree_(query_of(pieces_.symbols, {}).patterns, probe) {
        probe.show([&](Trace& trace) {
            for (std::size_t piece = 0; piece < pieces_.offsets.size(); ++piece) {
                trace.step("pieces", {{"piece", piece},
                                      {"offset", pieces_.offsets[piece]},
                                      {"length", pieces_.symbols[piece].size()}});
            }
        });
    }

    /// Each counter raised is one step.
    void search(Bytes text, Probe auto& probe, auto&& found) const {
        const std::size_t m = pieces_.m;
        const std::size_t pieces = pieces_.offsets.size();
        if (pieces == 0) {
            for (std::size_t start = 0; start + m <= text.size(); ++start) found(start);
            return;
        }
        probe.show([&](Trace& trace) { trace.table("counters", std::vector<int>(text.size())); });
        // Starts that are m apart never collect at the same time, so they can share a counter.
        std::vector<Counter> ring(std::bit_ceil(std::min(m, text.size())));
        tree_.scan(text, probe, [&](std::size_t at, std::size_t piece) {
            if (at < pieces_.offsets[piece]) return;
            const std::size_t start = at - pieces_.offsets[piece];
            Counter& counter = ring[start & (ring.size() - 1)];
            counter = {start, counter.start == start ? counter.count + 1 : 1};
            probe.step();
            probe.show([&](Trace& trace) { ++trace.tables.back().values[start]; });
            if (counter.count == pieces && start + m <= text.size()) found(start);
        });
    }

private:
    struct Counter {
        std::size_t start = 0;
        std::size_t count = 0;
    };

    /// The longest runs without a wildcard. A run that occurs twice is two pieces.
    struct Pieces {
        explicit Pieces(const Positions& positions) : m(positions.size()) {
            for (std::size_t j = 0; j < m; ++j) {
                if (positions[j].all()) continue;
                if (positions[j].count() != 1) {
                    throw Unsupported("the pattern has a class; use wildcard/shift-and");
                }
                if (j == 0 || positions[j - 1].all()) {
                    offsets.push_back(j);
                    symbols.emplace_back();
                }
                symbols.back() += static_cast<char>(notation::first_of(positions[j]));
            }
        }

        std::size_t m;
        std::vector<std::string> symbols;
        std::vector<std::size_t> offsets;
    };

    Pieces pieces_;
    multi::LinkedTrie tree_;
};

}  // namespace stringlab::wildcard
