#include <gtest/gtest.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <limits>
#include <set>

#include "harness/measure/check_cell.hpp"
#include "harness/timing/own_clock.hpp"
#include "harness/timing/round.hpp"
#include "harness/timing/screen.hpp"
#include "harness/timing/stopwatch.hpp"
#include "harness/timing/timed_algorithm.hpp"

namespace stringlab {
namespace {

using namespace std::chrono_literals;

constexpr double forever = std::numeric_limits<double>::infinity();
const RunOptions options{.timeout_seconds = 600, .memory_bytes = std::size_t{1} << 30};

Cell cell_with(const std::string& keys) {
    const Node definition = Node::parse(
        R"({"name": "t", "problem": "exact", "algorithms": ["exact/kmp", "exact/horspool"],
            "sources": {"uniform": 4}, "m": 3, "measure": "time", "repetition_ms": 1, )" +
        keys + "}");
    return read_experiment(definition, ".", Catalog::built_in(), Profile::quick).cells.at(0);
}

/// KMP, which calls `watch` before each search and counts its living searchers.
class Watched final : public Engine {
public:
    using Watch = std::function<void(Bytes text, std::size_t searchers)>;

    static Algorithm algorithm(Watch watch) {
        Algorithm copy = Catalog::built_in().algorithm("exact/kmp");
        copy.about.name = "watched";
        copy.engine = std::make_shared<Watched>(copy.engine, std::move(watch));
        return copy;
    }

    Watched(std::shared_ptr<const Engine> real, Watch watch)
        : real_(std::move(real)), watch_(std::make_shared<Watch>(std::move(watch))) {}

    std::unique_ptr<Index> index(Bytes /*text*/, Observer* /*observer*/) const override {
        return nullptr;
    }

    std::unique_ptr<Searcher> prepare(const Query& query, Observer* observer) const override {
        auto searcher = std::make_unique<Own>();
        searcher->real = real_->prepare(query, observer);
        searcher->watch = watch_;
        return searcher;
    }

private:
    struct Own final : Searcher {
        void search(Bytes text, const Index* index, Observer* observer,
                    Answer& answer) const override {
            (*watch)(text, watch.use_count() - 1);
            real->search(text, index, observer, answer);
        }

        std::unique_ptr<Searcher> real;
        std::shared_ptr<Watch> watch;
    };

    std::shared_ptr<const Engine> real_;
    std::shared_ptr<Watch> watch_;
};

/// Three passes, whose answers must be right.
void run_watched(const std::string& keys, double affordable, const Watched::Watch& watch) {
    const Cell cell = cell_with(keys);
    const CellInput input(cell);
    TimedInput timed_input(input, cell.measure.placement, 8);
    const Algorithm algorithm = Watched::algorithm(watch);
    TimedAlgorithm timed(algorithm, timed_input, affordable);
    std::vector<Answer> answers(timed_input.searches().size());
    timed.run(Phase::prepare, answers);
    for (int pass = 0; pass < 3; ++pass) {
        timed.run(Phase::search, answers);
        for (std::size_t i = 0; i < answers.size(); ++i) {
            const CellInput::Trial& trial = input.trials()[i];
            ASSERT_EQ(answers[i],
                      solve(*cell.algorithms[0], trial.query, input.texts()[trial.text][0]));
        }
    }
}

TEST(Placement, TheSameTextStaysWhereItIs) {
    std::set<const Byte*> places;
    run_watched(R"("n": 300, "trials": 100)", 0,
                [&](Bytes text, std::size_t) { places.insert(text.data()); });
    EXPECT_EQ(places.size(), 1);
}

TEST(Placement, NoSearchSeesAMovedTextWhereTheLastOneDid) {
    for (const char* placement : {"moved", "memory"}) {
        // 1,221 and its slack are the step from one batch's offset to the next.
        for (const char* size : {R"("n": 5, "trials": 200)", R"("n": 1221, "trials": 2)",
                                 R"("n": 300, "trials": 1)", R"("n": 140000, "trials": 2)"}) {
            const Byte* last = nullptr;
            run_watched(std::string(size) + R"(, "placement": ")" + placement + '"', 0,
                        [&](Bytes text, std::size_t) {
                            EXPECT_NE(std::exchange(last, text.data()), text.data()) << size;
                            EXPECT_EQ(*(text.data() - 8) | *(text.data() + text.size() + 7), 0);
                        });
        }
    }
}

TEST(TimedAlgorithm, ManyTrialsDoNotMeanManyLivingSearchers) {
    for (const auto& [affordable, expected] : {std::pair{forever, 64}, {-1, 1000}}) {
        std::size_t most = 0;
        run_watched(R"("n": 20, "trials": 1000)", affordable,
                    [&](Bytes, std::size_t searchers) { most = std::max(most, searchers); });
        EXPECT_EQ(most, expected);
    }
}

TEST(TimedAlgorithm, ASearcherThatIsNotPreparedAgainFirstSearchesAnotherShortText) {
    const auto texts_searched = [](const std::string& keys, double affordable) {
        std::vector<std::string> seen;
        run_watched(keys + R"(, "trials": 2, "placement": "moved")", affordable,
                    [&](Bytes text, std::size_t) { seen.emplace_back(text.begin(), text.end()); });
        return seen;
    };
    const std::vector<std::string> seen = texts_searched(R"("n": 200, "texts": 2)", -1);
    ASSERT_EQ(seen.size(), 12);
    EXPECT_NE(seen[0], seen[2]);
    EXPECT_NE(seen[1], seen[3]);
    EXPECT_EQ(texts_searched(R"("n": 200, "texts": 2)", forever).size(), 6);
    EXPECT_EQ(texts_searched(R"("n": 200, "texts": 1)", -1).size(), 6);
    EXPECT_EQ(texts_searched(R"("n": 9000, "texts": 2)", -1).size(), 6);
}

TEST(OwnClock, WhatIsLeftOutIsSubtractedOnce) {
    EXPECT_LT(own_time_of([] { leave_out_of_time(100h); }), -99h);
    EXPECT_GT(own_time_of([] { untimed([] { leave_out_of_time(100h); }); }), -1h);
    const auto times = time_interleaved({{[] {}, [] { leave_out_of_time(1h); }, [] {}}}, 2, 1e-6);
    EXPECT_EQ(times, (std::vector<std::vector<double>>{{0.01, 0.01}}));
}

TEST(Stopwatch, AShortPassIsNeverTimedStraightAfterAnotherTask) {
    // A pass seems to take an hour after another task, and else no time. The first two are no such.
    std::size_t passes = 0;
    int latest = 0;
    const auto task = [&](int own) {
        const auto pass = [&, own] {
            const bool cold = std::exchange(latest, own) != own && ++passes > 2;
            leave_out_of_time(cold ? -1h : 1h);
        };
        return TimedTask{[] {}, pass, [] {}};
    };
    const std::vector<double> none(4, 0.01);
    EXPECT_EQ(time_interleaved({task(1), task(2)}, 4, 1e-9), (std::vector{none, none}));
}

TEST(Rounds, EachHasItsOwnProcessAndItsShareOfTheRepetitions) {
    auto* const process = static_cast<int*>(
        mmap(nullptr, sizeof(int), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0));
    const Algorithm algorithm =
        Watched::algorithm([=](Bytes, std::size_t) { *process = getpid(); });
    Cell cell = cell_with(R"("n": 300, "repetitions": 7, "rounds": 3)");
    cell.algorithms = {&algorithm};
    CellWork work(cell);
    sandbox::Pool pool(1);
    start_checking(pool, work, Catalog::built_in(), options, [] {});
    pool.finish();

    std::set<int> processes{getpid()};
    std::vector<std::size_t> repetitions;
    while (!work.finished()) {
        time_round(work, options);
        processes.insert(*process);
        repetitions.push_back(work.rows[0].time_ns[Phase::search].size());
    }
    EXPECT_EQ(processes.size(), 4);
    EXPECT_EQ(repetitions, (std::vector<std::size_t>{2, 4, 7}));
    munmap(process, sizeof(int));
}

TEST(Screen, TooSlowIsJudgedByTheSecondFastestWithAndWithoutPreparation) {
    Screen screen(3);
    screen.add({.preparation = 0, .search = 1});
    EXPECT_FALSE(screen.too_slow({0, 1e9})) << "the fastest has no rival yet";
    screen.add({.preparation = 100, .search = 2});
    EXPECT_FALSE(screen.too_slow({0, 300})) << "it is within reach once preparation counts";
    screen.add({.preparation = 0, .search = 10});
    EXPECT_TRUE(screen.too_slow({0, 31}));
    EXPECT_FALSE(screen.too_slow({0, 29}));
    EXPECT_FALSE(screen.too_slow({1000, 5.9}));
    EXPECT_TRUE(screen.too_slow({1000, 6.1}));
}

TEST(Screen, DropsAnAlgorithmThatNeverEndsAndLeavesACrashToTheCheck) {
    const Algorithm endless = Watched::algorithm([](Bytes, std::size_t) {
        for (volatile bool on = true; on;) {
        }
    });
    const Algorithm crashing = Watched::algorithm([](Bytes, std::size_t) { _exit(3); });
    Cell cell = cell_with(R"("n": 300, "screen": 3)");
    cell.algorithms.insert(cell.algorithms.begin(), {&endless, &crashing});
    CellWork work(cell);
    screen_cell(work, options);
    EXPECT_EQ(work.rows[0].status, Status::skipped);
    EXPECT_TRUE(work.rows[0].screened);
    EXPECT_EQ(work.rows[1].status, Status::ok);
    EXPECT_FALSE(work.rows[1].screened);

    cell.measure.spared = {"exact/watched"};
    CellWork spared(cell);
    screen_cell(spared, options);
    EXPECT_EQ(spared.rows[0].status, Status::ok);
}

}  // namespace
}  // namespace stringlab
