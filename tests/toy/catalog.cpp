#include "algorithms/catalog.hpp"

#include "algorithms/core/entry.hpp"
#include "tests/toy/problem.hpp"

namespace stringlab {

// The linker's --wrap gives these names to the real Catalog::built_in and to its stand-in.
const Catalog& real_catalog() asm("__real__ZN9stringlab7Catalog8built_inEv");
const Catalog& catalog_with_toy() asm("__wrap__ZN9stringlab7Catalog8built_inEv");

namespace balance {
namespace {

using Numbers = std::vector<std::int64_t>;

void add_entry(std::size_t start, std::size_t end, std::int64_t weight, Numbers& answer) {
    answer.insert(answer.end(),
                  {static_cast<std::int64_t>(start), static_cast<std::int64_t>(end), weight});
}

struct Naive {
    static About about() {
        return {.name = "naive",
                .idea = "weigh every interval",
                .work = Count::reads,
                .worst_case = "all-equal"};
    }

    static Numbers solve(const Query& query, Bytes text, Probe auto& probe) {
        const auto& scales = query.own.get<Scales>();
        Numbers answer{0, 0, 0};
        for (std::size_t end = 1; end <= text.size(); ++end) {
            std::size_t best_start = end;
            std::int64_t best = 0;
            std::int64_t weight = 0;
            for (std::size_t start = end; start-- > 0;) {
                weight += scales.weight_of(probe.read(text, start));
                if (best_start != end && scales.beats(best, weight)) continue;
                best_start = start;
                best = weight;
            }
            add_entry(best_start, end, best, answer);
        }
        return answer;
    }
};

/// It takes a step for each interval that it abandons, so its cost depends on the text and on all
/// three parameters. Its entry 0 differs from the oracle's.
struct Kadane {
    static About about() {
        return {.name = "kadane",
                .idea = "extend the last interval, unless it does harm",
                .work = Count::steps,
                .worst_case = "found"};
    }

    static Numbers solve(const Query& query, Bytes text, Probe auto& probe) {
        const auto& scales = query.own.get<Scales>();
        Numbers answer{0, 0, -1};
        std::size_t start = 0;
        std::int64_t weight = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (scales.beats(0, weight)) {
                probe.step();
                start = i;
                weight = 0;
            }
            weight += scales.weight_of(probe.read(text, i));
            add_entry(start, i + 1, weight, answer);
        }
        return answer;
    }
};

}  // namespace
}  // namespace balance

const Catalog& catalog_with_toy() {
    static const Catalog catalog = [] {
        Catalog all = real_catalog();
        all.add(entry<balance::Naive>(balance::problem()));
        all.add(entry<balance::Kadane>(balance::problem()));
        return all;
    }();
    return catalog;
}

}  // namespace stringlab
