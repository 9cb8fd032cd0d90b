// FASTA and FASTQ.

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "files/lanes.hpp"
#include "files/layout.hpp"
#include "files/lines.hpp"

namespace stringlab::files {
namespace {

/// Copies the leading letters of `from` in upper case and returns how many there are. It may
/// write as many bytes as `from` has.
std::size_t copy_letters(std::string_view from, char* to) {
    std::size_t at = 0;
    for (; at + lane_count <= from.size(); at += lane_count) {
        const Lanes upper = load_lanes(from.data() + at) & ~0x20;
        std::memcpy(to + at, &upper, lane_count);
        const std::size_t lane = first_set((upper < 'A') | (upper > 'Z'));
        if (lane < lane_count) return at + lane;
    }
    for (; at < from.size(); ++at) {
        to[at] = static_cast<char>(from[at] & ~0x20);
        if (to[at] < 'A' || to[at] > 'Z') break;
    }
    return at;
}

std::size_t count_blanks(std::string_view line) {
    std::size_t at = 0;
    while (at + lane_count <= line.size() &&
           first_set(load_lanes(line.data() + at) <= ' ') == lane_count) {
        at += lane_count;
    }
    return static_cast<std::size_t>(std::ranges::count_if(line.substr(at), is_blank));
}

/// Does the text open with a word that has a small letter which is no code for nucleotides?
bool opens_with_prose(std::string_view text) {
    const auto word = text.substr(0, std::ranges::find_if_not(text, is_letter) - text.begin());
    return word.find_first_of("efijlopqz") != std::string_view::npos;
}

class FastxLayout final : public Layout {
public:
    FastxLayout(Cursor& cursor, Format format, bool bytes, bool wary)
        : cursor_(&cursor), fastq_(format == Format::fastq), bytes_(bytes), wary_(wary) {}

    bool open(Header& header) override {
        if (!find_header()) return false;
        cursor_->skip(1);
        header.line = header_line_ = cursor_->line();
        read_name(header.name);
        cursor_->skip_line();
        at_line_start_ = true;
        length_ = 0;
        return true;
    }

    bool append_to(std::string& out) override {
        if (!cursor_->more()) {
            if (!fastq_) return false;
            cursor_->refuse(
                fmt::format("the FASTQ record of line {} has no \"+\" line; fetch the file again",
                            header_line_));
        }
        if (at_line_start_) {
            const char first = cursor_->front();
            if (first == (fastq_ ? '+' : '>')) {
                if (fastq_) skip_qualities();
                return false;
            }
            if (!fastq_ && skip_filler()) return true;
        }
        copy_residues(out);
        return true;
    }

private:
    /// Passes over a blank, a line that says nothing or a byte-order mark, if one is next.
    bool skip_filler() {
        const char first = cursor_->front();
        if (first == '\n' || opens_comment(first) || (length_ == 0 && cursor_->sees(no_sequence))) {
            cursor_->skip_line();
        } else if (is_blank(first)) {
            cursor_->skip(1);
        } else if (cursor_->sees(byte_order_mark)) {
            cursor_->skip(byte_order_mark.size());
        } else {
            return false;
        }
        return true;
    }

    /// Other text may come before the first record, if there is one.
    bool find_header() {
        const char sign = fastq_ ? '@' : '>';
        std::uint64_t other_text = 0;
        while (cursor_->more() && cursor_->front() != sign) {
            if (skip_filler()) continue;
            if (other_text == 0) other_text = cursor_->line();
            if (header_line_ > 0) break;
            cursor_->skip_line();
        }
        if (other_text == 0) return cursor_->more();
        if (header_line_ > 0 || !cursor_->more()) {
            cursor_->refuse(
                other_text,
                fastq_
                    ? "a FASTQ record must open with \"@\"; mend this record or the one before it"
                    : "a FASTA record must open with \">\"; mend the file, or use --input-format "
                      "plain");
        }
        cursor_->remark(other_text, fmt::format("left out the text before the {} record of line {}"
                                                "; --input-format plain reads it",
                                                fastq_ ? "FASTQ" : "FASTA", cursor_->line()));
        return true;
    }

    void read_name(std::string& name) {
        name.clear();
        while (cursor_->more() && (cursor_->front() == ' ' || cursor_->front() == '\t')) {
            cursor_->skip(1);
        }
        while (cursor_->more() && !is_blank(cursor_->front())) {
            const std::string_view piece = cursor_->piece();
            const std::size_t size = std::ranges::find_if(piece, is_blank) - piece.begin();
            name += piece.substr(0, size);
            cursor_->skip(size);
            if (name.size() > longest_name) {
                cursor_->refuse("the record's name is over 1 MiB long; shorten it");
            }
        }
    }

    /// Copies a part of the piece, at most up to a line that opens with no letter or gap.
    void copy_residues(std::string& out) {
        // Room is zeroed, so a short record or line must not ask for a whole piece.
        const std::string_view from =
            cursor_->piece().substr(0, std::clamp<std::size_t>(length_, 512, 8192));
        const std::size_t size = out.size();
        out.resize(size + from.size());
        char* const start = out.data() + size;
        char* to = start;
        std::size_t at = 0;
        std::uint64_t line_ends = 0;
        bool at_line_start = false;
        while (!at_line_start) {
            const std::size_t letters = copy_letters({from.data() + at, from.size() - at}, to);
            to += letters;
            at += letters;
            if (at == from.size()) break;
            const char c = from[at++];
            if (c == '\n') {
                ++line_ends;
                at_line_start = at == from.size() || !(is_letter(from[at]) || is_gap(from[at]));
            } else if (c == '*' || is_gap(c)) {
                *to++ = c;
            } else if (!is_blank(c)) {
                check_sign(c, cursor_->line() + line_ends);
                if (!is_digit(c)) *to++ = c;
                if (!is_digit(c) && c != '?' && c != '~') tell_of_prose(line_ends);
            } else if (wary_ && opens_with_prose(from.substr(at))) {
                tell_of_prose(line_ends);
            }
        }
        const auto copied = static_cast<std::size_t>(to - start);
        out.resize(size + copied);
        length_ += copied;
        at_line_start_ = at_line_start;
        cursor_->skip(at, line_ends);
    }

    void tell_of_prose(std::uint64_t lines_ahead) {
        if (!std::exchange(wary_, false)) return;
        cursor_->remark(
            cursor_->line() + lines_ahead,
            "this is no sequence, but it and any others are read as one; mend the file");
    }

    /// For what is no letter, gap, stop or blank.
    void check_sign(char c, std::uint64_t line) const {
        if (fastq_) {
            cursor_->refuse(
                line,
                fmt::format(
                    "no sequence or \"+\" line, as the FASTQ record of line {} needs; mend it",
                    header_line_));
        }
        if (c == '>') {
            cursor_->refuse(line, "a header starts inside a sequence; put a line end before it");
        }
        if (!bytes_ && !(c > ' ' && c < 0x7f)) {
            cursor_->refuse(
                line, "a sequence must be printable ASCII; mend it, or use --input-format plain");
        }
    }

    /// Qualities are told from the next header by their number alone, since "@" is a quality.
    void skip_qualities() {
        cursor_->skip_line();
        std::uint64_t count = 0;
        std::uint64_t first_line_count = 0;
        const std::uint64_t first_line = cursor_->line();
        for (bool ended = true; cursor_->more() && (count < length_ || !ended);) {
            const std::string_view piece = cursor_->piece();
            const std::string_view line = piece.substr(0, piece.find('\n'));
            count += line.size() - count_blanks(line);
            if (cursor_->line() == first_line) first_line_count = count;
            ended = line.size() < piece.size();
            cursor_->skip(line.size() + (ended ? 1 : 0), ended ? 1 : 0);
        }
        if (count == length_) return;
        cursor_->refuse(
            first_line,
            fmt::format(
                "{} qualities for the {} symbols of the FASTQ record of line {}; mend the record",
                count < length_ ? count : first_line_count, length_, header_line_));
    }

    Cursor* cursor_;
    bool fastq_;
    bool bytes_;
    bool wary_;
    std::uint64_t header_line_ = 0;  ///< 0 before the first record
    std::uint64_t length_ = 0;       ///< of the sequence so far
    bool at_line_start_ = true;
};

}  // namespace

std::unique_ptr<Layout> fastx_layout(Cursor& cursor, Format format, bool bytes, bool wary) {
    return std::make_unique<FastxLayout>(cursor, format, bytes, wary);
}

}  // namespace stringlab::files
