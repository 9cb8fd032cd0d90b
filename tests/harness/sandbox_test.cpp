#include <fcntl.h>
#include <gtest/gtest.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include "harness/sandbox/child.hpp"
#include "harness/sandbox/foreign_code.hpp"
#include "harness/sandbox/guarded_input.hpp"
#include "harness/sandbox/shared.hpp"

namespace stringlab::sandbox {
namespace {

constexpr Placement at_end{Placement::Edge::end};
constexpr Placement at_start{Placement::Edge::start};

volatile Byte& byte_at(Bytes bytes, std::ptrdiff_t index) {
    return const_cast<Byte*>(bytes.data())[index];
}

void look_at(Bytes bytes, std::ptrdiff_t index) { mark(byte_at(bytes, index)); }

void spin() {
    for (volatile bool forever = true; forever;) {
    }
}

/// How a child ends that does `access` to a guarded "hello".
Ending after(Guarding guarding, Placement placement, const std::function<void(Bytes)>& access) {
    return call({}, [&] {
        GuardedText text(guarding);
        text.load(as_bytes("something longer"), placement);
        access(text.load(as_bytes("hello"), placement));
    });
}

TEST(Guards, TellStrayReadsFromWrites) {
    for (const bool often : {false, true}) {
        const Guarding guarding{.reloaded_often = often};
        EXPECT_EQ(after(guarding, at_end, [](Bytes t) { look_at(t, 4); }).mark, 'o');
        EXPECT_EQ(after(guarding, at_start, [](Bytes t) { look_at(t, 0); }).mark, 'h');
        const Ending past = after(guarding, at_end, [](Bytes t) { look_at(t, 5); });
        EXPECT_EQ(past.status, Status::out_of_bounds);
        EXPECT_NE(past.message.find("text[5]; its length is 5"), std::string::npos);
        EXPECT_EQ(after(guarding, at_start, [](Bytes t) { look_at(t, -1); }).status,
                  Status::out_of_bounds);
        EXPECT_EQ(after(guarding, at_end, [](Bytes t) { byte_at(t, 2) = 'l'; }).status,
                  Status::input_modified);
        EXPECT_EQ(after(guarding, at_start, [](Bytes t) { byte_at(t, 5) = 0; }).status,
                  Status::out_of_bounds);
    }
}

TEST(Guards, GrantExactlyTheSlack) {
    const Guarding slack{.slack = 3};
    EXPECT_EQ(after(slack, at_end, [](Bytes t) { byte_at(t, 7) = 1; }).status, Status::ok);
    EXPECT_EQ(after(slack, at_start, [](Bytes t) { byte_at(t, -3) = 1; }).status, Status::ok);
    EXPECT_EQ(after(slack, at_end, [](Bytes t) { look_at(t, 8); }).status, Status::out_of_bounds);
    EXPECT_EQ(after(slack, at_start, [](Bytes t) { look_at(t, -4); }).status,
              Status::out_of_bounds);

    GuardedText text(slack);
    byte_at(text.load(as_bytes("hello")), 5) = 1;
    EXPECT_TRUE(text.intact(as_bytes("hello")));
    byte_at(text.text(), 4) = 1;
    EXPECT_FALSE(text.intact(as_bytes("hello")));
}

TEST(Guards, HoldTenThousandPatterns) {
    std::vector<std::string> patterns(10'000);
    for (std::size_t i = 0; i < patterns.size(); ++i) patterns[i] = std::to_string(i);
    const Query original = query_of(patterns, {.k = 2});
    GuardedQuery guarded;
    const Query& copy = guarded.load(original);
    EXPECT_EQ(copy.k, 2);
    EXPECT_TRUE(guarded.intact(original));
    EXPECT_EQ(call({}, [&] { look_at(copy.patterns[1], 1); }).status, Status::out_of_bounds);
    EXPECT_EQ(call({}, [&] { look_at(copy.patterns.back(), 4); }).status, Status::out_of_bounds);
    EXPECT_EQ(call({}, [&] { byte_at(copy.patterns[5000], 0) = 0; }).status,
              Status::input_modified);
}

TEST(Child, ReportsAndMarkSurviveACrash) {
    const std::vector<std::string> sent{"", std::string(300'000, '\0'), "last"};
    std::vector<std::string> received;
    const auto work = [&](const Report<std::string>& report) {
        for (const std::string& text : sent) report(text);
        mark(7);
        std::abort();
    };
    const auto result =
        call<std::string>({}, work, [&](const std::string& text) { received.push_back(text); });
    EXPECT_EQ(received, sent);
    EXPECT_EQ(result.value, "last");
    EXPECT_EQ(result.status, Status::crash);
    EXPECT_EQ(result.mark, 7);
}

struct Parcel {
    Status status = Status::ok;
    std::vector<std::optional<std::string>> texts;
    std::vector<double> numbers;

    auto fields() { return std::tie(status, texts, numbers); }
    bool operator==(const Parcel&) const = default;
};

TEST(Child, ReturnsAValue) {
    const Parcel parcel{Status::timeout, {"\xff", std::nullopt, ""}, {0.1, -3}};
    EXPECT_EQ(call<Parcel>({}, [&] { return Parcel(parcel); }).value, parcel);
}

TEST(Child, StrayBytesInItsPipeAreACrash) {
    for (const std::string& stray : {std::string("some text for a log"), std::string(8, '\0')}) {
        const auto result = call<Parcel>({}, [&] {
            for (int descriptor = 3; descriptor < 100; ++descriptor) {
                struct stat file {};
                if (fstat(descriptor, &file) != 0 || !S_ISFIFO(file.st_mode)) continue;
                // A pipe that the test program has inherited stays open across an exec.
                if ((fcntl(descriptor, F_GETFD) & FD_CLOEXEC) == 0) continue;
                if (write(descriptor, stray.data(), stray.size()) < 0) continue;
            }
            return Parcel{};
        });
        EXPECT_EQ(result.status, Status::crash);
    }
}

TEST(Child, ExitAndExceptionsAreNoSuccess) {
    EXPECT_EQ(call({}, [] { _exit(0); }).status, Status::crash);
    EXPECT_EQ(call({}, [] { std::raise(SIGSEGV); }).status, Status::crash);
    const Ending threw = call({}, [] { throw std::runtime_error("why"); });
    EXPECT_EQ(threw.status, Status::error);
    EXPECT_EQ(threw.message, "why");
}

TEST(Child, TimesOutUnlessItRenews) {
    EXPECT_EQ(call({.seconds = 0.02}, spin).status, Status::timeout);
    const auto renewing = [] {
        while (std::clock() < CLOCKS_PER_SEC / 8) renew();
    };
    EXPECT_EQ(call({.seconds = 0.04}, renewing).status, Status::ok);
}

TEST(Child, StopsAtTheMemoryLimit) {
    const Ending ending = call({.seconds = 20, .memory = 16 << 20}, [] {
        std::vector<std::string> hoard;
        while (hoard.size() < 200) hoard.emplace_back(1 << 20, 'x');
        spin();
    });
    EXPECT_EQ(ending.status, Status::crash);
    EXPECT_TRUE(ending.out_of_memory);
}

TEST(Child, CannotWriteToOurOutput) {
    testing::internal::CaptureStdout();
    std::printf("once");
    call({.silent = true}, [] { std::puts("noise"); });
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "once");
}

TEST(Child, TimesOutAsleep) {
    const Ending ending = call({.seconds = 0.05}, [] { pause(); });
    EXPECT_EQ(ending.status, Status::timeout);
    EXPECT_TRUE(ending.message.starts_with("gave no answer in 0.05 s")) << ending.message;
}

TEST(Child, IsChargedForItsDescendants) {
    const Ending ending = call({.seconds = 0.05}, [] {
        if (fork() == 0) spin();
        wait(nullptr);
    });
    EXPECT_EQ(ending.status, Status::timeout);
}

/// Starts a daemon, as a plug-in might, and returns its id.
int start_daemon() {
    const auto daemon = shared_with_children<std::atomic<int>>();
    if (fork() == 0) {
        setsid();
        if (fork() != 0) _exit(0);
        *daemon = getpid();
        pause();
    }
    wait(nullptr);
    while (*daemon == 0) sched_yield();
    return *daemon;
}

bool exists(std::uint64_t process) { return kill(static_cast<int>(process), 0) == 0; }

TEST(Child, TakesItsDescendantsAlong) {
    const Ending ending = call({}, [] { mark(start_daemon()); });
    ASSERT_EQ(ending.status, Status::ok);
    EXPECT_FALSE(exists(ending.mark));
}

TEST(Child, DiesWithItsParent) {
    const auto daemon = shared_with_children<std::atomic<int>>();
    const Ending ending = call({}, [&] {
        // As a subreaper, this child inherits the orphaned reaper and can wait for its work.
        prctl(PR_SET_CHILD_SUBREAPER, 1);
        if (const int parent = fork(); parent != 0) {
            while (*daemon == 0) sched_yield();
            kill(parent, SIGKILL);
            while (wait(nullptr) > 0) {
            }
            return mark(exists(*daemon) ? 1 : 0);
        }
        call({}, [&] {
            *daemon = start_daemon();
            pause();
        });
    });
    EXPECT_EQ(ending.status, Status::ok);
    EXPECT_EQ(ending.mark, 0);
}

TEST(Child, IsNotBlamedForTheProcessesOfItsOwnChild) {
    const auto start_too_many = [] {
        for (std::size_t i = 0; i <= most_processes; ++i) {
            if (fork() == 0) _exit(0);
        }
        pause();
    };
    const auto outer = call<std::string>({}, [&] { return call({}, start_too_many).message; });
    EXPECT_EQ(outer.value, "started more than 1000 processes");
}

TEST(Child, ACopyOfItReportsNothing) {
    std::vector<std::string> received;
    const auto work = [](const Report<std::string>& report) {
        if (fork() == 0) std::raise(SIGSEGV);
        if (fork() == 0) throw std::runtime_error("in a copy");
        if (fork() == 0) report("from a copy");
        while (wait(nullptr) > 0) {
        }
        report("from the original");
        _exit(3);
    };
    const Ending ending =
        call<std::string>({}, work, [&](const std::string& text) { received.push_back(text); });
    EXPECT_EQ(received, std::vector<std::string>{"from the original"});
    EXPECT_EQ(ending.message, "exited with code 3");
}

TEST(Pool, RunsWorkThatCallbacksAdd) {
    Pool pool(3);
    int sum = 0;
    const auto add = [&](const Result<int>& result) { sum += result.value.value_or(0); };
    const auto multiply = [&](const Result<int>& result) {
        pool.call<int>(
            {}, [result] { return 10 * result.value.value_or(0); }, add);
    };
    for (int i = 1; i <= 5; ++i)
        pool.call<int>(
            {}, [i] { return i; }, multiply);
    pool.finish();
    EXPECT_EQ(sum, 150);
}

}  // namespace
}  // namespace stringlab::sandbox
