#pragma once

#include <bit>
#include <vector>

#include "algorithms/regex/tuned/stream_kernel.hpp"

namespace stringlab::regex::tuned {

/// A program with the memory for its streams. It finds the ends of matches a window at a time.
class StreamRunner {
public:
    /// Up to 64 ends: `first + i` for each bit i. `bits` may be 0.
    struct Ends {
        std::size_t first;
        Word bits;
    };

    /// The expression must be much shorter than a window, or have a loop. With a loop, the runs
    /// must follow each other from the start of the text to its end.
    explicit StreamRunner(const Expression& expression);

    const StreamProgram& program() const { return program_; }
    std::size_t longest() const { return longest_; }

    /// Finds the ends in [from, to), or in as much of that as one window holds; to ≤ n + 1.
    /// Returns how far it came. `ends` holds them until the next call.
    std::size_t run(Bytes text, std::size_t from, std::size_t to);
    std::span<const Ends> ends() const { return {ends_.data(), count_}; }

private:
    /// A stream lies one cache line into its room.
    struct alignas(64) Room {
        std::array<Word, stream_spacing> words;
    };

    Word* stream(Stream id) { return rooms_[id].words.data() + stream_spacing - window_words; }

    StreamProgram program_;
    std::size_t longest_;
    std::vector<Room> rooms_;
    std::vector<Word> carries_;
    std::array<Ends, window_words> ends_{};
    std::size_t count_ = 0;
};

}  // namespace stringlab::regex::tuned
