// The property test's strings are short, and leave the choice of strategy to edit/tuned, lcs/tuned
// and alignment/tuned. These call each strategy itself, and are long enough for wide bands and
// fronts.

#include <gtest/gtest.h>

#include <functional>

#if STRINGLAB_HAVE_HIGHWAY

#include "algorithms/alignment/cigar.hpp"
#include "algorithms/alignment/tuned/traceback.hpp"
#include "algorithms/catalog.hpp"
#include "algorithms/edit/tuned/descent.hpp"
#include "algorithms/edit/tuned/short_column.hpp"
#include "algorithms/edit/tuned/sliced_band.hpp"
#include "algorithms/edit/tuned/wavefronts.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "generators/patterns.hpp"

namespace stringlab::edit::tuned {
namespace {

using generators::Random;

std::string random_string(std::size_t n, std::size_t sigma, Random& random) {
    std::string string(n, '\0');
    for (char& symbol : string) symbol = static_cast<char>(255 - random.below(sigma));
    return string;
}

std::string mutated(const std::string& string, double rate, Random& random) {
    return generators::mutate(string, rate, generators::symbols_of(string + "\xff\xfe"), true,
                              random);
}

Answer answer_by(const char* name, Bytes a, Bytes b) {
    return solve(Catalog::built_in().algorithm(name), {{}, {a}}, b);
}

std::uint64_t distance_by(const char* name, Bytes a, Bytes b) {
    return answer_by(name, a, b).numbers.at(0);
}

void expect_alignment(const std::string& cigar, Bytes a, Bytes b, std::size_t distance) {
    const alignment::Replay replayed = alignment::replay(cigar, a, b, CostTable(Costs{}));
    EXPECT_EQ(replayed.fault, "");
    EXPECT_EQ(replayed.cost, distance);
}

BandResult band_of(Bytes a, Bytes b, std::size_t distance) {
    return sliced_band(a, b, Alphabet(a, b), distance);
}

/// Heap blocks of the exact size, so that a sanitizer sees any read past either end.
struct Pair {
    std::vector<Byte> a;
    std::vector<Byte> b;
    std::size_t distance;
    std::size_t subsequence;

    Pair(const std::string& one, const std::string& other)
        : a(one.begin(), one.end()),
          b(other.begin(), other.end()),
          distance(distance_by("edit/myers", a, b)),
          subsequence(distance_by("lcs/bit-parallel", a, b)) {
        if (a.size() > b.size()) a.swap(b);
    }
};

/// Close, distant and unrelated strings, a long gap, a rotation, and a repeat.
std::vector<Pair> pairs_of_length(std::size_t n, std::size_t sigma) {
    Random random(n + sigma);
    const std::string a = random_string(n, sigma, random);
    const std::string close = mutated(a, 0.02, random);
    std::string repeat = a;
    for (std::size_t i = 3; i < n; ++i) repeat[i] = repeat[i - 3];
    return {{a, close},
            {a, mutated(a, 0.2, random)},
            {a, random_string(n, sigma, random)},
            {a, random_string(n / 5 + 1, sigma, random)},
            {a, close.substr(0, n / 3) + close.substr(n / 2)},
            {a, close.substr(n / 8) + close.substr(0, n / 8)},
            {repeat, mutated(repeat, 0.02, random)}};
}

void each_pair_on_every_target(const std::vector<Pair>& pairs,
                               const std::function<void(const Pair&)>& check) {
    const std::string before = vector_target();
    for (const std::string& target : vector_targets()) {
        force_vector_target(target);
        for (const Pair& pair : pairs) {
            SCOPED_TRACE(target + ", m = " + std::to_string(pair.a.size()) + ", n = " +
                         std::to_string(pair.b.size()) + ", d = " + std::to_string(pair.distance));
            check(pair);
        }
    }
    force_vector_target(before);
}

TEST(EditTuned, AShortColumnTakesEveryLength) {
    Random random(1);
    std::vector<Pair> pairs;
    for (std::size_t m = 1; m <= longest_short; ++m) {
        for (const std::size_t sigma : {2, 256}) {
            pairs.emplace_back(random_string(m, sigma, random), random_string(m, sigma, random));
            pairs.emplace_back(random_string(m, sigma, random), random_string(500, sigma, random));
        }
        // A vector that holds a is filled up with NUL.
        pairs.emplace_back(std::string(m, 'a'), std::string(m + 1, '\0'));
    }
    each_pair_on_every_target(pairs, [](const Pair& pair) {
        EXPECT_EQ(short_distance(pair.a, pair.b), pair.distance);
        EXPECT_EQ(short_subsequence(pair.a, pair.b), pair.subsequence);
    });
}

TEST(EditTuned, WavefrontsMeetAtTheDistanceAndNoSooner) {
    for (const std::size_t n : {9, 70, 333, 900}) {
        for (const std::size_t sigma : {2, 4, 256}) {
            each_pair_on_every_target(pairs_of_length(n, sigma), [](const Pair& pair) {
                Wavefronts fronts(pair.a, pair.b);
                for (std::size_t most = 0; most < pair.distance; most += 1 + most / 3) {
                    ASSERT_FALSE(fronts.meet_within(most));
                }
                EXPECT_EQ(fronts.meet_within(pair.b.size()), pair.distance <= pair.a.size());
                EXPECT_EQ(fronts.cost(), std::min(pair.distance, pair.a.size()));
            });
        }
    }
}

TEST(EditTuned, WavefrontsForetellAnEvenlySpreadDistance) {
    Random random(2);
    const std::string a = random_string(20'000, 4, random);
    const Pair pair(a, mutated(a, 0.1, random));
    Wavefronts fronts(pair.a, pair.b);
    ASSERT_FALSE(fronts.meet_within(200));
    EXPECT_NEAR(fronts.likely_distance(), pair.distance, 0.2 * pair.distance);
}

/// Both kinds of room are outgrown: that for the last rows, and that for all.
TEST(EditTuned, WavefrontsThatKeepTheirRowsGiveAPath) {
    for (const std::size_t n : {9, 70, 333, 1100}) {
        for (const std::size_t sigma : {2, 256}) {
            each_pair_on_every_target(pairs_of_length(n, sigma), [](const Pair& pair) {
                if (pair.distance > pair.a.size()) return;
                Wavefronts fronts(pair.a, pair.b, true);
                for (std::size_t most = 1; !fronts.meet_within(most);) most *= 2;
                const auto script =
                    alignment::tuned::trace_fronts(fronts, std::ssize(pair.a), std::ssize(pair.b));
                expect_alignment(script.cigar(0, pair.a.size(), true), pair.a, pair.b,
                                 pair.distance);
            });
        }
    }
}

TEST(EditTuned, WavefrontsGoOnOnlyWhereTheyPayAndFit) {
    Random random(5);
    const std::string a = random_string(1'000'000, 4, random);
    const auto meet = [&](std::size_t n, double rate, bool keep) {
        std::string shorter = a.substr(0, n);
        std::string longer = mutated(shorter, rate, random);
        if (shorter.size() > longer.size()) shorter.swap(longer);
        return Wavefronts(as_bytes(shorter), as_bytes(longer), keep).meet_if_quicker();
    };
    for (const bool keep : {false, true}) {
        EXPECT_TRUE(meet(10'000, 0.01, keep));
        EXPECT_FALSE(meet(10'000, 0.2, keep));
    }
    EXPECT_TRUE(meet(a.size(), 0.006, false));
    EXPECT_FALSE(meet(a.size(), 0.006, true));
}

/// The lengths lie around the ends of a lane and of a strip, and leave every rest of columns.
TEST(EditTuned, ADescentGivesTheDistanceWhateverTheGuess) {
    for (const std::size_t n : {1, 6, 64, 65, 127, 129, 255, 256, 257, 512, 2050}) {
        for (const std::size_t sigma : {2, 256}) {
            each_pair_on_every_target(pairs_of_length(n, sigma), [](const Pair& pair) {
                const std::size_t symbols = pair.a.size() + pair.b.size();
                const std::size_t left_out = symbols - 2 * pair.subsequence;
                for (const auto& [metric, distance] :
                     {std::pair{Metric::edit, pair.distance}, {Metric::indel, left_out}}) {
                    for (const std::size_t guess : {0UL, distance - 1, distance, symbols}) {
                        EXPECT_EQ(Descent(metric, pair.b, pair.a).distance(guess), distance);
                    }
                }
            });
        }
    }
}

TEST(EditTuned, StripsGiveThePathOfTheFullTable) {
    for (const std::size_t n : {1, 6, 65, 256, 257, 700}) {
        for (const std::size_t sigma : {2, 256}) {
            for (const Pair& pair : pairs_of_length(n, sigma)) {
                const std::string expected = answer_by("alignment/naive", pair.b, pair.a).cigar;
                each_pair_on_every_target({pair}, [&](const Pair& same) {
                    for (const std::size_t guess : {0UL, same.distance}) {
                        const auto script = alignment::tuned::trace_strips(same.b, same.a, guess);
                        EXPECT_EQ(script.cigar(0, same.b.size(), true), expected);
                    }
                });
            }
        }
    }
}

/// Too wide for every strip's row to be kept, so the traceback keeps rows of its own.
TEST(EditTuned, StripsGiveAPathFromFewRows) {
    Random random(6);
    const Pair pair(random_string(26'000, 256, random), random_string(26'000, 256, random));
    each_pair_on_every_target({pair}, [](const Pair& same) {
        const auto script = alignment::tuned::trace_strips(same.b, same.a, same.b.size());
        expect_alignment(script.cigar(0, same.b.size(), true), same.b, same.a, same.distance);
    });
}

TEST(EditTuned, OnlyAWideBandIsSliced) {
    const std::string four = std::string(20'000, 'a') + "bcd";
    EXPECT_TRUE(worth_slicing(as_bytes(four), as_bytes(four), 5000));
    EXPECT_FALSE(worth_slicing(as_bytes(four), as_bytes(four), 200));
    EXPECT_FALSE(worth_slicing(as_bytes(four).first(300), as_bytes(four), 19'900));
}

TEST(EditTuned, EveryBandBracketsTheDistance) {
    // The alphabets lie on both sides of each change in the number of bits for a symbol.
    for (const std::size_t sigma : {4, 5, 32, 33, 256}) {
        for (const int n : {9, 131, sigma == 4 ? 9001 : 2501}) {
            each_pair_on_every_target(pairs_of_length(n, sigma), [](const Pair& pair) {
                for (const std::size_t asked : {0UL, 125UL, pair.distance}) {
                    const BandResult band = band_of(pair.a, pair.b, asked);
                    EXPECT_GT(band.least_outside, asked);
                    EXPECT_GE(band.best_inside, pair.distance);
                    if (pair.distance < band.least_outside) {
                        EXPECT_EQ(band.best_inside, pair.distance);
                    }
                }
            });
        }
    }
}

/// The only cheap path runs along one diagonal, on either side, up to the band's edge and past it.
TEST(EditTuned, ABandReachesAsFarAsItSays) {
    Random random(3);
    const std::string shared = random_string(2500, 2, random);
    const std::string before = vector_target();
    for (const std::string& target : vector_targets()) {
        force_vector_target(target);
        for (const std::size_t asked : {200, 2100}) {
            const Bytes any = as_bytes(shared);
            const std::size_t edge = band_of(any, any, asked).least_outside / 2;
            const std::string middle =
                shared + shared.substr(777) + random_string(4 * edge, 2, random);
            for (const std::size_t shift : {edge - 1, edge + 8}) {
                const std::string a = std::string(shift, 'a') + middle;
                const std::string b = middle + std::string(shift, 'b');
                for (const BandResult band : {band_of(as_bytes(a), as_bytes(b), asked),
                                              band_of(as_bytes(b), as_bytes(a), asked)}) {
                    if (shift < edge) {
                        EXPECT_EQ(band.best_inside, 2 * shift) << target;
                    } else {
                        EXPECT_GT(band.best_inside, band.least_outside) << target;
                    }
                }
            }
        }
    }
    force_vector_target(before);
}

TEST(EditTuned, RecoversFromAWrongGuess) {
    Random random(4);
    const auto fresh = [&](std::size_t n) { return random_string(n, 4, random); };
    const std::string shared = fresh(6000);
    const std::string edited = mutated(shared, 0.02, random);
    std::vector<Pair> pairs = pairs_of_length(12'000, 4);
    pairs.emplace_back(shared + fresh(5000) + shared, edited + fresh(5000) + edited);  // too low
    pairs.emplace_back(fresh(300) + shared + fresh(300), fresh(300) + shared + fresh(300));
    pairs.emplace_back(fresh(65), fresh(50'000));
    pairs.emplace_back(std::string(3000, 'a'), std::string(3000, 'b'));
    for (const Pair& pair : pairs) {
        const std::string cigar = answer_by("alignment/tuned", pair.a, pair.b).cigar;
        expect_alignment(cigar, pair.a, pair.b, pair.distance);
        each_pair_on_every_target({pair}, [&](const Pair& same) {
            EXPECT_EQ(distance_by("edit/tuned", same.a, same.b), same.distance);
            EXPECT_EQ(distance_by("edit/tuned", same.b, same.a), same.distance);
            EXPECT_EQ(distance_by("lcs/tuned", same.b, same.a), same.subsequence);
            EXPECT_EQ(answer_by("alignment/tuned", same.a, same.b).cigar, cigar);
        });
    }
}

TEST(EditTuned, WritesRunsOfEveryNumberOfDigits) {
    std::string moves;
    std::string expected;
    for (std::size_t run = 1; run <= 1100; ++run) {
        moves += std::string(run, 'M') + std::string(run, "XID"[run % 3]);
        expected += std::to_string(run) + '=' + std::to_string(run) + "XID"[run % 3];
    }
    const Alignment made = alignment::alignment_of(moves);
    EXPECT_EQ(made.cigar, expected);
    EXPECT_EQ(made.cost, moves.size() / 2);
}

}  // namespace
}  // namespace stringlab::edit::tuned

#endif
