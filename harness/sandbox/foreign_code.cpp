#include "harness/sandbox/foreign_code.hpp"

#include <fmt/format.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <csignal>
#include <new>

#include "harness/sandbox/fault.hpp"
#include "harness/sandbox/process_tree.hpp"

namespace stringlab::sandbox {
namespace {

const bool true_outside_children = true;
bool* flag_that_forks_clear = nullptr;

}  // namespace

const volatile bool* is_original = &true_outside_children;

void leave_process_group() {
    std::signal(SIGTTOU, SIG_IGN);  // a terminal may stop a background group that prints
    setpgid(0, 0);
}

void check_processes_left() {
    constexpr std::size_t most_left = most_processes / 2;
    if (descendants_of(getppid(), most_left).count <= most_left) return;
    throw Fault(Status::crash, fmt::format("left more than {} processes behind", most_left));
}

void become_original() {
    if (flag_that_forks_clear == nullptr) {
        void* page =
            mmap(nullptr, sizeof(bool), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (page == MAP_FAILED) throw std::bad_alloc();
        flag_that_forks_clear = static_cast<bool*>(page);
        // The kernel also sees a fork that bypasses the C library, but not every kernel can do
        // this.
        if (madvise(page, sizeof(bool), MADV_WIPEONFORK) != 0) {
            pthread_atfork(nullptr, nullptr, [] { *flag_that_forks_clear = false; });
        }
    }
    *flag_that_forks_clear = true;
    is_original = flag_that_forks_clear;
}

void end_copy() { _exit(0); }

}  // namespace stringlab::sandbox
