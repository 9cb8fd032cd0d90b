#include "files/pattern_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <stdexcept>

#include "files/format.hpp"
#include "files/lines.hpp"
#include "files/prosite_file.hpp"
#include "files/record_reader.hpp"
#include "files/unicode.hpp"

namespace stringlab::files {
namespace {

static_assert(static_cast<int>(ListFormat::swissprot) == static_cast<int>(Format::swissprot));

bool is_header(const Line& line) { return trimmed(line.text).front() == '>'; }
bool is_comment(const Line& line) { return opens_comment(trimmed(line.text)[0]); }

/// As `>=` and `>>` are.
bool is_only_signs(const Line& line) {
    return std::ranges::none_of(line.text, [](char c) {
        return is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80;
    });
}

/// Lists that had one may have been joined.
void drop_byte_order_marks(std::vector<Line>& lines) {
    for (Line& line : lines) {
        while (line.text.starts_with(byte_order_mark)) {
            line.text.remove_prefix(byte_order_mark.size());
        }
    }
    std::erase_if(lines, [](const Line& line) { return trimmed(line.text).empty(); });
}

class ListReader {
public:
    ListReader(const Input& input, const ListOptions& options, ReadOptions reading)
        : path_(input.path), options_(options), bytes_(reading.bytes) {
        reading.encoding_as_fallback = true;
        TextStream text(input, reading, Strays::refused);
        for (std::string_view piece; !(piece = text.next()).empty();) document_ += piece;
        if (!bytes_ && options.compose) document_ = composed(document_);
        lines_ = lines_of(document_);
        if (!bytes_) drop_byte_order_marks(lines_);
        guess_ = guess_format(std::string_view(document_).substr(0, lookahead));
    }

    ListFormat told_format() const {
        const bool edited_prosite = guess_.format == Format::plain && has_line("ID   ") &&
                                    has_line("PA   ") && has_line("//");
        if (edited_prosite || is_prosite_file(lines_)) return ListFormat::prosite;
        // Words with @ before them are no reads, unless a line with + follows a sequence.
        if (guess_.format == Format::fastq && !has_line("+", 2)) return ListFormat::plain;
        if (guess_.format != Format::plain && guess_.format != Format::fasta) {
            return static_cast<ListFormat>(guess_.format);
        }
        const auto first = std::ranges::find_if_not(lines_, is_comment);
        if (first != lines_.end() && is_header(*first))
            return fasta_or_plain({first, lines_.end()});
        const bool headers_follow = std::ranges::any_of(lines_, is_header);
        if (headers_follow && (guess_.format == Format::fasta || !guess_.doubt.empty())) {
            return doubtful(ListFormat::plain);
        }
        const auto padded = std::ranges::find_if(
            lines_, [](const Line& line) { return is_blank(line.text.back()); });
        if (padded != lines_.end() && !options_.motifs) {
            remark_on(path_, fmt::format("line {} ends in a blank, which a text must then "
                                         "have too; if that is meant, use {} plain",
                                         padded->number, options_.format_option));
        }
        return ListFormat::plain;
    }

    std::vector<Pattern> read(ListFormat format) const {
        if (format == ListFormat::plain) return one_a_line();
        if (format == ListFormat::fasta) return fasta_records();
        if (format == ListFormat::prosite) return prosite_motifs(lines_, path_);
        return sequences(static_cast<Format>(format));
    }

private:
    std::string place(std::size_t line) const {
        return fmt::format("{}:{}", file_label(path_), line);
    }

    bool has_line(std::string_view opening, std::size_t from = 0) const {
        return std::ranges::any_of(
            std::span(lines_).subspan(std::min(from, lines_.size())),
            [&](const Line& line) { return trimmed(line.text).starts_with(opening); });
    }

    /// Is this line all that its FASTA record has? Then it is the pattern, also with a # first.
    bool stands_alone(std::size_t at) const {
        return at > 0 && is_header(lines_[at - 1]) &&
               (at + 1 == lines_.size() || is_header(lines_[at + 1]));
    }

    ListFormat doubtful(ListFormat format) const {
        remark_on(path_, fmt::format("a line with > may be a header or a pattern; guessed {}; "
                                     "{} overrides",
                                     format == ListFormat::fasta ? "FASTA" : "one pattern a line",
                                     options_.format_option));
        return format;
    }

    /// For lines that open with ">".
    ListFormat fasta_or_plain(std::span<const Line> lines) const {
        bool bodies = false;
        bool sequences = true;
        bool named = true;
        for (const Line& line : lines) {
            if (is_header(line)) {
                named = named && (!is_only_signs(line) || trimmed(line.text) == ">");
            } else if (trimmed(line.text).front() != ';') {
                bodies = true;
                sequences =
                    sequences && (is_comment(line) || is_surely_sequence(trimmed(line.text)));
            }
        }
        if (!bodies) return ListFormat::plain;
        if (options_.motifs) return ListFormat::fasta;  // no motif opens with >
        const bool sure = sequences || (guess_.format == Format::fasta && guess_.doubt.empty() &&
                                        lines[1].text.size() > longest_word);
        if (named && sure) return ListFormat::fasta;
        return doubtful(named ? ListFormat::fasta : ListFormat::plain);
    }

    /// Blanks and # mean nothing in a motif; in other patterns they stand for themselves.
    std::vector<Pattern> one_a_line() const {
        std::vector<Pattern> patterns;
        for (const Line& line : lines_) {
            if (options_.motifs && is_comment(line)) continue;
            patterns.push_back(
                {.text = std::string(options_.motifs ? trimmed(line.text) : line.text),
                 .place = place(line.number)});
        }
        return patterns;
    }

    /// The reader of sequences would not do here, since a pattern may hold notation or any text.
    std::vector<Pattern> fasta_records() const {
        const bool sequences = guess_.format == Format::fasta;
        std::vector<Pattern> records;
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            const Line& line = lines_[at];
            std::string_view text = trimmed(line.text);
            const bool any_comment =
                (sequences && !stands_alone(at)) || records.empty() || options_.motifs;
            if (any_comment ? is_comment(line) : text.front() == ';') continue;
            if (is_header(line)) {
                text.remove_prefix(1);
                records.push_back({.name = std::string(take_word(text)),
                                   .place = place(line.number),
                                   .sequence = sequences});
            } else if (records.empty()) {
                throw std::invalid_argument(place(line.number) +
                                            ": a FASTA record must open with \">\"; mend the file");
            } else {
                records.back().text += text;
            }
        }
        return records;
    }

    std::vector<Pattern> sequences(Format format) const {
        RecordReader reader({path_, document_}, {.format = format, .bytes = bytes_});
        std::vector<Pattern> records;
        while (reader.next_record()) {
            records.push_back(
                {.name = reader.name(), .place = place(reader.line()), .sequence = true});
            while (reader.append_to(records.back().text)) {
            }
        }
        return records;
    }

    /// A longer line of letters is a protein in lower case.
    static constexpr std::size_t longest_word = 24;

    std::string path_;
    ListOptions options_;
    bool bytes_;
    std::string document_;
    std::vector<Line> lines_;  ///< they view the document
    FormatGuess guess_;
};

}  // namespace

std::vector<std::string> list_format_names() {
    std::vector<std::string> names = format_names();
    names.emplace_back("prosite");
    return names;
}

PatternList read_patterns(const Input& input, const ListOptions& options, ReadOptions reading) {
    const ListReader reader(input, options, std::move(reading));
    PatternList list{.format = options.format ? *options.format : reader.told_format()};
    list.patterns = reader.read(list.format);
    if (list.patterns.empty()) {
        throw std::invalid_argument(file_label(input.path) + ": no patterns; write one a line");
    }
    return list;
}

}  // namespace stringlab::files
