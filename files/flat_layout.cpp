// GenBank, EMBL and Swiss-Prot: a line with the name, the annotation, the sequence, and "//".

#include <fmt/format.h>

#include <utility>

#include "files/flat_header.hpp"
#include "files/layout.hpp"
#include "files/lines.hpp"

namespace stringlab::files {
namespace {

class FlatLayout final : public Layout {
public:
    FlatLayout(Cursor& cursor, Format format)
        : cursor_(&cursor), format_(format), keywords_(FlatKeywords::of(format)) {}

    bool open(Header& header) override {
        if (!find_header()) return false;
        std::string line;
        for (; cursor_->more() && cursor_->front() != '\n'; cursor_->skip(1)) {
            line += cursor_->front();
            if (line.size() > longest_name) cursor_->refuse("this is over 1 MiB long; shorten it");
        }
        const FlatHeader stated(line);
        header = {std::string(stated.name), cursor_->line(), stated.molecule};
        header_line_ = header.line;
        stated_length_ = stated.length;
        length_ = 0;
        in_sequence_ = false;
        at_line_start_ = true;
        cursor_->skip_line();
        return true;
    }

    bool append_to(std::string& out) override {
        if (!cursor_->more()) {
            if (length_ == 0 || length_ != stated_length_) refuse_unended();
            return false;
        }
        if (at_line_start_ && opens_comment(cursor_->front())) {
            cursor_->skip_line();
            return true;
        }
        if (!at_line_start_ || (in_sequence_ && opens_sequence_line())) {
            copy_line(out);
            return true;
        }
        const bool ends = cursor_->sees("//");
        if (sees_word(keywords_.record)) refuse_unended();
        in_sequence_ = sees_word(keywords_.sequence);
        if (ends) {
            cursor_->skip(2);  // files whose last line has no end may have been joined
            check_length();
        } else {
            cursor_->skip_line();
        }
        return !ends;
    }

private:
    bool sees_word(std::string_view word) {
        return cursor_->front() == word.front() &&
               opens_with_word(cursor_->ahead(word.size() + 1), word);
    }

    /// A release of GenBank opens with a title, so only text after a record is worth a remark.
    bool find_header() {
        std::uint64_t other_text = 0;
        while (cursor_->more() && !sees_word(keywords_.record)) {
            if (cursor_->sees(byte_order_mark)) {
                cursor_->skip(byte_order_mark.size());
            } else if (const char first = cursor_->front(); first != '\n' && is_blank(first)) {
                cursor_->skip(1);
            } else {
                const bool silent = first == '\n' || first == '/' || opens_comment(first);
                if (other_text == 0 && !silent) other_text = cursor_->line();
                cursor_->skip_line();
            }
        }
        if (other_text > 0 && header_line_ == 0 && !cursor_->more()) {
            cursor_->refuse(other_text,
                            fmt::format("a record must open with \"{}\"; mend the file, or use "
                                        "--input-format plain",
                                        keywords_.record));
        }
        if (other_text > 0 && header_line_ > 0 && !std::exchange(told_of_text_, true)) {
            cursor_->remark(other_text,
                            "left out text that is in no record, here and perhaps further on");
        }
        return cursor_->more();
    }

    /// Sequence lines are indented or numbered, but a home-made one may be neither.
    bool opens_sequence_line() {
        return !cursor_->sees("//") && !sees_word(keywords_.record) &&
               !sees_word(format_ == Format::genbank ? "CONTIG" : "XX");
    }

    void copy_line(std::string& out) {
        const std::string_view piece = cursor_->piece();
        const std::string_view line = piece.substr(0, piece.find('\n'));
        const std::size_t size = out.size();
        for (const char c : line) {
            if (is_letter(c)) {
                out += static_cast<char>(c & ~0x20);
            } else if (c == '*' || c == '?' || c == '~' || is_gap(c)) {
                out += c;
            } else if (!is_blank(c) && !is_digit(c)) {
                cursor_->refuse(fmt::format(
                    "no sequence or \"//\" line, as the record of line {} needs; mend it",
                    header_line_));
            }
        }
        length_ += out.size() - size;
        at_line_start_ = line.size() < piece.size();
        cursor_->skip(line.size() + (at_line_start_ ? 1 : 0), at_line_start_ ? 1 : 0);
    }

    [[noreturn]] void refuse_unended() const {
        cursor_->refuse(fmt::format(
            "the record of line {} does not end with \"//\"; fetch the file again", header_line_));
    }

    void check_length() {
        if (length_ == 0 && stated_length_ != 0 && !std::exchange(told_of_empty_, true)) {
            cursor_->remark(header_line_,
                            "this record, and perhaps others, has no sequence; --input-format "
                            "plain reads the annotation");
        }
        if (length_ > 0 && stated_length_.value_or(length_) != length_ &&
            !std::exchange(told_of_length_, true)) {
            cursor_->remark(header_line_, fmt::format("this record states a length of {} and has {}"
                                                      "; others may be amiss too",
                                                      *stated_length_, length_));
        }
    }

    Cursor* cursor_;
    Format format_;
    FlatKeywords keywords_;
    std::uint64_t header_line_ = 0;  ///< 0 before the first record
    std::optional<std::uint64_t> stated_length_;
    std::uint64_t length_ = 0;  ///< of the sequence so far
    bool in_sequence_ = false;
    bool at_line_start_ = true;
    bool told_of_text_ = false;
    bool told_of_empty_ = false;
    bool told_of_length_ = false;
};

}  // namespace

std::unique_ptr<Layout> flat_layout(Cursor& cursor, Format format) {
    return std::make_unique<FlatLayout>(cursor, format);
}

}  // namespace stringlab::files
