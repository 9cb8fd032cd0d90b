#include "harness/sandbox/reaper.hpp"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <vector>

#include "harness/sandbox/process_tree.hpp"

namespace stringlab::sandbox {
namespace {

constexpr int kill_request = SIGTERM;

/// While a reaper runs, these signals take effect only once it has done its work.
constexpr std::array ending_signals{SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM};
std::array<struct sigaction, ending_signals.size()> actions_before;
/// A signal handler reads this, so it changes only while signals are blocked.
std::vector<int> running_reapers;

class BlockedSignals {
public:
    BlockedSignals() {
        sigset_t all;
        sigfillset(&all);
        sigprocmask(SIG_SETMASK, &all, &before_);
    }
    ~BlockedSignals() { unblock(); }
    BlockedSignals(const BlockedSignals&) = delete;
    BlockedSignals& operator=(const BlockedSignals&) = delete;

    void unblock() const { sigprocmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

void restore_signal_actions() {
    for (std::size_t i = 0; i < ending_signals.size(); ++i) {
        sigaction(ending_signals[i], &actions_before[i], nullptr);
    }
}

void on_ending_signal(int signal) {
    for (const int reaper : running_reapers) ask_to_kill(reaper);
    for (const int reaper : running_reapers) {
        siginfo_t unused{};
        waitid(P_PID, reaper, &unused, WEXITED | WNOWAIT);
    }
    restore_signal_actions();
    std::raise(signal);
}

void catch_ending_signals() {
    struct sigaction action {};
    action.sa_handler = on_ending_signal;
    sigfillset(&action.sa_mask);
    for (std::size_t i = 0; i < ending_signals.size(); ++i) {
        sigaction(ending_signals[i], nullptr, &actions_before[i]);
        const bool ignored = actions_before[i].sa_handler == SIG_IGN;  // as under nohup
        if (!ignored) sigaction(ending_signals[i], &action, nullptr);
    }
}

/// Kills a child and the process group that it may lead. Returns whether that was allowed.
bool kill_child(int child) {
    siginfo_t unused{};
    // The ids in /proc may be those of another namespace.
    if (waitid(P_PID, child, &unused, WEXITED | WNOHANG | WNOWAIT) != 0) return false;
    kill(-child, SIGKILL);
    return kill(child, SIGKILL) == 0;
}

/// Returns when the child has ended, which is left to be waited for, or is to be killed.
void await_the_end_of(int child) {
    sigset_t awaited;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, kill_request);
    while (sigwaitinfo(&awaited, nullptr) != kill_request) {
        for (;;) {
            siginfo_t ended{};
            waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT);
            if (ended.si_pid == child) return;
            if (ended.si_pid == 0) break;
            waitpid(ended.si_pid, nullptr, 0);
        }
    }
}

/// Each round orphans the next generation, which so becomes ours.
void kill_orphans() {
    while (waitpid(-1, nullptr, WNOHANG) >= 0) {
        std::vector<int> killed;
        for (const int orphan : children_of(getpid())) {
            if (kill_child(orphan)) killed.push_back(orphan);
        }
        if (killed.empty()) return;  // what is left has another user's rights
        for (const int orphan : killed) waitpid(orphan, nullptr, 0);
    }
}

[[noreturn]] void live_as_reaper(int parent, Slate& slate, const BlockedSignals& blocked,
                                 const std::function<void()>& live) {
    prctl(PR_SET_PDEATHSIG, kill_request);
    if (getppid() != parent) _exit(1);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    if (!running_reapers.empty()) restore_signal_actions();
    running_reapers.clear();

    const int reaper = getpid();
    const int child = fork();
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        if (getppid() != reaper) _exit(1);
        blocked.unblock();
        live();
        _exit(0);
    }
    if (child < 0) {
        slate.fork_error = errno;
        _exit(1);
    }
    setsid();
    prctl(PR_SET_NAME, "reaper");  // so that it also outlives `killall -9 stringlab`
    slate.child = child;
    await_the_end_of(child);
    kill_child(child);
    waitpid(child, &slate.wait_status, 0);
    kill_orphans();
    _exit(0);
}

}  // namespace

int start_reaper(Slate& slate, const std::function<void()>& live) {
    std::signal(SIGCHLD, SIG_DFL);  // if it is ignored, no child can be waited for
    const BlockedSignals blocked;
    const int parent = getpid();
    const int reaper = fork();
    if (reaper == 0) live_as_reaper(parent, slate, blocked, live);
    if (reaper < 0) {
        throw std::system_error(errno, std::generic_category(), "cannot start a child process");
    }
    if (running_reapers.empty()) catch_ending_signals();
    running_reapers.push_back(reaper);
    return reaper;
}

void ask_to_kill(int reaper) {
    kill(reaper, kill_request);
    kill(reaper, SIGCONT);  // in case it was stopped
}

bool has_exited(int reaper, Wait wait) {
    siginfo_t ended{};
    const int options = WEXITED | WNOWAIT | (wait == Wait::yes ? 0 : WNOHANG);
    int failed = 0;
    do {
        failed = waitid(P_PID, reaper, &ended, options);
    } while (failed != 0 && errno == EINTR);
    if (failed == 0 && ended.si_pid == 0) return false;

    const BlockedSignals blocked;
    waitpid(reaper, nullptr, WNOHANG);
    std::erase(running_reapers, reaper);
    if (running_reapers.empty()) restore_signal_actions();
    return true;
}

}  // namespace stringlab::sandbox
