#pragma once

#include <cstdint>
#include <cstdio>
#include <deque>
#include <memory>

namespace stringlab::tools {

struct Match {
    std::uint64_t start = 0;
    std::uint64_t end = 0;
    std::uint64_t expression = 0;  ///< the first of those that match
};

/// Matches that wait to be decided. There may be one for each symbol of a record, so only both ends
/// of the queue are in memory, and its middle is in a temporary file. Throws std::system_error if
/// that cannot be written.
class MatchQueue {
public:
    bool empty() const { return head_.empty() && first_block_ == end_block_ && tail_.empty(); }

    const Match& front() { return front_part().front(); }
    const Match& back() { return back_part().back(); }
    void pop_front() { front_part().pop_front(); }
    void pop_back() { back_part().pop_back(); }

    void push_back(const Match& match) {
        tail_.push_back(match);
        // A block stays behind, so that pushing and popping in turn do not go to the file each
        // time.
        if (tail_.size() == 2 * matches_per_block) store_block();
    }

private:
    static constexpr std::size_t matches_per_block = std::size_t{1} << 16;

    std::deque<Match>& front_part() {
        if (first_block_ < end_block_ && head_.empty()) load_block(first_block_++, head_);
        return head_.empty() ? tail_ : head_;
    }

    std::deque<Match>& back_part() {
        if (first_block_ < end_block_ && tail_.empty()) load_block(--end_block_, tail_);
        return tail_.empty() ? head_ : tail_;
    }

    void store_block();
    void load_block(std::uint64_t block, std::deque<Match>& part);

    std::deque<Match> head_;  ///< before the blocks in the file
    std::deque<Match> tail_;  ///< after them
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, nullptr};
    std::uint64_t first_block_ = 0;
    std::uint64_t end_block_ = 0;
};

}  // namespace stringlab::tools
