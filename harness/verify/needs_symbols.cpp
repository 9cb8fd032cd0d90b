// Tests whether a finding is caused by its symbols.
//
// A cause holds only if no way to do without it fails: neither the finding's own case with other
// symbols, nor fresh cases. Narrow causes such as NUL are tried first, and then ever smaller
// alphabets.

#include <algorithm>

#include "harness/verify/drawing.hpp"
#include "harness/verify/needs.hpp"

namespace stringlab::verify {
namespace {

/// A case with more kinds of odd symbols needs many symbols, and not these.
constexpr std::size_t most_odd_symbols = 3;
/// This many other bytes may fail alike, each for a reason of its own, without refuting a cause.
constexpr std::size_t most_other_bad_bytes = 2;
constexpr std::size_t fresh_trials_for_symbols = 200;
constexpr std::size_t ways_to_respell = 3;

Symbols letters_and_digits() { return parse_symbols("0-9A-Za-z"); }

/// NUL, the bytes over 127, and single bytes that are no letters, as far as the trial has them.
std::vector<Corner> odd_symbols(const Symbols& used) {
    std::vector<Corner> corners;
    for (const Corner::Kind kind : {Corner::Kind::nul, Corner::Kind::high_bytes}) {
        if ((Corner{kind}.symbols() & used).any()) corners.push_back({kind});
    }
    const std::string others = plainest_first(used & parse_symbols("\\x01-\\x7f") & ~letters());
    if (corners.size() + others.size() > most_odd_symbols) return corners;
    for (const Byte symbol : others) corners.push_back({Corner::Kind::byte, symbol});
    return corners;
}

/// The trial written in the allowed symbols, in three ways that take turns:
/// - all symbols move by the same distance, which keeps their differences;
/// - one foreign symbol becomes each allowed one;
/// - the same, and the other symbols become the lowest allowed one, which gives every difference.
TrialSeries respellings(const Problem& problem, const Trial& trial, const Range& range) {
    const Symbols used = symbols_of(problem, trial);
    const std::string foreign = plainest_first(used & ~range.symbols());
    const std::string& alphabet = range.alphabet();
    const Byte lowest = std::ranges::min(as_bytes(alphabet));
    return [=](std::size_t index) -> std::optional<Trial> {
        SeededDice dice(0, "respelling", index);
        const std::size_t way = index % ways_to_respell;
        const std::size_t turn = index / ways_to_respell;
        Renaming names = renaming_into(range.symbols(), used, dice);
        if (way == 0) {
            const std::size_t distance = scattered(turn, byte_values);
            for (std::size_t symbol = 0; symbol < byte_values; ++symbol)
                names[symbol] = static_cast<Byte>(symbol + distance);
            return renamed(trial, names);
        }
        if (way == 2) names.fill(lowest);
        if (turn < alphabet.size() * foreign.size()) {
            const auto symbol = static_cast<Byte>(foreign[turn % foreign.size()]);
            names[symbol] = alphabet[turn / foreign.size()];
        }
        return renamed(trial, names);
    };
}

/// Looks for the finding's failure in cases that have only these symbols.
Evidence probe_alphabet(Subject subject, const Finding& finding, const Symbols& alphabet) {
    const Problem& problem = *subject.algorithm->problem;
    if ((alphabet & subject.range.symbols()).count() < 2) return {};
    subject.range.exclude(Corner::outside(alphabet));
    const TrialSeries own = respellings(problem, finding.trial, subject.range);
    const TrialSeries fresh = trials_like(problem, finding.trial, subject.range);
    const Case& input = finding.trial.input;
    const std::size_t own_count = affordable_trials(subject, input, ways_to_respell * byte_values);
    const std::size_t fresh_count = affordable_trials(subject, input, fresh_trials_for_symbols);
    return probe(subject, finding.outcome, own_count + fresh_count,
                 [&](std::size_t i) { return i < own_count ? own(i) : fresh(i - own_count); });
}

/// NUL and the bytes over 127 often fail for reasons of their own, and are findings of their own
/// then. So they are left out of the test, unless the finding has them.
bool is_needed(const Subject& subject, const Finding& finding, const Corner& corner) {
    const Problem& problem = *subject.algorithm->problem;
    const Symbols used = symbols_of(problem, finding.trial);
    Symbols others = (parse_symbols("\\x01-\\x7f") | used) & ~corner.symbols();
    for (std::size_t bad_bytes = 0; bad_bytes <= most_other_bad_bytes; ++bad_bytes) {
        const Evidence evidence = probe_alphabet(subject, finding, others);
        if (evidence.alike.empty()) return evidence.is_clean();
        const Symbols odd = symbols_of(problem, evidence.alike[0]) & ~letters_and_digits() & ~used;
        if (odd.count() != 1) return false;
        others &= ~odd;
    }
    return false;
}

/// The trial with one symbol in place of all.
Trial all_in(Byte symbol, const Trial& trial) {
    Renaming names{};
    names.fill(symbol);
    return renamed(trial, names);
}

/// For an algorithm that knows only a few symbols, such as those of DNA: the symbols with which the
/// finding's case passes when it is written in that symbol alone. There are none if it does not
/// matter which symbol that is.
Symbols symbols_that_pass(const Subject& subject, const Finding& finding) {
    const Problem& problem = *subject.algorithm->problem;
    const auto probe_each = [&](const std::string& symbols) {
        return probe(subject, finding.outcome, symbols.size(),
                     [&](std::size_t i) { return all_in(symbols[i], finding.trial); });
    };
    const std::string own = plainest_first(symbols_of(problem, finding.trial));
    if (problem.spell != nullptr || probe_each(own).alike.empty()) return {};
    const auto passes = [&](char symbol) { return probe_each({symbol}).is_clean(); };
    constexpr std::string_view first_symbols_of_alphabets{"aA0\0", 4};
    if (std::ranges::none_of(first_symbols_of_alphabets, passes)) return {};
    // A probe ends at the first symbol that fails, and the next one starts after it.
    Symbols passing;
    for (std::string rest = subject.range.alphabet(); !rest.empty();) {
        const Evidence evidence = probe_each(rest);
        std::size_t good = rest.size();
        if (!evidence.alike.empty())
            good = rest.find(plainest_first(symbols_of(problem, evidence.alike[0])));
        if (evidence.passed == good) {
            for (const Byte symbol : rest.substr(0, good)) passing.set(symbol);
        }
        rest.erase(0, good + 1);
    }
    return passing;
}

}  // namespace

void diagnose_symbols(const Subject& subject, const Finding& finding, Diagnosis& diagnosis) {
    const Symbols used = symbols_of(*subject.algorithm->problem, finding.trial);
    const Symbols& allowed = subject.range.symbols();
    // Where the alphabet has no letters, as in 01, its other symbols are nothing odd.
    if ((allowed & letters()).count() >= 2) {
        for (const Corner& corner : odd_symbols(used)) {
            if (is_needed(subject, finding, corner)) diagnosis.needs.push_back(corner);
        }
    }
    if (diagnosis.needs.size() > 1) {
        // A case that needs several particular symbols is a coincidence of their values, as in a
        // hash. Other symbols coincide too, so none of them is the cause.
        diagnosis.needs.clear();
        return;
    }
    if (!diagnosis.needs.empty()) return;

    std::optional<Trial> plainer;
    const auto holds = [&](const Symbols& alphabet) {
        if ((used & ~alphabet).none()) return false;
        Evidence evidence = probe_alphabet(subject, finding, alphabet);
        if (evidence.is_clean()) diagnosis.needs.push_back(Corner::outside(alphabet & allowed));
        if (!evidence.alike.empty()) plainer = std::move(evidence.alike[0]);
        return !diagnosis.needs.empty();
    };
    const Symbols small_letters = parse_symbols("a-z");
    for (const Symbols& alphabet :
         {parse_symbols("\\x20-~"), letters_and_digits(), letters(), small_letters}) {
        if (holds(alphabet)) return;
    }
    diagnosis.refutation = plainer;
    Symbols passing = symbols_that_pass(subject, finding);
    if (const Symbols capitals = parse_symbols("A-Z"); (capitals & ~passing).none())
        passing = capitals;
    if (passing.any() && holds(passing)) diagnosis.refutation.reset();
}

}  // namespace stringlab::verify
