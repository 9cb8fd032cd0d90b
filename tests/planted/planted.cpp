/// A catalog with faults that no oracle can see, chosen through the environment:
///
///   STRINGLAB_SLOWED=ALGORITHM   each of its timed searches takes 15% longer
///   STRINGLAB_WEAKENED=1         exact/horspool shifts by at most m − 1, which is still correct

#include <algorithm>
#include <chrono>
#include <cstdlib>

#include "algorithms/catalog.hpp"
#include "algorithms/core/entry.hpp"
#include "algorithms/exact/horspool.hpp"

namespace stringlab {

// The linker's --wrap gives these names to the real Catalog::built_in and to its stand-in.
const Catalog& real_catalog() asm("__real__ZN9stringlab7Catalog8built_inEv");
const Catalog& planted_catalog() asm("__wrap__ZN9stringlab7Catalog8built_inEv");

namespace {

constexpr int slowdown_percent = 15;

struct SlowedSearcher final : Searcher {
    std::unique_ptr<Searcher> real;

    void search(Bytes text, const Index* index, Observer* observer, Answer& answer) const override {
        using Clock = std::chrono::steady_clock;
        const auto start = Clock::now();
        real->search(text, index, observer, answer);
        const auto end = start + (Clock::now() - start) * (100 + slowdown_percent) / 100;
        while (Clock::now() < end) {
        }
    }
};

struct SlowedEngine final : Engine {
    std::shared_ptr<const Engine> real;

    std::unique_ptr<Index> index(Bytes text, Observer* observer) const override {
        return real->index(text, observer);
    }

    std::unique_ptr<Searcher> prepare(const Query& query, Observer* observer) const override {
        auto searcher = std::make_unique<SlowedSearcher>();
        searcher->real = real->prepare(query, observer);
        return searcher;
    }
};

class WeakHorspool {
public:
    static About about() { return exact::Horspool::about(); }

    WeakHorspool(const Query& query, Probe auto& /*probe*/) : pattern_(query.pattern()) {
        const std::size_t m = pattern_.size();
        shift_.fill(std::max<std::size_t>(m - 1, 1));
        for (std::size_t j = 0; j + 1 < m; ++j) shift_[pattern_[j]] = m - 1 - j;
    }

    void search(Bytes text, Probe auto& probe, auto&& found) const {
        const std::size_t m = pattern_.size();
        for (std::size_t at = 0; at + m <= text.size(); at += shift_[text[at + m - 1]]) {
            if (exact::unmatched_prefix(pattern_, text, at, probe) == 0) found(at);
        }
    }

private:
    Bytes pattern_;
    std::array<std::size_t, byte_values> shift_{};
};

Algorithm with_faults(Algorithm algorithm) {
    if (std::getenv("STRINGLAB_WEAKENED") != nullptr && algorithm.name() == "exact/horspool") {
        return entry<WeakHorspool>(*algorithm.problem);
    }
    const char* slowed = std::getenv("STRINGLAB_SLOWED");
    if (slowed != nullptr && algorithm.name() == slowed) {
        auto engine = std::make_shared<SlowedEngine>();
        engine->real = algorithm.engine;
        algorithm.engine = engine;
    }
    return algorithm;
}

}  // namespace

const Catalog& planted_catalog() {
    static const Catalog catalog = [] {
        Catalog all;
        for (const Algorithm& algorithm : real_catalog().algorithms())
            all.add(with_faults(algorithm));
        return all;
    }();
    return catalog;
}

}  // namespace stringlab
