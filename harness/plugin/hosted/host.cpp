#include "harness/plugin/hosted/host.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <system_error>
#include <utility>

#include "harness/sandbox/child.hpp"

namespace stringlab::plugin {
namespace {

void append_value(const Value& value, std::vector<std::uint64_t>& words) {
    words.insert(words.end(),
                 {static_cast<std::uint64_t>(value.type), static_cast<std::uint64_t>(value.number),
                  value.name.size(), value.text.size(), value.items.size()});
    for (const Byte byte : as_bytes(value.name)) words.push_back(byte);
    for (const Byte byte : as_bytes(value.text)) words.push_back(byte);
    for (const Value& item : value.items) append_value(item, words);
}

std::uint64_t not_at_default(const Described& described, const Parameters& parameters) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < described.size(); ++i) {
        if (!described[i]->is_default(parameters)) bits |= std::uint64_t{1} << i;
    }
    return bits;
}

std::string request_of(std::uint64_t flags, const Described& described, const Query& query,
                       Bytes text) {
    std::vector<std::uint64_t> own;
    append_value(own_values(described, query), own);
    const Costs& costs = query.costs;
    std::vector<std::uint64_t> words{0,
                                     flags,
                                     query.k,
                                     query.q,
                                     query.syntax == Syntax::prosite,
                                     costs.replace,
                                     costs.insert,
                                     costs.remove,
                                     costs.exceptions.size(),
                                     query.patterns.size(),
                                     text.size(),
                                     not_at_default(described, query),
                                     own.size()};
    for (const auto& [from, to, cost] : costs.exceptions) {
        words.insert(words.end(), {from ? *from + 1U : 0, to ? *to + 1U : 0, cost});
    }
    words.insert(words.end(), own.begin(), own.end());
    for (const Bytes pattern : query.patterns) words.push_back(pattern.size());
    std::string request(reinterpret_cast<const char*>(words.data()),
                        words.size() * sizeof words[0]);
    for (const Bytes pattern : query.patterns) request += as_chars(pattern);
    request += as_chars(text);
    const std::uint64_t size = request.size() - sizeof size;
    std::memcpy(request.data(), &size, sizeof size);
    return request;
}

std::string end_of_file(int descriptor) {
    const off_t size = lseek(descriptor, 0, SEEK_END);
    std::string text(std::clamp<off_t>(size, 0, 1 << 16), '\0');
    text.resize(
        std::max<ssize_t>(0, pread(descriptor, text.data(), text.size(), size - std::ssize(text))));
    return text;
}

}  // namespace

Host::Host(const Launch& what) : generation_(sandbox::generation()) {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot start a plug-in's host");
    }
    channel_ = ends[0];
    // A process that the plug-in has forked keeps the channel open after the host's death, so a
    // wait for the channel must be interrupted to look for that.
    constexpr timeval patience{.tv_usec = 50'000};
    for (const int option : {SO_RCVTIMEO, SO_SNDTIMEO}) {
        setsockopt(channel_, SOL_SOCKET, option, &patience, sizeof patience);
    }
    if (what.sanitized) errors_ = memfd_create("errors", MFD_CLOEXEC);
    process_ = launch(what, {.errors = errors_, .channel = ends[1]});
    close(ends[1]);
}

Host::~Host() {
    if (serves()) {
        const sandbox::StartUp as_long_to_end;
        shutdown(channel_, SHUT_RDWR);
        waitpid(process_, nullptr, 0);
        sandbox::charge_for(0);
    }
    close(channel_);
    if (errors_ >= 0) close(errors_);
}

bool Host::serves() const { return process_ > 0 && generation_ == sandbox::generation(); }

Reply Host::greeting() {
    sandbox::charge_for(process_);
    Answer none;
    return receive(none);
}

Reply Host::ask(std::uint64_t flags, const Described& described, const Query& query, Bytes text,
                Answer& answer) {
    sandbox::charge_for(process_);
    const std::string request = request_of(flags, described, query, text);
    for (std::string_view rest = request; !rest.empty();) {
        const ssize_t sent = ::send(channel_, rest.data(), rest.size(), MSG_NOSIGNAL);
        if (sent < 0 && !may_retry()) ended();
        if (sent > 0) rest.remove_prefix(sent);
    }
    return receive(answer);
}

Reply Host::receive(Answer& answer) {
    std::array<std::uint64_t, 8> words{};
    receive(words.data(), sizeof words);
    const auto [kind, time, reads, count, numbers, traced, text, source] = words;
    Reply reply{static_cast<Reply::Kind>(kind), std::chrono::nanoseconds(time), reads};
    const auto fill = [&](auto& part, std::size_t length) {
        part.resize(length);
        receive(part.data(), length * sizeof part[0]);
    };
    fill(answer.numbers, numbers);
    fill(reply.trace, traced);
    fill(reply.text, text);
    fill(reply.source, source);
    if (reply.kind != Reply::Kind::answered) return reply;
    if (count > 0) answer.count = count - 1;
    answer.cigar = reply.text;
    return reply;
}

void Host::receive(void* to, std::size_t size) {
    for (auto* next = static_cast<char*>(to); size > 0;) {
        const ssize_t count = recv(channel_, next, size, 0);
        if (count == 0 || (count < 0 && !may_retry())) ended();
        if (count < 0) continue;
        next += count;
        size -= count;
    }
}

bool Host::may_retry() const {
    if (errno != EAGAIN) return errno == EINTR;
    siginfo_t death{};
    return waitid(P_PID, process_, &death, WEXITED | WNOHANG | WNOWAIT) == 0 && death.si_pid == 0;
}

void Host::ended() {
    int status = 0;
    waitpid(std::exchange(process_, -1), &status, 0);
    sandbox::charge_for(0);
    throw HostEnded{WIFSIGNALED(status) ? fmt::format("died of signal {} ({})", WTERMSIG(status),
                                                      strsignal(WTERMSIG(status)))
                                        : fmt::format("exited with code {}", WEXITSTATUS(status)),
                    errors_ >= 0 ? end_of_file(errors_) : ""};
}

}  // namespace stringlab::plugin
