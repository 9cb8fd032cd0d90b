#pragma once

#include <memory>
#include <utility>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/probe.hpp"

/// Turns an algorithm's class into a catalog entry. Beside `static About about()`, the class has
/// one of three shapes:
///
///   scanning   A(const Query&, probe)              search(Bytes text, probe, found) const
///   indexed    the same, and A::Index(text, probe) search(const A::Index&, probe, found) const
///   one-shot   static solve(const Query&, Bytes text, probe)
///
/// A `search` that takes no `found`, and `solve`, return the answer as a type that `store` takes: a
/// number, a vector of numbers, an Interval or an Alignment. A class that takes `NullProbe&` in
/// place of `Probe auto&` gives no counts.
namespace stringlab {
namespace adapter {

template <class A>
concept Indexed = requires {
    typename A::Index;
};

template <class A, class P>
concept OneShot = requires(const Query& query, Bytes text, P& probe) {
    A::solve(query, text, probe);
};

template <class A>
concept Counted =
    OneShot<A, CountingProbe> || std::constructible_from<A, const Query&, CountingProbe&>;

/// Kept out of line, so that the timed code is laid out as if the counted code did not exist.
template <class P>
[[gnu::noinline]] void run_with(Observer* observer, const auto& phase) {
    if constexpr (std::same_as<P, NullProbe>) {
        P probe;
        phase(probe);
    } else {
        P probe(observer->trace, observer->watcher);
        phase(probe);
        observer->counts += probe.counts();
    }
}

template <class A>
void run_phase(Observer* observer, const auto& phase) {
    if constexpr (Counted<A>) {
        if (observer != nullptr) return run_with<CountingProbe>(observer, phase);
    }
    run_with<NullProbe>(nullptr, phase);
}

template <class A>
struct IndexOf final : Index {
    IndexOf(Bytes text, Probe auto& probe) : value(text, probe) {}
    typename A::Index value;
};

template <class A>
class PreparedSearcher final : public Searcher {
public:
    PreparedSearcher(const Query& query, Probe auto& probe) : algorithm_(query, probe) {}

    void search(Bytes text, const Index* index, Observer* observer, Answer& answer) const override {
        run_phase<A>(observer, [&](auto& probe) {
            if constexpr (Indexed<A>) {
                search_in(static_cast<const IndexOf<A>*>(index)->value, probe, answer);
            } else {
                search_in(text, probe, answer);
            }
        });
    }

private:
    void search_in(const auto& subject, Probe auto& probe, Answer& answer) const {
        if constexpr (requires { algorithm_.search(subject, probe); }) {
            store(algorithm_.search(subject, probe), answer);
        } else {
            algorithm_.search(subject, probe, Found(answer));
        }
    }

    A algorithm_;
};

template <class A>
class OneShotSearcher final : public Searcher {
public:
    explicit OneShotSearcher(const Query& query) : query_(&query) {}

    void search(Bytes text, const Index* /*index*/, Observer* observer,
                Answer& answer) const override {
        run_phase<A>(observer, [&](auto& probe) { store(A::solve(*query_, text, probe), answer); });
    }

private:
    const Query* query_;
};

template <class A>
struct EngineOf final : Engine {
    std::unique_ptr<Index> index(Bytes text, Observer* observer) const override {
        std::unique_ptr<Index> built;
        if constexpr (Indexed<A>) {
            run_phase<A>(observer,
                         [&](auto& probe) { built = std::make_unique<IndexOf<A>>(text, probe); });
        }
        return built;
    }

    std::unique_ptr<Searcher> prepare(const Query& query, Observer* observer) const override {
        std::unique_ptr<Searcher> searcher;
        if constexpr (OneShot<A, NullProbe>) {
            searcher = std::make_unique<OneShotSearcher<A>>(query);
        } else {
            run_phase<A>(observer, [&](auto& probe) {
                searcher = std::make_unique<PreparedSearcher<A>>(query, probe);
            });
        }
        return searcher;
    }
};

}  // namespace adapter

template <class A>
Algorithm entry(const Problem& problem) {
    return {.problem = &problem,
            .about = A::about(),
            .counted = adapter::Counted<A>,
            .indexes = adapter::Indexed<A>,
            .prepares = !adapter::OneShot<A, NullProbe>,
            .engine = std::make_shared<adapter::EngineOf<A>>()};
}

}  // namespace stringlab
