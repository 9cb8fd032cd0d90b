#include "harness/sandbox/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <cstring>
#include <system_error>
#include <utility>

#include "harness/sandbox/reaper.hpp"
#include "harness/sandbox/shared.hpp"

namespace stringlab::sandbox {
namespace {

[[noreturn]] void cannot_start(int error) {
    throw std::system_error(error, std::generic_category(), "cannot start a child process");
}

std::string died_of(int signal) {
    return fmt::format("died of signal {} ({})", signal, strsignal(signal));
}

Ending stray_access(const Slate& slate) {
    // Inside an input only a write can fault.
    const bool inside = slate.index >= 0 && static_cast<std::size_t>(slate.index) < slate.length;
    const char* verb = inside || slate.access == Slate::Access::write ? "wrote"
                       : slate.access == Slate::Access::read          ? "read"
                                                                      : "touched";
    return {inside ? Status::input_modified : Status::out_of_bounds,
            fmt::format("{} {}[{}]; its length is {}", verb, slate.label.data(), slate.index,
                        slate.length)};
}

}  // namespace

Process::Process(const Limits& limits, const Work& work)
    : slate_(shared_with_children<Slate>()), watch_(limits, *slate_) {
    std::fflush(nullptr);  // or the child would write our buffers once more
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) cannot_start(errno);
    try {
        reaper_ = start_reaper(*slate_, [&] {
            close(ends[0]);
            live_as_child(*slate_, ends[1], limits, work);
        });
    } catch (const std::system_error&) {
        for (const int end : ends) close(end);
        throw;
    }
    close(ends[1]);
    pipe_ = ends[0];
    fcntl(pipe_, F_SETFL, O_NONBLOCK);
}

Process::~Process() {
    if (reaper_ > 0) {
        ask_to_kill(reaper_);
        has_exited(reaper_, Wait::yes);
    }
    if (pipe_ >= 0) close(pipe_);
}

std::optional<Ending> Process::attend(const OnMessage& on_message) {
    receive(on_message);
    // The reaper holds the pipe open until it exits.
    if (!has_exited(reaper_, pipe_ < 0 ? Wait::yes : Wait::no)) {
        if (!passed_limit_) passed_limit_ = watch_.look(reaper_);
        if (passed_limit_ || damaged_) ask_to_kill(reaper_);
        return std::nullopt;
    }
    reaper_ = -1;
    if (slate_->fork_error != 0) cannot_start(slate_->fork_error);
    while (receive(on_message)) {
    }
    Ending result = ending();
    result.mark = slate_->mark;
    return result;
}

bool Process::receive(const OnMessage& on_message) {
    if (pipe_ < 0) return false;
    std::array<char, std::size_t{1} << 16> buffer;
    const ssize_t count = read(pipe_, buffer.data(), buffer.size());
    if (count == 0) close(std::exchange(pipe_, -1));
    if (count <= 0 || damaged_) return false;
    received_.append(buffer.data(), count);

    std::string_view rest = received_;
    for (std::uint64_t size = 0; rest.size() >= sizeof size;) {
        std::memcpy(&size, rest.data(), sizeof size);
        if (rest.size() - sizeof size < size) break;
        try {
            if (on_message) on_message(rest.substr(sizeof size, size));
        } catch (const DamagedValue&) {
            damaged_ = true;
            return false;
        }
        rest.remove_prefix(sizeof size + size);
    }
    received_.erase(0, received_.size() - rest.size());
    return true;
}

Ending Process::ending() const {
    if (damaged_) return {Status::crash, DamagedValue().what()};
    const Slate& slate = *slate_;
    switch (slate.outcome) {
        case Slate::Outcome::returned:
            if (received_.empty()) return {};
            return {Status::crash, DamagedValue().what()};
        case Slate::Outcome::threw:
            return {slate.thrown, slate.exception.data()};
        case Slate::Outcome::faulted:
            if (slate.near_input) return stray_access(slate);
            return {Status::crash, died_of(slate.signal)};
        case Slate::Outcome::out_of_memory:
            return watch_.out_of_memory();
        case Slate::Outcome::unknown:
            break;
    }
    if (passed_limit_) return *passed_limit_;
    const int status = slate.wait_status;
    if (WIFSIGNALED(status)) return {Status::crash, died_of(WTERMSIG(status))};
    return {Status::crash, fmt::format("exited with code {}", WEXITSTATUS(status))};
}

}  // namespace stringlab::sandbox
