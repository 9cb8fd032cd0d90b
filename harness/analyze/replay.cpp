#include "harness/analyze/replay.hpp"

#include <fmt/format.h>

#include <numeric>

namespace stringlab::analysis {
namespace {

/// What a search of one text costs, and whether it finds a match.
struct Charge {
    std::uint64_t cost = 0;
    bool matched = false;

    bool operator==(const Charge&) const = default;
    std::string words() const {
        return fmt::format("{} {} match", cost, matched ? "and a" : "and no");
    }
};

Charge predicted(const Subject& subject, const Automaton& automaton, Bytes text) {
    Charge charge;
    Id state = 0;
    const auto take = [&](const Automaton::Edge& edge) {
        charge = {charge.cost + edge.cost, charge.matched || edge.matched};
        state = edge.to;
    };
    const std::size_t body = text.size() - automaton.tail.size();
    for (std::size_t i = 0; i < text.size(); ++i) {
        const Automaton::Layer& layer = i < body ? automaton.body : automaton.tail[i - body];
        take(layer[state * automaton.classes + subject.class_of[text[i]]]);
    }
    take(automaton.last[state]);
    return charge;
}

void require_charge(const Subject& subject, const Case& input, const Charge& expected) {
    Observers observers;
    const Answer answer = solve(subject.algorithm, input, &observers);
    const Charge real{observers[Phase::search].counts[subject.count], !answer.numbers.empty()};
    if (real == expected) return;
    throw Mismatch(fmt::format("the automaton is wrong: it gives {}, the search {}, in {}. Does "
                               "`probe.window` name all that is carried over, and is `scan` right?",
                               expected.words(), real.words(), name_of(subject.count)),
                   input);
}

/// 0 half of the time, and otherwise any number below `limit`.
std::size_t often_zero(std::size_t limit, generators::Random& random) {
    return random.below(2) == 0 ? 0 : random.below(limit);
}

/// Few random texts come near a match, so this text is made of pieces: each is a factor of a
/// pattern with probability `quarters` / 4, and otherwise a random symbol.
std::string draw_text(const Subject& subject, std::size_t n, std::size_t quarters,
                      generators::Random& random) {
    const std::string& symbols = subject.symbols;
    std::string text;
    while (text.size() < n) {
        if (random.below(4) >= quarters) {
            text += symbols[random.below(symbols.size())];
            continue;
        }
        const std::string& pattern =
            subject.input.patterns[random.below(subject.query.patterns.size())];
        const std::size_t from = often_zero(pattern.size(), random);
        const std::size_t cut = often_zero(pattern.size() - from, random);
        for (std::size_t j = from; j < pattern.size() - cut; ++j) {
            text += symbols.find(pattern[j]) == std::string::npos ? symbols[0] : pattern[j];
        }
    }
    text.resize(n);
    return text;
}

void rename(Case& input, const std::string& symbols, generators::Random& random) {
    std::array<Byte, byte_values> names{};
    std::iota(names.begin(), names.end(), 0);
    const Bytes own = as_bytes(symbols);
    for (std::size_t i = 1; i < own.size(); ++i) {
        std::swap(names[own[i]], names[own[random.below(i + 1)]]);
    }
    const auto apply = [&](std::string& string) {
        for (char& symbol : string) symbol = static_cast<char>(names[static_cast<Byte>(symbol)]);
    };
    for (std::string& pattern : input.patterns) apply(pattern);
    apply(input.text);
}

}  // namespace

void replay(const Subject& subject, const Automaton& automaton, const std::string& text,
            std::uint64_t cost) {
    Case input = subject.input;
    input.text = text;
    require_charge(subject, input, {cost, predicted(subject, automaton, as_bytes(text)).matched});
}

void replay_random_texts(const Subject& subject, const Automaton& automaton, std::size_t texts,
                         generators::Random& random) {
    for (std::size_t i = 0; i < texts; ++i) {
        // The texts take turns: every eighth is short, the share of factors falls from all to none,
        // and every second is renamed.
        const std::size_t longest_body = i % 8 == 7 ? 2 * subject.m : 16 * subject.m + 64;
        std::size_t n = automaton.tail.size();
        if (!automaton.only_tail) n += random.below(longest_body + 1);
        Case input = subject.input;
        input.text = draw_text(subject, n, 4 - i % 5, random);
        const Charge charge = predicted(subject, automaton, as_bytes(input.text));
        if (subject.algorithm.about.scan == Scan::equality && i % 2 == 1) {
            rename(input, subject.symbols, random);
        }
        require_charge(subject, input, charge);
    }
}

}  // namespace stringlab::analysis
