#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

#include "algorithms/core/answer.hpp"
#include "algorithms/core/case.hpp"
#include "harness/plugin/build/tool.hpp"
#include "harness/plugin/own_values.hpp"

/// A host is a program that runs a plug-in and talks to us over a socket, in 64-bit words.
///
/// A request: its size in bytes; flags; k, q, prosite, the three costs and the number of exceptions
/// to them; z and n; a bit for each of the problem's parameters that is not at its default; the
/// number of words in the record of its own parameters; three words an exception (from + 1, to + 1,
/// cost); that record; z lengths; the patterns' bytes and the text's.
///
/// A value, such as that record: its kind, its number, and the lengths of its name, its text and
/// its items; the name and the text, one byte a word; then each item as a value.
///
/// A reply: status, nanoseconds, reads, count + 1, and the lengths of the four parts that follow:
/// the answer's numbers, the trace's, a text and a source. A host greets with a reply.
namespace stringlab::plugin {

struct Reply {
    enum class Kind { answered, declined, failed, uncounted };

    Kind kind = Kind::answered;
    std::chrono::nanoseconds time{};
    std::uint64_t reads = 0;
    std::vector<std::uint64_t> trace;  ///< `at` and `length` for each read
    std::string text;                  ///< a CIGAR, or a message
    std::string source;
};

/// The host has died.
struct HostEnded {
    std::string how;     ///< as in "exited with code 3"
    std::string errors;  ///< the end of what a sanitized host printed
};

class Host {
public:
    enum Flags : std::uint64_t { fresh_query = 1, count = 2, trace = 4 };

    /// Make it in a sandbox's child, which is charged for it.
    explicit Host(const Launch& what);
    /// Lets it write its records.
    ~Host();
    Host(const Host&) = delete;
    Host& operator=(const Host&) = delete;

    /// These throw HostEnded.
    Reply greeting();
    Reply ask(std::uint64_t flags, const Described& described, const Query& query, Bytes text,
              Answer& answer);

    /// False after its end, and in a child of the process that made it.
    bool serves() const;

private:
    Reply receive(Answer& answer);
    void receive(void* to, std::size_t size);
    /// After a failed transfer: it was only interrupted, and the host is alive.
    bool may_retry() const;
    [[noreturn]] void ended();

    int process_ = -1;
    int channel_ = -1;
    int errors_ = -1;
    unsigned generation_;
};

}  // namespace stringlab::plugin
