// Finds the corners that an algorithm declines, by asking it about plain cases.

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>

#include "harness/sandbox/child.hpp"
#include "harness/verify/declines.hpp"
#include "harness/verify/drawing.hpp"
#include "harness/verify/fitting.hpp"
#include "harness/verify/probe.hpp"

namespace stringlab::verify {
namespace {

/// No stage has a larger size, so no limit beyond it is looked for.
constexpr std::size_t largest_surveyed_size = std::size_t{1} << 17;
/// Up to this many declined bytes are named one by one, and not as what an alphabet lacks.
constexpr std::size_t most_named_bytes = 3;
constexpr std::size_t draws_of_a_parameter = 60;

/// A plain case is a shape, filled with these symbols over and over. Its text starts with its
/// patterns, so that "not found" is never the reason for declining it.
struct PlainCase {
    Shape shape;
    std::string symbols;
    std::optional<char> last_symbol;  ///< of the text, in place of the one that is due

    Trial trial(const Problem& problem) const {
        const auto fill = [&](std::size_t length) {
            std::string word(length, '\0');
            for (std::size_t i = 0; i < length; ++i) word[i] = symbols[i % symbols.size()];
            return word;
        };
        std::string text = fill(shape.n);
        if (last_symbol && !text.empty()) text.back() = *last_symbol;
        return {literal_case(problem, std::vector(shape.z, fill(shape.m)), std::move(text),
                             shape.parameters)};
    }
};

/// A case that is outside the range, invalid or too slow tells nothing.
enum class Response { answered, declined, unknown };
using Ask = std::function<Response(const PlainCase&)>;

class Survey {
public:
    explicit Survey(const Subject& subject)
        : subject_(impatient(subject, {})), problem_(*subject.algorithm->problem) {
        // An algorithm that reads beside its input must still be able to say what it accepts.
        subject_.slack = std::max(subject_.slack, most_slack_tried);
    }

    std::vector<DeclinedCorner> corners() {
        if (!find_base()) return {};
        survey_symbols();
        survey_long_patterns();
        // The text goes first, since a pattern cannot grow without it.
        for (const std::string_view size : {size_n, size_m, size_z}) {
            if (std::ranges::count(lengths_of(problem_), size) > 0) survey_size(size);
        }
        survey_size(size_sigma);
        for (const std::string_view name : numeric_parameters(problem_)) survey_size(name);
        for (const std::string_view name : other_parameters(problem_)) survey_parameter(name);
        return std::move(corners_);
    }

private:
    /// Asks the questions in a child process. If the algorithm crashes or hangs there, the result
    /// is the default; the stages will meet that fault.
    template <class Result>
    Result inquire(const std::function<Result(const Ask&)>& questions) const {
        const auto inquiry = [&] {
            Examiner examiner(subject_);
            return questions([&](const PlainCase& plain) {
                sandbox::renew();
                const Trial trial = plain.trial(problem_);
                if (!is_valid(problem_, trial)) return Response::unknown;
                const Status status = examiner.examine({trial}).status;
                if (status == Status::skipped) return Response::unknown;
                return status == Status::unsupported ? Response::declined : Response::answered;
            });
        };
        return sandbox::call<Result>(limits_of(subject_), inquiry).value.value_or(Result{});
    }

    void add(const Corner& corner, const PlainCase& example) {
        corners_.push_back({corner, example.trial(problem_), is_always_declined(corner, example)});
        subject_.range.exclude(corner);
    }

    /// A limit on one length may really be a limit on a sum or a product. The example is then
    /// answered once its other length changes.
    bool is_always_declined(const Corner& corner, const PlainCase& example) const {
        const bool limits_m = corner.what == size_m;
        if ((!limits_m && corner.what != size_n) || problem_.equal_lengths) return true;
        const std::size_t own = example.shape.get(problem_, corner.what);
        return !inquire<bool>([&](const Ask& ask) {
            return std::ranges::any_of(
                std::array<std::size_t, 5>{0, 1, 2, own, 2 * own + 9}, [&](std::size_t other) {
                    PlainCase changed = example;
                    changed.shape.set(problem_, limits_m ? size_n : size_m, other);
                    return ask(changed) == Response::answered;
                });
        });
    }

    bool find_base() {
        const std::string first = subject_.range.alphabet().substr(0, 2);
        std::vector<PlainCase> candidates;
        for (const std::size_t wanted_m : {4, 8, 2, 1, 16, 32, 64, 128}) {
            const std::size_t m = subject_.range.clamp(size_m, wanted_m);
            for (const std::size_t wanted_n : {2 * m, m, m + 300}) {
                const std::size_t n = subject_.range.clamp(size_n, wanted_n);
                for (const Parameters& parameters : problem_.small_parameters()) {
                    for (const std::string& symbols : {first.substr(0, 1), first, std::string("A"),
                                                       std::string("0"), std::string(1, '\0')}) {
                        candidates.push_back({{m, n, 1, parameters}, symbols});
                    }
                }
            }
        }
        const Evidence answered =
            probe(subject_, {Status::ok}, candidates.size(),
                  [&](std::size_t i) { return candidates[i].trial(problem_); });
        if (answered.alike.empty()) return false;
        base_ = *std::ranges::find_if(candidates, [&](const PlainCase& candidate) {
            return candidate.trial(problem_).input == answered.alike[0].input;
        });
        return true;
    }

    PlainCase base_with(Byte symbol) const {
        PlainCase plain = base_;
        if (problem_.spell != nullptr) {
            // In a pattern the symbol might need an escape, and that might be what is declined.
            plain.last_symbol = static_cast<char>(symbol);
        } else if (plain.symbols.find(static_cast<char>(symbol)) == std::string::npos) {
            plain.symbols[0] = static_cast<char>(symbol);
        }
        return plain;
    }

    void survey_symbols() {
        const auto declined = inquire<Symbols>([&](const Ask& ask) {
            Symbols symbols;
            for (const Byte symbol : subject_.range.alphabet())
                symbols[symbol] = ask(base_with(symbol)) == Response::declined;
            return symbols;
        });
        const auto add_symbols = [&](const Corner& corner) {
            add(corner, base_with(plainest_first(corner.symbols() & declined).front()));
        };
        std::vector<Corner> named;
        Symbols rest = declined;
        for (const Corner::Kind kind : {Corner::Kind::nul, Corner::Kind::high_bytes}) {
            const Symbols members = Corner{kind}.symbols() & subject_.range.symbols();
            if (members.none() || (members & ~declined).any()) continue;
            named.push_back({kind});
            rest &= ~members;
        }
        if (rest.count() > most_named_bytes)
            return add_symbols(Corner::outside(subject_.range.symbols() & ~declined));
        for (const Byte symbol : plainest_first(rest))
            named.push_back({Corner::Kind::byte, symbol});
        std::ranges::for_each(named, add_symbols);
    }

    /// Tests m > n.
    void survey_long_patterns() {
        if (problem_.form == Form::one_string || problem_.equal_lengths) return;
        const auto with_lengths = [&](std::size_t m, std::size_t n) {
            PlainCase plain = base_;
            plain.shape.m = m;
            plain.shape.n = n;
            return plain;
        };
        const std::size_t m = std::max<std::size_t>(base_.shape.m, 2);
        const bool declines = inquire<bool>([&](const Ask& ask) {
            return ask(with_lengths(m, m)) == Response::answered &&
                   ask(with_lengths(m, m - 1)) == Response::declined &&
                   ask(with_lengths(m + 1, m)) == Response::declined &&
                   ask(with_lengths(m + 1, m + 1)) != Response::declined;
        });
        if (declines) add({Corner::Kind::m_above_n}, with_lengths(m, m - 1));
    }

    /// The base case with one size changed, and the others only as far as they must follow.
    PlainCase base_with(std::string_view size, std::size_t value) const {
        PlainCase plain = base_;
        Shape& shape = plain.shape;
        const bool pattern_must_fit =
            problem_.is_search || subject_.range.excludes(Corner::Kind::m_above_n);
        if (size == size_sigma) {
            plain.symbols = subject_.range.alphabet().substr(0, value);
            shape.set(problem_, size_n, std::max(shape.n, value));
            return plain;
        }
        shape.set(problem_, size, value);
        if (pattern_must_fit && size == size_m && value > base_.shape.m)
            shape.n = std::max(value, subject_.range.clamp(size_n, base_.shape.n + value));
        if (pattern_must_fit && size == size_n) shape.m = std::min(shape.m, value);
        // A limit on errors that reaches the pattern's length is a case of its own.
        const Parameter* parameter = problem_.parameter(size);
        if (parameter != nullptr && value >= shape.m) {
            shape.set(problem_, size_m, subject_.range.clamp(size_m, 2 * value));
            shape.n = subject_.range.clamp(size_n, std::max(shape.n, shape.m));
        }
        return plain;
    }

    /// The last value that is answered on the way from `good` to `far`, if all beyond are declined.
    std::optional<std::size_t> find_limit(std::string_view size, std::size_t good,
                                          std::size_t far) const {
        return inquire<std::optional<std::size_t>>(
            [&](const Ask& ask) -> std::optional<std::size_t> {
                const auto response = [&](std::size_t value) {
                    return ask(base_with(size, value));
                };
                const auto are_neighbours = [&] {
                    return std::max(good, far) - std::min(good, far) <= 1;
                };
                while (response(far) == Response::unknown && !are_neighbours())
                    far = far > good ? std::midpoint(far, good) : far + 1;
                if (far == good || response(far) != Response::declined) return std::nullopt;
                while (!are_neighbours()) {
                    const std::size_t middle = std::midpoint(good, far);
                    if (response(middle) == Response::declined) {
                        far = middle;
                    } else {
                        good = middle;
                    }
                }
                // Bisection would also find a border if, say, every odd size were declined.
                const bool upwards = far > good;
                for (const std::size_t further : {1, 2, 3}) {
                    if (!upwards && further > far) break;
                    if (response(upwards ? far + further : far - further) == Response::answered)
                        return std::nullopt;
                }
                return good;
            });
    }

    void survey_size(std::string_view size) {
        const bool is_sigma = size == size_sigma;
        const std::size_t base = is_sigma ? base_.symbols.size() : base_.shape.get(problem_, size);
        const std::size_t top = is_sigma ? subject_.range.alphabet().size() : largest_surveyed_size;
        if (const auto most = find_limit(size, base, subject_.range.clamp(size, top)))
            add(Corner::above(size, *most), base_with(size, *most + 1));
        if (is_sigma) return;
        if (const auto least = find_limit(size, base, subject_.range.clamp(size, 0)))
            add(Corner::below(size, *least), base_with(size, *least - 1));
    }

    /// For a parameter that is no size, the only corner is "anything but the default".
    void survey_parameter(std::string_view name) {
        std::vector<PlainCase> variants;
        for (std::size_t i = 0; i < draws_of_a_parameter; ++i) {
            SeededDice dice(0, name, i);
            PlainCase plain = base_;
            plain.shape.parameters = draw_parameters(problem_, base_.shape.m, dice);
            if (!problem_.parameter(name)->is_default(plain.shape.parameters))
                variants.push_back(std::move(plain));
        }
        const auto declined = inquire<std::optional<std::size_t>>([&](const Ask& ask) {
            std::optional<std::size_t> first;
            for (std::size_t i = 0; i < variants.size(); ++i) {
                const Response response = ask(variants[i]);
                if (response == Response::answered) return std::optional<std::size_t>();
                if (response == Response::declined && !first) first = i;
            }
            return first;
        });
        if (declined)
            add({.kind = Corner::Kind::not_default, .what = std::string(name)},
                variants[*declined]);
    }

    /// Its range loses each corner that is found, so that no other is blamed for it.
    Subject subject_;
    const Problem& problem_;
    PlainCase base_;
    std::vector<DeclinedCorner> corners_;
};

}  // namespace

std::vector<DeclinedCorner> survey_declines(const Subject& subject) {
    return Survey(subject).corners();
}

}  // namespace stringlab::verify
