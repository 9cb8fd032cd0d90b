#include "harness/cases/shielded.hpp"

#include <fmt/format.h>

#include "harness/plugin/traits.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab {
namespace {

class GuardedEngine final : public plugin::PluginEngine {
public:
    GuardedEngine(const Algorithm& algorithm, std::size_t slack)
        : inner_(algorithm.engine),
          query_({.slack = slack, .reloaded_often = true}),
          text_({.slack = slack, .reloaded_often = true}) {
        traits = plugin::traits_of(algorithm);
    }

    std::unique_ptr<Index> index(Bytes text, Observer* observer) const override {
        return inner_->index(text_.load(text), observer);
    }

    std::unique_ptr<Searcher> prepare(const Query& query, Observer* observer) const override {
        sandbox::renew();
        return std::make_unique<OnTheCopy>(inner_->prepare(query_.load(query), observer), text_);
    }

private:
    /// `index` is called for each text, and has made the copy.
    struct OnTheCopy final : Searcher {
        OnTheCopy(std::unique_ptr<Searcher> searcher, const sandbox::GuardedText& guarded)
            : inner(std::move(searcher)), copy(&guarded) {}

        void search(Bytes /*text*/, const Index* index, Observer* observer,
                    Answer& answer) const override {
            inner->search(copy->text(), index, observer, answer);
        }

        std::unique_ptr<Searcher> inner;
        const sandbox::GuardedText* copy;
    };

    std::shared_ptr<const Engine> inner_;
    mutable sandbox::GuardedQuery query_;
    mutable sandbox::GuardedText text_;
};

}  // namespace

Algorithm shielded(const Algorithm& algorithm, std::size_t slack) {
    Algorithm guarded = algorithm;
    if (algorithm.about.kind == Kind::plugin)
        guarded.engine = std::make_shared<GuardedEngine>(algorithm, slack);
    return guarded;
}

Printed use_counted(const Algorithm& algorithm, std::size_t slack, const sandbox::Limits& limits,
                    const std::function<Printed(const Algorithm&)>& use) {
    if (algorithm.about.kind != Kind::plugin) return use(algorithm);
    const plugin::Traits& traits = plugin::traits_of(algorithm);
    const std::string no_counts = algorithm.name() + " gives no counts: ";
    if (!algorithm.counted) {
        const std::string reason = traits.broken + traits.uncounted;
        throw std::invalid_argument(
            no_counts + (reason.empty() ? "it is a shared library; give its source" : reason));
    }
    constexpr char passed = '+';
    constexpr char failed = '-';
    constexpr char refused = '!';
    const auto work = [&] {
        try {
            const Printed printed = use(shielded(algorithm, slack));
            sandbox::send((printed.passed ? passed : failed) + printed.text);
        } catch (const plugin::Uncounted& reason) {
            sandbox::send(refused + no_counts + reason.what());
        } catch (const Unsupported& reason) {
            sandbox::send(refused + std::string(reason.what()));
        } catch (const std::invalid_argument& reason) {
            sandbox::send(refused + std::string(reason.what()));
        }
    };
    std::string said;
    const sandbox::Ending ending =
        sandbox::run(limits, work, [&](std::string_view message) { said = message; });
    if (ending.status != Status::ok) {
        fmt::print(stderr, "{}: {}: {}; `stringlab verify` finds a small case\n", algorithm.name(),
                   name_of(ending.status), ending.message);
        return {.passed = false};
    }
    if (said[0] == refused) throw std::invalid_argument(said.substr(1));
    return {said.substr(1), said[0] == passed};
}

}  // namespace stringlab
