#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace stringlab {

/// The answer to any problem. The problem's `AnswerShape` says what the numbers mean.
struct Answer {
    std::vector<std::uint64_t> numbers;  ///< tuples, one after the other
    std::string cigar;                   ///< alignments only
    /// Set, in place of `numbers`, by an algorithm that only counts its matches.
    std::optional<std::uint64_t> count;

    void clear() {
        numbers.clear();
        cigar.clear();
        count.reset();
    }
    bool operator==(const Answer&) const = default;
};

/// Where a search reports its matches: `found(start)`, `found(end, distance)` and so on.
class Found {
public:
    explicit Found(Answer& answer) : numbers_(&answer.numbers) {}

    void operator()(std::uint64_t first) const { numbers_->push_back(first); }
    void operator()(std::uint64_t first, std::uint64_t second) const {
        numbers_->push_back(first);
        numbers_->push_back(second);
    }

private:
    std::vector<std::uint64_t>* numbers_;
};

/// What a best-match search returns.
struct Interval {
    std::size_t start = 0;
    std::size_t end = 0;
    std::uint64_t distance = 0;
};

/// What an alignment method returns. The CIGAR is run-length encoded, as in `2=1X3I`.
struct Alignment {
    std::uint64_t cost = 0;
    std::string cigar;
};

/// Turns what an algorithm returns into its answer. A problem with a result type of its own adds an
/// overload beside that type. A negative number is stored as its two's complement.
inline void store(std::uint64_t number, Answer& answer) { answer.numbers.push_back(number); }

template <std::integral Number>
void store(const std::vector<Number>& numbers, Answer& answer) {
    answer.numbers.assign(numbers.begin(), numbers.end());
}

inline void store(const Interval& interval, Answer& answer) {
    answer.numbers.assign({interval.start, interval.end, interval.distance});
}

inline void store(Alignment alignment, Answer& answer) {
    answer.numbers.push_back(alignment.cost);
    answer.cigar = std::move(alignment.cigar);
}

}  // namespace stringlab
