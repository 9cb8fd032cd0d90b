#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "algorithms/core/answer.hpp"
#include "algorithms/core/case.hpp"
#include "algorithms/core/counts.hpp"
#include "algorithms/core/sizes.hpp"
#include "algorithms/core/traits.hpp"

namespace stringlab {

/// In problem.hpp, which algorithms do not include, so that a change there rebuilds none of them.
struct Problem;

enum class Kind { textbook, tuned, peer, plugin };

constexpr std::string_view name_of(Kind kind) {
    return std::array{"textbook", "tuned", "peer", "plugin"}[static_cast<std::size_t>(kind)];
}

/// Whether a search calls `probe.window`, and what its work then depends on. The less that is,
/// the fewer cases the exact analysis has to tell apart; `values` is always right.
enum class Scan {
    none,
    values,         ///< the symbols' values, as where they are hashed
    pattern_order,  ///< the order of the pattern's symbols; those that it lacks are all alike
    equality,       ///< only which symbols are equal, so that renaming them changes nothing
};

/// What the catalog says of an algorithm.
struct About {
    std::string name;  ///< within its problem, as in "horspool"
    Kind kind = Kind::textbook;
    std::string family;   ///< what it has in common with others, as in "bit-parallel"
    bool taught = false;  ///< one of the lectures teaches it
    std::string idea;     ///< one line
    std::string paper;    ///< authors and year of the original, or the library
    std::string bounds;   ///< as the literature states them
    std::string supports = "any input";
    Scan scan = Scan::none;

    Count work = Count::comparisons;  ///< the count that best stands for its search work
    Formula at_most = nullptr;        ///< a bound on that count; the tests hold it on every case
    Formula expected = nullptr;       ///< its mean on uniformly random strings
    bool roughly = false;             ///< `expected` is only an approximation
    std::string worst_case;           ///< the generators' family of inputs that costs it most
};

/// Thrown, before any long work, by an algorithm that is outside its range. The message says why.
struct Unsupported : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Thrown by a counted run in which some work may have gone unseen. The message says how.
struct Uncounted : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The result of the index phase. It may view the text, which must outlive it.
struct Index {
    virtual ~Index() = default;
};

/// The result of the prepare phase. It may view the query and its patterns, which must outlive
/// it. One searcher serves any number of texts, one at a time.
struct Searcher {
    virtual ~Searcher() = default;

    /// Appends to an empty `answer`. `index` is what the same engine built from this text.
    virtual void search(Bytes text, const Index* index, Observer* observer,
                        Answer& answer) const = 0;
};

/// An algorithm's phases. Without an observer they run the timed code; with one, and only where
/// `Algorithm::counted` holds, the counted code.
struct Engine {
    virtual ~Engine() = default;

    /// Loads now what the first phase would otherwise have to load, so that this is not measured.
    virtual void start() const {}

    /// Null for an algorithm that has no index phase.
    virtual std::unique_ptr<Index> index(Bytes text, Observer* observer) const = 0;
    virtual std::unique_ptr<Searcher> prepare(const Query& query, Observer* observer) const = 0;

    Traits traits;
};

struct Algorithm {
    const Problem* problem = nullptr;
    About about;
    bool counted = false;
    bool indexes = false;   ///< has an index phase
    bool prepares = false;  ///< does work in its prepare phase
    std::shared_ptr<const Engine> engine;

    /// As in "exact/horspool".
    std::string name() const;

    bool has(Phase phase) const {
        return phase == Phase::search || (phase == Phase::index ? indexes : prepares);
    }

    const Traits& traits() const { return engine->traits; }
    /// A count that it does not give is absent, not 0.
    bool gives(Count count) const;
    /// The same algorithm on the engine of `Traits::watched`, which must not be null.
    Algorithm watched(const Watch& watch) const;
};

/// An observer for each phase.
struct Observers {
    std::array<Observer, all_phases.size()> phases;

    Observer& operator[](Phase phase) { return phases[static_cast<std::size_t>(phase)]; }
    const Observer& operator[](Phase phase) const {
        return phases[static_cast<std::size_t>(phase)];
    }
};

/// Runs all phases on a valid input, in this process, and returns the normalised answer.
/// `observers` is ignored by an algorithm that is not counted. May throw Unsupported.
Answer solve(const Algorithm& algorithm, const Query& query, Bytes text,
             Observers* observers = nullptr);
Answer solve(const Algorithm& algorithm, const Case& input, Observers* observers = nullptr);

}  // namespace stringlab
