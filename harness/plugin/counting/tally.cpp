#include "harness/plugin/counting/tally.hpp"

#include <algorithm>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/trace.hpp"
#include "harness/plugin/counting/copy_detector.hpp"

namespace stringlab::plugin {
namespace {

/// The state of the `ReadTally` that is alive.
struct Tally {
    Bytes text;
    Trace* trace = nullptr;
    std::uint64_t reads = 0;
    bool made_system_call = false;
    CopyDetector copies;
};

Tally tally;

/// Counts the part of these bytes that lies in the text. Returns whether there is such a part.
bool count_reads(const void* address, std::size_t size) {
    const auto text = reinterpret_cast<std::uintptr_t>(tally.text.data());
    const auto start = reinterpret_cast<std::uintptr_t>(address);
    const std::uintptr_t first = std::max(start, text);
    const std::uintptr_t end = std::min(start + size, text + tally.text.size());
    if (first >= end) return false;
    const TextRange read{.at = first - text, .length = end - first};
    tally.reads += read.length;
    tally.copies.text_was_read(read);
    if (tally.trace != nullptr) {
        tally.trace->step(reads_log, {{"at", read.at}, {"length", read.length}});
    }
    return true;
}

}  // namespace

void seen::load(const void* address, std::size_t size) {
    if (count_reads(address, size)) {
        tally.copies.text_was_loaded(size);
    } else {
        tally.copies.other_memory_was_read(address, size, CopyDetector::Access::as_one_word);
    }
}

void seen::scan(const void* address, std::size_t size) {
    if (count_reads(address, size)) return;
    tally.copies.other_memory_was_read(address, size, CopyDetector::Access::byte_by_byte);
}

void seen::store(const void* address, std::size_t size) {
    tally.copies.before_store(address, size);
}

void seen::copy(const void* to, const void* from, std::size_t size) {
    if (count_reads(from, size)) {
        tally.copies.before_memcpy_of_text(to, from, size);
    } else {
        tally.copies.before_other_memcpy(from, size);
    }
}

void seen::system_call() { tally.made_system_call = true; }

ReadTally::ReadTally(Bytes text, Trace* trace) {
    tally = {.text = text, .trace = trace, .copies = CopyDetector(text)};
}

ReadTally::~ReadTally() {
    tally.text = {};
    tally.copies.stop();
}

std::uint64_t ReadTally::reads() const {
    if (tally.copies.found_copy()) {
        throw Uncounted("it copies the text, and reads of a copy are not seen");
    }
    if (tally.made_system_call) {
        throw Uncounted("it calls syscall, and the kernel's reads are not seen");
    }
    return tally.reads;
}

}  // namespace stringlab::plugin
