#include "files/format.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "files/flat_header.hpp"
#include "files/layout.hpp"
#include "files/lines.hpp"

namespace stringlab::files {
namespace {

using Lines = std::span<const Line>;
using Guess = std::optional<FormatGuess>;

/// Which kinds of characters a line has.
class Look {
public:
    explicit Look(std::string_view line) : size_(line.size()) {
        for (const unsigned char c : line) kinds_ |= kind_of[c];
    }

    bool sure() const { return sequence() && !word(); }
    /// A protein in lower case, or a word of prose.
    bool word() const { return has(residue) && has(lower) && !has(spacing | foreign); }
    bool sequence() const {
        if (has(foreign) || !has(base | residue | sign)) return false;
        return !(has(residue) && has(lower) && has(spacing));
    }
    /// Too long to be a word by chance.
    bool telling() const {
        if (!sequence() || !has(base | residue)) return false;
        if (has(spacing)) return !has(residue) && size_ >= 20;
        return size_ >= (word() ? 25U : has(residue) ? 8U : 4U);
    }

private:
    enum Kind : unsigned char {
        base = 1,
        residue = 2,
        lower = 4,
        sign = 8,
        spacing = 16,
        foreign = 32
    };

    static constexpr std::array<unsigned char, 256> kind_of = [] {
        std::array<unsigned char, 256> kinds{};
        kinds.fill(foreign);
        for (char c = 'A'; c <= 'Z'; ++c) {
            kinds[c] =
                std::string_view("ACGTUN").find(c) != std::string_view::npos ? base : residue;
            kinds[c | 0x20] = kinds[c] | lower;
        }
        for (const char c : std::string_view("*-.")) kinds[c] = sign;
        for (const char c : std::string_view(" \t0123456789?~")) kinds[c] = spacing;
        return kinds;
    }();

    bool has(unsigned kinds) const { return (kinds_ & kinds) != 0; }

    unsigned kinds_ = 0;
    std::size_t size_;
};

/// The lines that are not blank or comments, trimmed.
std::vector<Line> content_lines(std::string_view head) {
    std::vector<Line> lines = lines_of(head);
    for (Line& line : lines) {
        if (line.text.starts_with(byte_order_mark)) line.text.remove_prefix(byte_order_mark.size());
        line.text = trimmed(line.text);
    }
    std::erase_if(
        lines, [](const Line& line) { return line.text.empty() || opens_comment(line.text[0]); });
    return lines;
}

bool has_blank(std::string_view text) { return std::ranges::any_of(text, is_blank); }

/// As "Yes" or "Thanks."
bool is_capitalised_word(std::string_view text) {
    const auto capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    return text.size() <= 12 && capital(text.front()) && std::ranges::count_if(text, capital) == 1;
}

/// The lines before the first that opens with `sign`.
Lines before(char sign, Lines lines) {
    const auto opens = [sign](const Line& line) { return line.text.front() == sign; };
    return lines.first(std::ranges::find_if(lines, opens) - lines.begin());
}

/// Do the lines open with a record of this flat format? A table may open with the word ID too.
bool opens_flat(Format format, Lines lines) {
    const FlatKeywords keywords = FlatKeywords::of(format);
    const std::string_view first = lines.front().text;
    if (!opens_with_word(first, keywords.record) || lines.size() == 1) return false;
    if (opens_with_word(lines[1].text, keywords.record)) return false;
    const bool measured = FlatHeader(first).length.has_value();
    if (measured && first.substr(keywords.record.size()).starts_with("  ")) return true;
    bool in_sequence = false;
    bool telling = false;
    for (const Line& line : lines.subspan(1)) {
        if (line.text == "//") return measured || in_sequence;
        if (opens_with_word(line.text, keywords.record)) return false;
        if (!measured && in_sequence && line.text == "XX") return false;
        if (measured && line.text.starts_with("FT   ")) return true;
        if (format == Format::genbank &&
            (line.text.starts_with("FEATURES   ") || line.text.starts_with("CONTIG "))) {
            return true;
        }
        telling = telling || (in_sequence && Look(line.text).telling());
        in_sequence = in_sequence || opens_with_word(line.text, keywords.sequence);
    }
    return telling || (measured && in_sequence);
}

/// For a flat file whose first line is spoilt, or lost.
Guess guess_spoilt_flat(Lines lines) {
    const auto opening = std::ranges::find_if(lines, [](const Line& line) {
        return line.text.starts_with("ORIGIN") ||
               (line.text.starts_with("SQ") && (line.text.size() == 2 || !is_letter(line.text[2])));
    });
    if (std::ranges::find(opening, lines.end(), "//", &Line::text) == lines.end()) {
        return std::nullopt;
    }
    return FormatGuess{Format::plain,
                       fmt::format("line {} opens a sequence as in GenBank or EMBL, but no LOCUS "
                                   "or ID line opens a record",
                                   opening->number)};
}

Guess guess_flat(Lines lines) {
    const bool release = lines.front().text.ends_with("Genetic Sequence Data Bank");
    for (std::size_t at = 0; at < lines.size(); ++at) {
        for (Format format : {Format::genbank, Format::embl}) {
            if (!opens_flat(format, lines.subspan(at))) continue;
            if (format == Format::embl &&
                FlatHeader(lines[at].text).molecule == Molecule::protein) {
                format = Format::swissprot;
            }
            if (at == 0 || release) return FormatGuess{format};
            return FormatGuess{Format::plain, fmt::format("line {} opens a record as in {}",
                                                          lines[at].number, title_of(format))};
        }
    }
    return guess_spoilt_flat(lines);
}

/// Does a "+" line follow this header and its sequence, or is it a sequence to the block's end?
bool opens_fastq(Lines lines) {
    std::string_view title = lines.front().text.substr(1);
    if (!lines.front().text.starts_with('@') || title.starts_with("@ ")) return false;  // a diff
    bool sure = lines.size() > 1;
    for (std::size_t at = 1; at < lines.size(); ++at) {
        std::string_view text = lines[at].text;
        if (text.front() == '+') {
            text.remove_prefix(1);
            return text.empty() || take_word(text) == take_word(title) || (sure && at > 1);
        }
        if (text.front() == '@' || has_blank(text)) return false;
        sure = sure && Look(text).sure();
    }
    return sure;
}

Guess guess_fastq(Lines lines) {
    if (opens_fastq(lines)) return FormatGuess{Format::fastq};
    std::size_t records = 0;
    for (std::size_t at = 1; at + 2 < lines.size(); ++at) {
        records += opens_fastq(lines.subspan(at)) ? 1 : 0;
    }
    // Half of the lines, at four a record. The reader will speak of what comes before them.
    if (records * 8 >= lines.size()) return FormatGuess{Format::fastq};
    return std::nullopt;
}

/// The lines from a first ">" on, taken as FASTA.
struct FastaCensus {
    explicit FastaCensus(Lines lines) {
        while (!lines.empty()) {
            const Lines body = before('>', lines.subspan(1));
            count(lines.front(), body);
            lines = lines.subspan(1 + body.size());
        }
    }

    void count(const Line& header, Lines body) {
        const bool quote = header.text.starts_with("> ") || header.text.starts_with(">>");
        const bool sentence = has_blank(header.text);
        ++records;
        quoted = quoted || quote;
        sentences = sentences || sentence;
        const std::size_t prose_before = prose;
        if (body.empty() && quote) add_prose(header);
        for (const Line& line : body) {
            const Look look(line.text);
            const bool reply = sentence && look.word() && is_capitalised_word(line.text);
            if (line.text == no_sequence || (look.sequence() && !reply)) {
                sequence += line.text.size();
                telling = telling || look.telling() || line.text == no_sequence;
                words = words || look.word();
            } else {
                add_prose(line);
                described += &line == body.data() ? 1 : 0;
            }
        }
        filled += body.empty() ? 0 : 1;
        if (prose > prose_before) {
            ++odd;
        } else if (!body.empty()) {
            ++sound;
        }
    }

    void add_prose(const Line& line) {
        if (prose == 0) first_prose = line.number;
        prose += line.text.size();
    }

    std::size_t sequence = 0;     ///< bytes
    std::size_t prose = 0;        ///< bytes
    std::size_t first_prose = 0;  ///< its line
    std::size_t records = 0;
    std::size_t filled = 0;     ///< records with lines
    std::size_t described = 0;  ///< those whose first line is prose, as in PIR
    std::size_t sound = 0;      ///< those without prose
    std::size_t odd = 0;        ///< records with prose
    bool telling = false;       ///< some line is a sequence beyond doubt
    bool words = false;         ///< some line may be a word
    bool quoted = false;        ///< some header opens as a quotation does
    bool sentences = false;     ///< some header has several words
};

/// For lines that open with ">".
FormatGuess weigh_fasta(const FastaCensus& census) {
    const auto doubtful = [](bool fasta, std::string doubt) {
        return FormatGuess{fasta ? Format::fasta : Format::plain, std::move(doubt)};
    };
    if (census.filled == 0) {
        return doubtful(!census.quoted && (census.records == 1 || !census.sentences),
                        "no sequence follows the first line");
    }
    if (census.prose > 0) {
        return doubtful(census.telling && census.described < census.filled &&
                            (census.sequence > census.prose || census.sound >= census.odd),
                        fmt::format("line {} is no sequence", census.first_prose));
    }
    if (census.telling || !(census.quoted || (census.words && census.sentences))) {
        return {Format::fasta};
    }
    return doubtful(!(census.quoted && census.words), "this may be FASTA or a quoted mail");
}

Guess guess_fasta(Lines lines, bool after_comments) {
    const Lines preamble = before('>', lines);
    if (preamble.size() == lines.size()) return std::nullopt;
    const FastaCensus census(lines.subspan(preamble.size()));
    const FormatGuess guess = weigh_fasta(census);
    if (preamble.empty()) {
        // In Markdown, # and > open a heading and a quotation.
        const bool markdown = after_comments && census.quoted && guess.format == Format::plain;
        return markdown && !census.telling ? FormatGuess{} : guess;
    }
    const bool tidy = census.sound == census.records && !census.quoted;
    if (!(census.telling || tidy) || guess.format != Format::fasta) return std::nullopt;
    std::size_t other = census.prose;
    for (const Line& line : preamble) other += line.text.size();
    if (census.telling && census.sequence >= 2 * other) return guess;
    return FormatGuess{Format::plain, fmt::format("line {} opens a record as in FASTA",
                                                  lines[preamble.size()].number)};
}

/// Formats whose sequences run over lines, and which we do not read.
Guess guess_alignment(std::string_view head) {
    for (const auto& [opening, name] : {std::pair{"CLUSTAL ", "Clustal"},
                                        {"MUSCLE (", "Clustal"},
                                        {"#mega", "MEGA"},
                                        {"#MEGA", "MEGA"},
                                        {"PileUp", "GCG"},
                                        {"# STOCKHOLM 1", "Stockholm"},
                                        {"#NEXUS", "NEXUS"},
                                        {"!!NA_", "GCG"},
                                        {"!!AA_", "GCG"}}) {
        if (!head.starts_with(opening)) continue;
        return FormatGuess{Format::plain,
                           fmt::format("{} must be converted to FASTA for its sequences", name)};
    }
    return std::nullopt;
}

}  // namespace

FormatGuess guess_format(std::string_view head) {
    if (const Guess guess = guess_alignment(head)) return *guess;
    const std::vector<Line> lines = content_lines(head);
    if (lines.empty() && head.size() < lookahead) return {};
    if (lines.empty()) return {Format::plain, "the first 64 KiB are blank or comments"};
    const Guess flat = guess_flat(lines);
    if (flat && flat->format != Format::plain) return *flat;
    if (const Guess guess = guess_fastq(lines)) return *guess;
    if (const Guess guess = guess_fasta(lines, opens_comment(trimmed(head).front()))) return *guess;
    if (trimmed(head).starts_with('@'))
        return {Format::plain, "no sequence follows the first line"};
    return flat.value_or(FormatGuess{});
}

std::string_view title_of(Format format) {
    constexpr std::array titles{"plain text", "FASTA", "FASTQ", "GenBank", "EMBL", "Swiss-Prot"};
    return titles.at(static_cast<std::size_t>(format));
}

bool is_surely_sequence(std::string_view line) { return Look(line).sure(); }

}  // namespace stringlab::files
