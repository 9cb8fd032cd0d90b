#include "algorithms/regex/tuned/stream_runner.hpp"

#include <algorithm>

namespace stringlab::regex::tuned {
namespace {

/// The bits i of a word for which `first + i` lies below `bound`.
Word below(std::size_t bound, std::size_t first) {
    if (bound <= first) return 0;
    return bound - first >= word_bits ? ~Word{0} : bit_in_word(bound - first) - 1;
}

}  // namespace

StreamRunner::StreamRunner(const Expression& expression)
    : program_(expression),
      longest_(extent_of(expression).longest),
      rooms_(program_.streams),
      carries_(program_.operations.size()) {
    std::fill_n(stream(StreamProgram::everywhere), window_words, ~Word{0});
}

std::size_t StreamRunner::run(Bytes text, std::size_t from, std::size_t to) {
    constexpr std::size_t window = window_words * word_bits;
    std::size_t begin = from - std::min(from, longest_);
    if (program_.continues) {
        begin = from / window * window;
        if (begin == 0) std::fill(carries_.begin(), carries_.end(), 0);
    } else if (to - from > window) {  // worth loads that do not cross cache lines
        begin -= std::min(begin, reinterpret_cast<std::uintptr_t>(&text[begin]) % word_bits);
    }
    to = std::min(to, begin + window);
    const std::size_t words = words_for(to - begin);

    const std::size_t rest = text.size() - begin;
    stream(StreamProgram::text_start)[0] = begin == 0 ? 1 : 0;
    if (rest < window) stream(StreamProgram::text_end)[rest / word_bits] = bit_in_word(rest);
    std::array<std::uint16_t, window_words> occupied;
    count_ =
        run_program(program_, text.subspan(begin), words, stream(0), carries_.data(), occupied);

    const Word* const found = stream(program_.ends.stream);
    for (std::size_t i = 0; i < count_; ++i) {
        const std::size_t w = occupied[i];
        ends_[i] = {begin + w * word_bits + program_.ends.by, found[w]};
    }
    if (rest < window) stream(StreamProgram::text_end)[rest / word_bits] = 0;
    for (std::size_t i = 0; i < count_ && ends_[i].first < from; ++i) {
        ends_[i].bits &= ~below(from, ends_[i].first);
    }
    for (std::size_t i = count_; i-- > 0 && ends_[i].first + word_bits > to;) {
        ends_[i].bits &= below(to, ends_[i].first);
    }
    return to;
}

}  // namespace stringlab::regex::tuned
