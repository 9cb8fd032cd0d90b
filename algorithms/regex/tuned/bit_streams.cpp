#include "algorithms/regex/tuned/bit_streams.hpp"

#include <algorithm>
#include <bit>

#include "algorithms/regex/tuned/rare_classes.hpp"
#include "algorithms/regex/tuned/thresholds.hpp"
#include "algorithms/wildcard/tuned/position_scan.hpp"

namespace stringlab::regex::tuned {
namespace {

/// More than `most_parts` for a loop over anything but a class.
std::size_t written_out_size(const Expression& expression) {
    std::size_t size = 0;
    for (const Expression& part : expression.parts) size += written_out_size(part);
    if (expression.kind == Expression::Kind::repeat) {
        const bool class_loop = expression.most == unbounded &&
                                expression.parts.front().kind == Expression::Kind::symbol;
        size *= class_loop
                    ? expression.least + 1
                    : std::clamp<std::size_t>(expression.most, 1, thresholds::most_parts + 1);
    }
    return std::clamp<std::size_t>(size, 1, thresholds::most_parts + 1);
}

}  // namespace

bool BitStreams::fits(const Expression& expression) {
    return has_stream_kernel() && written_out_size(expression) <= thresholds::most_parts &&
           extent_of(expression).shortest > 0;
}

BitStreams::BitStreams(Expression expression, const FixedRun& run)
    : expression_(std::move(expression)),
      least_behind_run_(run.least_behind),
      most_behind_run_(run.most_behind),
      whole_(expression_) {
    if (run.telling) run_.emplace(run.positions);
}

void BitStreams::search(Bytes text, Found found) const {
    search(text, [found](std::span<const std::uint64_t> ends) {
        for (const std::uint64_t end : ends) found(end);
    });
}

void BitStreams::search(Bytes text, const Report& report) const {
    const std::size_t last = text.size() + 1;
    std::size_t from = run_ ? search_around_run(text, report) : 1;
    if (from == last) return;
    std::optional<Expression> rare;
    if (text.size() >= thresholds::shortest_text_to_sample && longest() != unbounded) {
        rare = rare_classes_of(expression_, Sample(text));
    }
    if (!rare) return run_whole(text, from, last, report);

    StreamRunner filter(*rare);
    const std::size_t most_checks =
        window_words / (words_for(longest()) + thresholds::words_to_start);
    while (from < last) {
        const std::size_t to = filter.run(text, from, last);
        if (filter.ends().size() > most_checks) {
            run_whole(text, from, to, report);
        } else {
            for (const auto& [first, bits] : filter.ends()) {
                if (bits == 0) continue;
                run_whole(text, first + std::countr_zero(bits), first + std::bit_width(bits),
                          report);
            }
        }
        from = to;
    }
}

std::size_t BitStreams::search_around_run(Bytes text, const Report& report) const {
    const std::size_t last = text.size() + 1;
    const std::size_t m = run_->m();
    std::size_t checks = 0;
    std::size_t from = 1;  // the ends [from, to) wait to be checked
    std::size_t to = 1;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t starts = std::clamp<std::size_t>(begin, thresholds::shortest_stretch,
                                                           thresholds::longest_stretch);
        const Bytes stretch = text.subspan(begin, std::min(starts + m - 1, text.size() - begin));
        run_ends_.clear();
        wildcard::tuned::scan_positions(*run_, stretch, begin + m, Found(run_ends_));
        checks += run_ends_.numbers.size();
        if (checks > 0 && longest() == unbounded) return 1;
        if (checks >
            thresholds::free_checks + (begin + stretch.size()) / thresholds::symbols_per_check) {
            run_whole(text, from, to, report);
            return std::clamp(begin + m + least_behind_run_, to, last);
        }
        for (const std::size_t end : run_ends_.numbers) {
            if (from == to || end + least_behind_run_ > to + longest()) {
                run_whole(text, from, to, report);
                from = std::min(end + least_behind_run_, last);
            }
            to = std::min(end + most_behind_run_ + 1, last);
        }
        begin += starts;
    }
    run_whole(text, from, to, report);
    return last;
}

void BitStreams::run_whole(Bytes text, std::size_t from, std::size_t to,
                           const Report& report) const {
    while (from < to) {
        from = whole_.run(text, from, to);
        std::size_t count = 0;
        for (auto [first, bits] : whole_.ends()) {
            if (listed_.size() < count + word_bits + thresholds::listed_blindly) {
                listed_.resize(2 * (count + word_bits));
            }
            // A loop that ends with the word's last bit would often be guessed wrong.
            do {
#pragma GCC unroll 4
                for (std::size_t i = 0; i < thresholds::listed_blindly; ++i) {
                    listed_[count] = first + std::countr_zero(bits | bit_in_word(word_bits - 1));
                    count += bits != 0 ? 1 : 0;
                    bits &= bits - 1;
                }
            } while (bits != 0);
        }
        if (count > 0) report(std::span(listed_).first(count));
    }
}

}  // namespace stringlab::regex::tuned
