#include <gtest/gtest.h>

#include <locale>
#include <tuple>

#include "algorithms/catalog.hpp"
#include "algorithms/regex/leftmost_starts.hpp"
#include "algorithms/regex/parser.hpp"
#include "algorithms/regex/problem.hpp"
#include "generators/random.hpp"
#include "generators/worst_cases.hpp"

namespace stringlab::regex {
namespace {

using Numbers = std::vector<std::uint64_t>;

const Algorithm& algorithm(const std::string& name) {
    return Catalog::built_in().algorithm("regex/" + name);
}

/// The ends, on which our three algorithms must agree.
Numbers ends(const std::string& pattern, const std::string& text, Syntax syntax = Syntax::regex) {
    const Case input{{pattern}, text, {.syntax = syntax}};
    const Answer expected = solve(algorithm("naive"), input);
    for (const char* name : {"nfa", "tuned"}) {
        EXPECT_EQ(solve(algorithm(name), input).numbers, expected.numbers)
            << name << ' ' << pattern;
    }
    return expected.numbers;
}

std::string refusal(const std::string& pattern, Syntax syntax = Syntax::regex) {
    try {
        parse(as_bytes(pattern), syntax);
    } catch (const std::invalid_argument& error) {
        return error.what();
    }
    return "accepted";
}

void expect_refusal(Syntax syntax, const std::string& pattern, std::size_t column,
                    const std::string& cause) {
    const std::string message = refusal(pattern, syntax);
    EXPECT_TRUE(message.starts_with("column " + std::to_string(column) + " ") &&
                message.find(cause) != std::string::npos)
        << pattern.substr(0, 40) << ": " << message;
}

struct Malformed {
    const char* pattern;
    std::size_t column;
    const char* cause;
};

TEST(RegexNotation, ReadsClassesAndEscapes) {
    EXPECT_EQ(ends("[]a-]", "]ab-"), (Numbers{1, 2, 4}));
    EXPECT_EQ(ends("[^]a]", "]ab"), (Numbers{3}));
    EXPECT_EQ(ends(R"([a\-c])", "b-c"), (Numbers{2, 3}));
    EXPECT_EQ(ends("[[:]", "a[:"), (Numbers{2, 3}));
    EXPECT_EQ(ends(R"(\d\s\w\.)", "1 _x1\t_."), (Numbers{8}));
    EXPECT_EQ(ends(R"([\x00-\x01]\xFF\n)", {"\0\xff\n", 3}), (Numbers{3}));
    EXPECT_EQ(ends("a]}", "a]}"), (Numbers{3}));
    EXPECT_EQ(ends("(?:a[[:digit:]x])+[^[:alpha:][:space:]]", "a1ax.a2b"), (Numbers{5}));
    EXPECT_EQ(ends("a.b", "a\nb"), (Numbers{3}));
}

TEST(RegexNotation, NamedClassesAreThoseOfTheCLocale) {
    using Mask = std::ctype_base;
    const std::pair<std::string, Mask::mask> classes[] = {
        {"alnum", Mask::alnum}, {"alpha", Mask::alpha}, {"blank", Mask::blank},
        {"cntrl", Mask::cntrl}, {"digit", Mask::digit}, {"graph", Mask::graph},
        {"lower", Mask::lower}, {"print", Mask::print}, {"punct", Mask::punct},
        {"space", Mask::space}, {"upper", Mask::upper}, {"xdigit", Mask::xdigit}};
    const auto& types = std::use_facet<std::ctype<char>>(std::locale::classic());
    for (const auto& [name, mask] : classes) {
        const SymbolSet symbols = parse(as_bytes("[[:" + name + ":]]"), Syntax::regex).symbols;
        for (std::size_t byte = 0; byte < byte_values; ++byte) {
            EXPECT_EQ(symbols[byte], types.is(mask, static_cast<char>(byte))) << name << byte;
        }
    }
}

TEST(RegexNotation, AnchorsAreTheEndsOfTheText) {
    EXPECT_EQ(ends("^a", "a\na"), (Numbers{1}));
    EXPECT_EQ(ends("a$", "a\na\n"), (Numbers{}));
    EXPECT_EQ(ends("(^|b)a($|c)", "acbabac"), (Numbers{2, 7}));
    EXPECT_EQ(ends("(^a|b$)+", "abab"), (Numbers{1, 4}));
    EXPECT_EQ(ends("^$|$", "a"), (Numbers{}));
    EXPECT_EQ(ends("^*a$$", "aa"), (Numbers{2}));
}

TEST(RegexNotation, NamesTheColumnOfAMistake) {
    constexpr Malformed cases[] = {
        {"a(b(c)", 2, "never closed"},
        {"ab)", 3, "closes nothing"},
        {"a[bc", 2, "never closed"},
        {"[]", 1, "never closed"},
        {"[a-", 1, "never closed"},
        {"a[z-a]", 3, "backwards"},
        {R"([\d-z])", 2, "one symbol"},
        {"[[:alfa:]]", 2, "no class of this name"},
        {"[a-[:digit:]]", 2, "one symbol"},
        {"*a", 1, "nothing to repeat"},
        {"a|+", 3, "nothing to repeat"},
        {"a+?", 3, "follows a repeat"},
        {"(?i)a", 2, "(?"},
        {"a{", 2, "{2,5}"},
        {"a{,3}", 2, "{2,5}"},
        {"a{2,3", 2, "{2,5}"},
        {"a{3,2}", 2, "backwards"},
        {R"(ab\)", 3, "nothing follows"},
        {R"(\bword)", 1, "no escape"},
        {R"((a)\1)", 4, "no escape"},
        {R"(a\x4)", 2, "two hexadecimal"},
    };
    for (const Malformed& c : cases) expect_refusal(Syntax::regex, c.pattern, c.column, c.cause);
}

TEST(PrositeNotation, ReadsMotifs) {
    const auto motif = [](const std::string& pattern, const std::string& text) {
        return ends(pattern, text, Syntax::prosite);
    };
    EXPECT_EQ(motif("N-{P}-[ST]-{P}.", "NPSANASANATP"), (Numbers{8}));
    EXPECT_EQ(motif("RGDX", "RGDARGD"), (Numbers{4}));
    EXPECT_EQ(motif("A-x(0,1)-C(2)", "ACCAGCCAGGCC"), (Numbers{3, 7}));
    EXPECT_EQ(motif("[<M]-K", "KAKMK"), (Numbers{1, 5}));
    EXPECT_EQ(motif("<A-x(2)>.", "ABC"), (Numbers{3}));
    EXPECT_EQ(motif("K-D>", "KDKD"), (Numbers{4}));
    EXPECT_EQ(motif(" < m - x-[s t] ( 1 , 2 )-v . ", "MASTV"), (Numbers{5}));
    EXPECT_EQ(motif("<{C}*>", "MAV"), (Numbers{3}));
    EXPECT_EQ(motif("<{C}*>", "MCV"), (Numbers{}));
    EXPECT_EQ(motif(R"([X]-\*)", "A*X*"), (Numbers{4}));
}

TEST(PrositeNotation, NamesTheColumnOfAMistake) {
    constexpr Malformed cases[] = {
        {"A-", 3, "ends too soon"},
        {"A--C", 3, "does not belong"},
        {"A - 1", 5, "a letter"},
        {"A-*", 3, "does not belong"},
        {"x(1 2)", 2, "(2,5)"},
        {"A-[ST-C", 3, "never closed"},
        {"A-{P", 3, "never closed"},
        {"A-[]", 3, "empty"},
        {"A-x(2", 4, "(2,5)"},
        {"A-x(2,)", 4, "(2,5)"},
        {"x(4,2)", 2, "backwards"},
        {"A>-C", 3, "after its end"},
        {"A.C", 3, "after its end"},
        {"A-<C", 3, "does not belong"},
        {"[A>]-C", 3, "last class"},
        {"A-[<C]", 4, "does not belong"},
        {"A-{C>}", 5, "does not belong"},
    };
    for (const Malformed& c : cases) expect_refusal(Syntax::prosite, c.pattern, c.column, c.cause);
}

std::string nested(std::size_t depth) {
    std::string pattern = std::string(depth, '(') + 'a';
    for (std::size_t i = 0; i < depth; ++i) pattern += ")*";
    return pattern;
}

TEST(RegexLimits, HoldExactlyWhereTheyAreStated) {
    EXPECT_EQ(ends(nested(250) + 'b', "aab"), (Numbers{3}));
    expect_refusal(Syntax::regex, nested(251), 251, "limit of 250");
    expect_refusal(Syntax::regex, std::string(1'000'000, '('), 251, "limit of 250");

    EXPECT_EQ(ends("ba{1,100000}", "baa"), (Numbers{2, 3}));
    expect_refusal(Syntax::regex, "a{100001}", 3, "limit of 100000");
    expect_refusal(Syntax::regex, "a{1,18446744073709551617}", 5, "limit of 100000");
    expect_refusal(Syntax::prosite, "x(100001)", 3, "limit of 100000");

    EXPECT_EQ(refusal("(a{997}){1001}"), "accepted");  // 1 + 1001 · (1 + 1 + 997) parts
    expect_refusal(Syntax::regex, "(a{997}){1001}b", 15, "limit of 1000000");
    expect_refusal(Syntax::regex, "(((){1000}){1000}){1000}", 12, "limit of 1000000");
}

TEST(RegexExtent, BoundsTheMatches) {
    const auto extent = [](const char* pattern) {
        const Extent e = extent_of(parse(as_bytes(pattern), Syntax::regex));
        return std::tuple<std::size_t, std::size_t, bool>(e.shortest, e.longest, e.anchored);
    };
    EXPECT_EQ(extent("a(bc|d){2,3}e?"), std::tuple(3U, 8U, false));
    EXPECT_EQ(extent("a|(b+c){2}"), std::tuple(1U, unbounded, false));
    EXPECT_EQ(extent("a(b*){0}($)*"), std::tuple(1U, 1U, true));
}

TEST(RegexSpell, MatchesTheLiteralWhateverItsSymbols) {
    std::string literal;
    for (std::size_t symbol = 0; symbol < byte_values; ++symbol)
        literal += static_cast<char>(symbol);
    std::vector<bool> any(literal.size());
    any[7] = true;
    for (const Syntax syntax : {Syntax::regex, Syntax::prosite}) {
        const std::string pattern = problem().spell(literal, any, {.syntax = syntax});
        for (const std::size_t changed : {7, int{'.'}, int{'x'}, int{'X'}}) {
            std::string text = literal;
            text[changed] = '!';
            EXPECT_EQ(ends(pattern, text, syntax), changed == 7 ? Numbers{256} : Numbers{});
        }
    }
}

TEST(RegexNfa, TriesNoEdgeTwiceForASymbol) {
    constexpr std::size_t n = 500;
    for (const std::size_t m : {10, 40}) {
        const auto input = generators::worst_case("optional-run", n, m, 1);
        Trace automaton;
        Observers observers;
        observers[Phase::prepare].trace = &automaton;
        solve(algorithm("nfa"), {input.patterns, input.text}, &observers);
        EXPECT_EQ(automaton.nodes.size(), 3 * m + 1);
        ASSERT_EQ(automaton.edges.size(), 4 * m);
        const Counts& counts = observers[Phase::search].counts;
        EXPECT_EQ(counts.reads, n);
        EXPECT_LE(counts.steps, (n + 1) * 4 * m);
        EXPECT_GE(counts.steps, (n - m) * 4 * m);
    }
}

using Matches = std::vector<std::pair<std::uint64_t, std::uint64_t>>;

/// Asks the oracle about every factor. The pattern has no anchors.
Matches leftmost_by_trial(const std::string& pattern, const std::string& text) {
    Matches matches;
    for (std::size_t end = 1; end <= text.size(); ++end) {
        for (std::size_t start = 0; start < end; ++start) {
            const Case factor{{"^(" + pattern + ")$"}, text.substr(start, end - start)};
            if (solve(algorithm("naive"), factor).numbers.empty()) continue;
            matches.emplace_back(start, end);
            break;
        }
    }
    return matches;
}

TEST(RegexLeftmostStarts, DoNotDependOnTheChunks) {
    generators::Random random(1);
    for (const std::string pattern : {"a*", "a|ba|bba", "(ab|b)*a?b", "a.{0,3}b", "(a*b){2}|ca+"}) {
        const Automaton automaton(parse(as_bytes(pattern), Syntax::regex));
        LeftmostStarts starts(automaton);  // one for all texts
        for (std::size_t chunk = 1; chunk <= 30; chunk += 4) {
            std::string text(30, ' ');
            for (char& symbol : text) symbol = "aabbc"[random.below(5)];
            Matches matches;
            const auto found = [&](auto start, auto end) { matches.emplace_back(start, end); };
            for (std::size_t at = 0; at < text.size(); at += chunk) {
                starts.feed(as_bytes(text.substr(at, chunk)), found);
            }
            starts.finish(found);
            EXPECT_EQ(matches, leftmost_by_trial(pattern, text)) << pattern << " in " << text;
        }
    }
}

TEST(RegexLeftmostStarts, KeepAnchorsAcrossChunksAndSkips) {
    const Automaton automaton(parse(as_bytes("^a+|b+$|cd"), Syntax::regex));
    LeftmostStarts starts(automaton);
    Matches matches;
    const auto found = [&](auto start, auto end) { matches.emplace_back(start, end); };
    for (const char* chunk : {"a", "ab", "acd"}) starts.feed(as_bytes(chunk), found);
    starts.skip_to(100, found);
    for (const char* chunk : {"ab", "", "b"}) starts.feed(as_bytes(chunk), found);
    starts.finish(found);
    EXPECT_EQ(matches, (Matches{{0, 1}, {0, 2}, {4, 6}, {101, 103}}));
}

}  // namespace
}  // namespace stringlab::regex
