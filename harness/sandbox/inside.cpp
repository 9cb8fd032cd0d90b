#include "harness/sandbox/inside.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <ucontext.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <new>
#include <stdexcept>

#include "harness/sandbox/fault.hpp"
#include "harness/sandbox/foreign_code.hpp"
#include "harness/sandbox/guarded_block.hpp"
#include "harness/sandbox/process_tree.hpp"

namespace stringlab::sandbox {
namespace {

Slate outside_any_child;
Slate* own_slate = &outside_any_child;
int own_pipe = -1;
unsigned own_generation = 0;

template <std::size_t size>
void copy_text(const char* text, std::array<char, size>& to) {
    for (std::size_t i = 0; i + 1 < size && text[i] != '\0'; ++i) to[i] = text[i];
}

Slate::Access access_of([[maybe_unused]] const void* context) {
#if defined(__x86_64__)
    const auto code = static_cast<const ucontext_t*>(context)->uc_mcontext.gregs[REG_ERR];
    return (code & 2) != 0 ? Slate::Access::write : Slate::Access::read;
#else
    return Slate::Access::unknown;
#endif
}

void on_fault(int signal, siginfo_t* info, void* context) {
    if (!*is_original) {  // a process that foreign code forked dies as it would without us
        std::signal(signal, SIG_DFL);
        std::raise(signal);
        return;
    }
    Slate& slate = *own_slate;
    slate.outcome = Slate::Outcome::faulted;
    slate.signal = signal;
    if (const auto place = GuardedBlock::locate(info->si_addr)) {
        slate.near_input = true;
        slate.access = access_of(context);
        copy_text(place->label, slate.label);
        slate.index = place->index;
        slate.length = place->length;
    } else if (errno == ENOMEM) {  // C code that used what malloc refused
        slate.outcome = Slate::Outcome::out_of_memory;
    }
    _exit(1);
}

void catch_faults() {
    // A stack of its own lets the handler run after endless recursion too.
    static std::array<char, std::size_t{1} << 16> handler_stack;
    const stack_t stack{.ss_sp = handler_stack.data(), .ss_size = handler_stack.size()};
    sigaltstack(&stack, nullptr);
    struct sigaction action {};
    action.sa_sigaction = on_fault;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK;
    sigaction(SIGSEGV, &action, nullptr);
    sigaction(SIGBUS, &action, nullptr);
}

void lower_limit(decltype(RLIMIT_DATA) resource, rlim_t value) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = std::min(value, limit.rlim_max);
    setrlimit(resource, &limit);
}

void set_limits([[maybe_unused]] const Limits& limits) {
    lower_limit(RLIMIT_CORE, 0);
#ifndef STRINGLAB_SANITIZED  // the sanitizer maps terabytes; there the parent's watch must do
    if (limits.memory > 0) {
        lower_limit(RLIMIT_DATA, memory_of(getpid(), Memory::data) + limits.memory);
    }
#endif
}

void redirect_streams(bool silent) {
    const int nothing = open("/dev/null", O_RDWR);
    dup2(nothing, STDIN_FILENO);
    if (silent) dup2(nothing, STDERR_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    if (nothing > STDERR_FILENO) close(nothing);
}

void write_all(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = write(own_pipe, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) _exit(1);
        if (written > 0) bytes.remove_prefix(written);
    }
}

}  // namespace

void Pool::send(std::string_view message) {
    end_if_copy();
    const std::uint64_t size = message.size();
    write_all({reinterpret_cast<const char*>(&size), sizeof size});
    write_all(message);
}

void renew() {
    std::atomic<std::uint64_t>& renewals = own_slate->renewals;
    renewals.store(renewals.load(std::memory_order_relaxed) + 1, std::memory_order_release);
}

void renew(double seconds) {
    renew();  // first, so that a shorter limit never meets the time spent under a longer one
    own_slate->seconds.store(seconds, std::memory_order_release);
}

void mark(std::uint64_t value) {
    own_slate->mark.store(value, std::memory_order_relaxed);
    renew();
}

double time_limit() { return own_slate->seconds; }

void charge_for(int process) { own_slate->helper.store(process, std::memory_order_relaxed); }

double seconds_charged() {
    const int helper = own_slate->helper;
    const double helpers = helper != 0 ? processor_seconds(helper) : 0;
    return processor_seconds(getpid()) + helpers + own_slate->seconds_asleep;
}

Supervising::Supervising() : before_(own_slate->supervising.exchange(true)) { renew(); }

Supervising::~Supervising() {
    renew();
    own_slate->supervising = before_;
}

unsigned generation() { return own_generation; }

void live_as_child(Slate& slate, int pipe, const Limits& limits, const Work& work) {
    if (own_pipe >= 0) close(own_pipe);
    own_pipe = pipe;
    own_slate = &slate;
    ++own_generation;
    try {
        become_original();
        redirect_streams(limits.silent);
        catch_faults();
        set_limits(limits);
        errno = 0;
        call_foreign(work);
        slate.outcome = Slate::Outcome::returned;
    } catch (const std::bad_alloc&) {
        slate.outcome = Slate::Outcome::out_of_memory;
    } catch (const Fault& fault) {
        slate.outcome = Slate::Outcome::threw;
        slate.thrown = fault.status;
        copy_text(fault.with_source().c_str(), slate.exception);
    } catch (const std::exception& error) {
        slate.outcome = Slate::Outcome::threw;
        copy_text(error.what(), slate.exception);
    } catch (...) {
        slate.outcome = Slate::Outcome::threw;
        copy_text("an exception of unknown type", slate.exception);
    }
    std::fflush(stdout);
    _exit(0);
}

}  // namespace stringlab::sandbox
