#include "harness/cases/shielded.hpp"

#include <fmt/format.h>

#include "harness/cases/guarded_runner.hpp"

namespace stringlab {
namespace {

/// Lets code that knows only engines use a GuardedRunner.
class GuardedEngine final : public Engine {
public:
    GuardedEngine(const Algorithm& algorithm, std::size_t slack)
        : inner_(algorithm.engine), runner_(slack) {
        traits = algorithm.traits();
    }

    std::unique_ptr<Index> index(Bytes text, Observer* observer) const override {
        runner_.load_text({&text, 1});
        return runner_.index(*inner_, 0, observer);
    }

    std::unique_ptr<Searcher> prepare(const Query& query, Observer* observer) const override {
        sandbox::renew();
        runner_.load_query(query);
        return std::make_unique<OnTheCopy>(runner_.prepare(*inner_, observer), runner_);
    }

private:
    /// `index` is called for each text, and has made the copy.
    struct OnTheCopy final : Searcher {
        OnTheCopy(std::unique_ptr<Searcher> searcher, const GuardedRunner& owner)
            : inner(std::move(searcher)), runner(&owner) {}

        void search(Bytes /*text*/, const Index* index, Observer* observer,
                    Answer& answer) const override {
            runner->search(*inner, 0, index, observer, answer);
        }

        std::unique_ptr<Searcher> inner;
        const GuardedRunner* runner;
    };

    std::shared_ptr<const Engine> inner_;
    mutable GuardedRunner runner_;
};

/// What became of a use in a child.
struct Used {
    Printed printed;
    std::optional<std::string> refusal;

    auto fields() { return std::tie(printed, refusal); }
};

}  // namespace

Algorithm shielded(const Algorithm& algorithm, std::size_t slack) {
    Algorithm guarded = algorithm;
    if (algorithm.traits().foreign)
        guarded.engine = std::make_shared<GuardedEngine>(algorithm, slack);
    return guarded;
}

Printed use_counted(const Algorithm& algorithm, std::size_t slack, const sandbox::Limits& limits,
                    const std::function<Printed(const Algorithm&)>& use) {
    if (!algorithm.traits().foreign) return use(algorithm);
    const Traits& traits = algorithm.traits();
    const std::string no_counts = algorithm.name() + " gives no counts: ";
    if (!algorithm.counted) {
        const std::string reason = traits.broken + traits.uncounted;
        throw std::invalid_argument(
            no_counts + (reason.empty() ? "it is a shared library; give its source" : reason));
    }
    const auto work = [&]() -> Used {
        try {
            return {.printed = use(shielded(algorithm, slack))};
        } catch (const Uncounted& reason) {
            return {.refusal = no_counts + reason.what()};
        } catch (const Unsupported& reason) {
            return {.refusal = reason.what()};
        } catch (const std::invalid_argument& reason) {
            return {.refusal = reason.what()};
        }
    };
    const auto used = sandbox::call<Used>(limits, work);
    if (used.status != Status::ok) {
        fmt::print(stderr, "{}: {}: {}; `stringlab verify` finds a small case\n", algorithm.name(),
                   name_of(used.status), used.message);
        return {.passed = false};
    }
    if (used.value->refusal) throw std::invalid_argument(*used.value->refusal);
    return used.value->printed;
}

}  // namespace stringlab
