#include "algorithms/edit/tuned/descent.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <algorithm>
#include <cmath>
#include <cstring>

#include "algorithms/edit/tuned/thresholds.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::edit::tuned {

using std::ptrdiff_t;

Descent::Descent(Metric metric, Bytes longer, Bytes shorter)
    : metric_(metric), rows_(longer), columns_(shorter) {
    const std::size_t scratch = Strip::scratch_for(shorter.size());
    const std::size_t drops = (shorter.size() + Strip::margin) / sizeof(std::uint32_t) + 1;
    if (scratch + drops > little_room_.size()) {
        much_room_ = std::make_unique_for_overwrite<std::uint32_t[]>(scratch + drops);
        scratch_ = much_room_.get();
    }
    drops_ = reinterpret_cast<Byte*>(scratch_ + scratch);
}

std::size_t Descent::distance(std::size_t guess, bool keep) {
    const ptrdiff_t m = std::ssize(rows_);
    const ptrdiff_t n = std::ssize(columns_);
    const std::size_t most = metric_ == Metric::edit ? m : m + n;
    Goal goal{m, n, static_cast<ptrdiff_t>(std::clamp<std::size_t>(guess, m - n, most))};
    if (m <= height_) goal.cost = static_cast<ptrdiff_t>(most);  // a bound would save nothing
    for (bool first_try = true;; first_try = false) {
        Row row = top_row();
        kept_.clear();
        kept_drops_.clear();
        const ptrdiff_t interval = keep ? rows_between_kept(row, goal) : 0;
        for (ptrdiff_t review = height_; row.i < m && trim(row, goal);) {
            if (keep && row.i % interval == 0) push(row);
            descend(row, goal);
            if (first_try && row.i >= review && row.i + height_ < m) {
                goal.cost = std::min(goal.cost, likely_most(row));
                review = row.i + row.i / 4;
            }
        }
        if (row.i == m) {
            if (row.at_last <= goal.cost) return row.at_last;
            goal.cost = row.at_last;  // the cost of a real path
            continue;
        }
        // Errors are not spread evenly. The bound grows geometrically, but not wildly.
        const ptrdiff_t beyond = row.at_first - (m - n);
        const ptrdiff_t rest = (likely_most(row) - row.at_first) * 3 / 2;
        const ptrdiff_t least = first_try ? beyond / thresholds::first_growth_divisor : beyond;
        goal.cost = row.at_first + std::clamp(rest, least, thresholds::most_growth * beyond);
    }
}

Descent::Traced Descent::resume(const Goal& goal) {
    Row row = pop_above(goal.i);
    trim(row, goal);
    const ptrdiff_t start = row.i;
    const ptrdiff_t interval = rows_between_kept(row, goal);
    while (goal.i - row.i > height_) {
        if ((row.i - start) % interval == 0) push(row);
        descend(row, goal);
        trim(row, goal);
    }
    const ptrdiff_t steps = goal.j - row.first + ptrdiff_t{Strip::margin};
    if (steps > trace_room_) {
        trace_room_ = steps + steps / 4;
        trace_ = std::make_unique_for_overwrite<TracedStep[]>(trace_room_);
    }
    const ptrdiff_t top = row.i;
    descend(row, goal, trace_.get());
    return {.top = top, .left = row.first, .cost = row.at_last, .steps = trace_.get()};
}

double Descent::cycles(std::size_t longer, std::size_t shorter, std::size_t distance) {
    constexpr std::size_t height = TracedStep::most_lanes * word_bits;
    const std::size_t strips = (longer + height - 1) / height;
    const std::size_t width =
        std::min(shorter, height + distance * thresholds::eighths_of_a_column_per_edit / 8);
    return static_cast<double>(strips) *
           static_cast<double>(thresholds::strip_cycles +
                               thresholds::strip_cycles_per_column * width);
}

Descent::Row Descent::top_row() {
    const ptrdiff_t n = std::ssize(columns_);
    std::memset(drops_, 0, n);
    return {.i = 0, .first = 0, .last = n, .at_first = 0, .at_last = n};
}

/// Drops most of the cells that cannot reach the goal within its cost. Value and distance from the
/// goal's diagonal together never fall away from that diagonal, and change by 2 a column at most.
/// Returns false, with `first` on that diagonal, if no cell can.
bool Descent::trim(Row& row, const Goal& goal) const {
    if (row.last > goal.j) {
        row.at_last -= rise(goal.j, row.last);
        row.last = goal.j;
    }
    const ptrdiff_t diagonal = goal.j - (goal.i - row.i);
    const ptrdiff_t pivot = std::clamp(diagonal, row.first, row.last);
    const auto useless = [&](ptrdiff_t j, ptrdiff_t value) {
        return (value + std::abs(j - diagonal) - goal.cost + 1) / 2;
    };
    while (row.first < pivot && useless(row.first, row.at_first) >= thresholds::fewest_trimmed) {
        const ptrdiff_t next = std::min(pivot, row.first + useless(row.first, row.at_first));
        row.at_first += rise(row.first, next);
        row.first = next;
    }
    if (row.first == pivot && useless(row.first, row.at_first) > 0) return false;
    while (row.last > pivot && useless(row.last, row.at_last) >= thresholds::fewest_trimmed) {
        const ptrdiff_t next = std::max(pivot, row.last - useless(row.last, row.at_last));
        row.at_last -= rise(next, row.last);
        row.last = next;
    }
    return true;
}

/// No diagonal falls, so none that was dropped is needed again.
void Descent::descend(Row& row, const Goal& goal, TracedStep* trace) {
    const ptrdiff_t rows = std::min(height_, goal.i - row.i);
    const ptrdiff_t added = std::min(rows, goal.j - row.last);
    std::memset(drops_ + row.last, 0, added + Strip::margin);
    row.last += added;
    const Strip strip{.rows = rows_.subspan(row.i, rows),
                      .columns = columns_.subspan(row.first, row.last - row.first),
                      .drops = drops_ + row.first,
                      .scratch = scratch_,
                      .trace = trace};
    row.at_last += added + fill_strip(metric_, strip);
    row.at_first += rows;
    row.i += rows;
}

/// The present row's cell in one column less that in an earlier one.
ptrdiff_t Descent::rise(ptrdiff_t from, ptrdiff_t to) const {
    constexpr ptrdiff_t word = sizeof(Word);
    ptrdiff_t sum = to - from;
    for (; from + word <= to; from += word) {
        const Word drops = word_at(drops_ + from);
        sum -= static_cast<ptrdiff_t>((drops * 0x0101010101010101) >> 56);  // the sum of its bytes
    }
    for (; from < to; ++from) sum -= drops_[from];
    return sum;
}

/// The distance if errors are as dense below the row as above it, and room for chance.
ptrdiff_t Descent::likely_most(const Row& row) const {
    const ptrdiff_t excess = std::ssize(rows_) - std::ssize(columns_);
    const ptrdiff_t j = row.i - excess;  // on the last cell's diagonal
    if (j <= 0) return std::ssize(rows_) + std::ssize(columns_);
    const ptrdiff_t so_far = row.at_first + rise(row.first, j);
    // Some of the gaps that the excess needs hide errors.
    const double errors = static_cast<double>(so_far) - static_cast<double>(excess) / 2;
    const double ahead = static_cast<double>(std::ssize(columns_) - j) / static_cast<double>(j);
    const double rest =
        (thresholds::factor_on_seen_errors * errors +
         thresholds::deviations_of_seen_errors * std::sqrt(errors + thresholds::prior_errors)) *
        ahead;
    const double most = static_cast<double>(rows_.size() + columns_.size());
    const double with_chance =
        rest + thresholds::deviations_of_coming_errors * std::sqrt(rest) + thresholds::spare_errors;
    return so_far + static_cast<ptrdiff_t>(std::min(with_chance, most));
}

/// The next goal is near one of the rows that are kept, which makes the second descent narrow.
ptrdiff_t Descent::rows_between_kept(const Row& row, const Goal& goal) const {
    const ptrdiff_t width = std::min(goal.cost, row.last - row.first + goal.i - row.i) + height_;
    const ptrdiff_t kept =
        std::max<ptrdiff_t>(thresholds::fewest_kept_rows, thresholds::kept_bytes / width);
    return ((goal.i - row.i) / (kept * height_) + 1) * height_;
}

void Descent::push(const Row& row) {
    kept_.push_back(row);
    kept_drops_.insert(kept_drops_.end(), drops_ + row.first, drops_ + row.last);
}

Descent::Row Descent::pop_above(ptrdiff_t i) {
    while (!kept_.empty()) {
        const Row row = kept_.back();
        const auto drops = kept_drops_.end() - (row.last - row.first);
        if (row.i < i) std::copy(drops, kept_drops_.end(), drops_ + row.first);
        kept_drops_.erase(drops, kept_drops_.end());
        kept_.pop_back();
        if (row.i < i) return row;
    }
    return top_row();
}

}  // namespace stringlab::edit::tuned

#endif
