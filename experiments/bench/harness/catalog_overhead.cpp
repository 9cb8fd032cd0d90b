// What the probe, the templates and the virtual call cost: catalog entries against the same loops
// written with none of them.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <memory>

#include "algorithms/catalog.hpp"
#include "algorithms/exact/borders.hpp"
#include "experiments/bench/harness/comparison.hpp"

namespace stringlab::benchmarks {
namespace {

constexpr std::size_t pattern_count = 8;
constexpr std::size_t pattern_length = 8;
constexpr std::size_t longest_text = 200'000;

using Starts = std::vector<std::uint64_t>;

struct Pattern {
    Query query;
    std::unique_ptr<Searcher> searcher;
    std::vector<std::ptrdiff_t> borders;
};

using PlainSearch = void (*)(const Pattern&, Bytes, Starts&);

void plain_naive(const Pattern& prepared, Bytes text, Starts& starts) {
    const Bytes pattern = prepared.query.pattern();
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        for (std::size_t j = 0; pattern[j] == text[start + j]; ++j) {
            if (j + 1 < pattern.size()) continue;
            starts.push_back(std::uint64_t{start});
            break;
        }
    }
}

void plain_kmp(const Pattern& prepared, Bytes text, Starts& starts) {
    const Bytes pattern = prepared.query.pattern();
    const std::ptrdiff_t m = std::ssize(pattern);
    const std::ptrdiff_t* const borders = prepared.borders.data();
    std::ptrdiff_t j = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        while (j >= 0 && pattern[j] != text[i]) j = borders[j];
        if (++j == m) {
            starts.push_back(i + 1 - m);
            j = borders[m];
        }
    }
}

Comparison against_plain(const std::string& name, PlainSearch plain, Bytes text) {
    const auto patterns = std::make_shared<std::array<Pattern, pattern_count>>();
    const auto answer = std::make_shared<Answer>();
    std::size_t at = 0;
    for (Pattern& pattern : *patterns) {
        pattern.query.patterns = {text.subspan(at, pattern_length)};
        at += (text.size() - pattern_length) / pattern_count;
        pattern.searcher =
            Catalog::built_in().algorithm(name).engine->prepare(pattern.query, nullptr);
        NullProbe probe;
        pattern.borders = exact::longest_borders(pattern.query.pattern(), probe);

        Starts expected;
        plain(pattern, text, expected);
        answer->clear();
        pattern.searcher->search(text, nullptr, nullptr, *answer);
        if (answer->numbers != expected) throw std::logic_error(name + " gave a wrong answer");
    }
    const auto on_all_patterns = [=](auto search) {
        return [=] {
            for (const Pattern& pattern : *patterns) {
                answer->clear();
                search(pattern);
                benchmark::DoNotOptimize(*answer);
            }
        };
    };
    return {
        .name = name + " against a plain loop",
        .ours = on_all_patterns(
            [=](const Pattern& p) { p.searcher->search(text, nullptr, nullptr, *answer); }),
        .reference = on_all_patterns([=](const Pattern& p) { plain(p, text, answer->numbers); }),
        .target = 1.03};
}

}  // namespace

std::vector<Comparison> catalog_overhead(Bytes text) {
    text = text.first(std::min(text.size(), longest_text));
    return {against_plain("exact/naive", plain_naive, text),
            against_plain("exact/kmp", plain_kmp, text)};
}

}  // namespace stringlab::benchmarks
