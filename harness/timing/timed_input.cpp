#include "harness/timing/timed_input.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>

#ifdef __x86_64__
#include <cpuid.h>
#endif

namespace stringlab {
namespace {

constexpr std::size_t cache_line = 64;
constexpr std::size_t page = 4096;

/// The moved texts of a batch fit a second-level cache together, unless one alone does not.
constexpr std::size_t bytes_per_batch = std::size_t{128} << 10;
/// From one batch's offset to the next. It is odd, so that every alignment has its turn.
constexpr std::size_t offset_step = 1237;
/// A text that would lie at an unfair address is moved on in steps of this many bytes.
constexpr std::size_t adjustment = 4;

std::size_t bytes_to_page_boundary(const Byte* address) {
    const std::size_t in_page = reinterpret_cast<std::uintptr_t>(address) % page;
    return in_page == 0 ? 0 : page - in_page;
}

/// For a long block, `memcpy` would use non-temporal stores, which bypass the caches.
void copy_through_caches(Bytes from, Byte* to) {
    constexpr std::size_t piece = std::size_t{16} << 10;
    for (std::size_t at = 0; at < from.size(); at += piece) {
        std::memcpy(to + at, from.data() + at, std::min(piece, from.size() - at));
    }
}

/// Writes these bytes back to memory and drops them from every cache.
void flush_from_caches([[maybe_unused]] const Byte* first, [[maybe_unused]] const Byte* end) {
    first -= reinterpret_cast<std::uintptr_t>(first) % cache_line;
#if defined(__x86_64__)
    // clflush waits for each line, which takes some processors fifty times as long as clflushopt.
    static const bool has_clflushopt = [] {
        constexpr unsigned extended_features = 7;
        unsigned eax = 0;
        unsigned ebx = 0;
        unsigned ecx = 0;
        unsigned edx = 0;
        const bool known = __get_cpuid_count(extended_features, 0, &eax, &ebx, &ecx, &edx) != 0;
        return known && (ebx & bit_CLFLUSHOPT) != 0;
    }();
    for (const Byte* line = first; line < end; line += cache_line) {
        if (has_clflushopt) {
            asm volatile("clflushopt %0" : : "m"(*line) : "memory");
        } else {
            asm volatile("clflush %0" : : "m"(*line) : "memory");
        }
    }
    asm volatile("mfence" : : : "memory");
#elif defined(__aarch64__)
    for (const Byte* line = first; line < end; line += cache_line) {
        asm volatile("dc civac, %0" : : "r"(line) : "memory");
    }
    asm volatile("dsb sy" : : : "memory");
#endif
}

}  // namespace

TimedInput::TimedInput(const CellInput& input, TextPlacement placement, std::size_t slack)
    : placement_(placement),
      slack_(slack),
      texts_(input.texts()),
      trials_(input.trials()),
      block_({.slack = slack}, "input") {
    pack_strings();
    for (std::size_t trial = 0; trial < trials_.size(); ++trial) {
        const std::vector<Bytes>& records = texts_[trials_[trial].text];
        for (std::size_t record = 0; record < records.size(); ++record) {
            searches_.push_back({trial, record, records[record]});
        }
    }
    divide_into_batches();
}

void TimedInput::pack_strings() {
    const auto for_each_string = [&](auto visit) {
        for (std::vector<Bytes>& records : texts_) {
            for (Bytes& record : records) visit(record);
        }
        for (CellInput::Trial& trial : trials_) {
            for (Bytes& pattern : trial.query.patterns) visit(pattern);
        }
    };
    std::vector<Bytes> strings;
    for_each_string([&](Bytes& string) { strings.push_back(string); });
    std::vector<Bytes> copies(strings.size());
    // They start one cache line into a page, so that a text whose length is a power of two does
    // not end at a page boundary.
    block_.load(strings, {.edge = sandbox::Placement::Edge::start, .gap = cache_line}, copies);
    std::size_t next = 0;
    for_each_string([&](Bytes& string) { string = copies[next++]; });
}

void TimedInput::divide_into_batches() {
    std::size_t bytes = 0;
    std::size_t most_bytes = 0;
    for (std::size_t i = 0; i < searches_.size(); ++i) {
        const std::size_t room = moves_texts() ? room_for(searches_[i].text) : 0;
        const std::size_t trials =
            i == 0 ? 0 : searches_[i].trial - searches_[batches_.back().first].trial;
        const bool is_full = bytes + room > bytes_per_batch || trials == trials_per_batch;
        if (i == 0 || is_full) {
            batches_.push_back({i, i});
            bytes = 0;
        }
        ++batches_.back().end;
        bytes += room;
        most_bytes = std::max(most_bytes, bytes);
    }
    if (moves_texts()) arena_.resize(page + most_bytes);
}

/// Includes its slack, and the two steps that `adjusted_start` may take.
std::size_t TimedInput::room_for(Bytes text) const {
    return text.size() + 2 * slack_ + 2 * adjustment;
}

/// Where a text's leading slack may start, from `start` on. The text must not lie where the last
/// one did. Nor may it end just at a page boundary: a peer that reads a little past its text would
/// then have to copy it.
Byte* TimedInput::adjusted_start(Byte* start, std::size_t length) const {
    while (start + slack_ == last_place_ ||
           bytes_to_page_boundary(start + slack_ + length) < adjustment) {
        start += adjustment;
    }
    return start;
}

void TimedInput::place(Batch batch) {
    if (!moves_texts()) return;
    offset_ = (offset_ + offset_step) % page;
    Byte* const first = arena_.data() + offset_;
    Byte* next = first;
    for (Search& search : std::span(searches_).subspan(batch.first, batch.end - batch.first)) {
        const Bytes text = texts_[trials_[search.trial].text][search.record];
        next = adjusted_start(next, text.size());
        next = std::fill_n(next, slack_, 0);
        copy_through_caches(text, next);
        search.text = {next, text.size()};
        last_place_ = next;
        next = std::fill_n(next + text.size(), slack_, 0);
    }
    if (placement_ == TextPlacement::memory) flush_from_caches(first, next);
}

}  // namespace stringlab
