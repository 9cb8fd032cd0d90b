#include "files/record_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/format.hpp"
#include "files/unicode.hpp"

namespace stringlab::files {

RecordReader::RecordReader(const Input& input, const ReadOptions& options)
    : cursor_(input, options), options_(options), format_(options.format.value_or(Format::plain)) {
    bool wary = false;  // of what may follow a first block that left no doubt
    if (!options.format) {
        const FormatGuess guess = guess_format(cursor_.ahead(lookahead));
        format_ = guess.format;
        wary = guess.doubt.empty();
        if (!wary) {
            cursor_.file().remark(fmt::format("{}; guessed {}; --input-format overrides",
                                              guess.doubt, title_of(format_)));
        }
    }
    if (format_ == Format::plain) {
        if (options.ungap) cursor_.file().remark("this is plain text, whose gaps --ungap keeps");
        layout_ = plain_layout(cursor_, input.path == "-" ? "stdin" : input.path, options);
    } else if (format_ == Format::fasta || format_ == Format::fastq) {
        layout_ = fastx_layout(cursor_, format_, options.bytes, wary);
    } else {
        layout_ = flat_layout(cursor_, format_);
    }
}

bool RecordReader::next_record() {
    for (std::string skipped; read(skipped);) skipped.clear();
    sample_.clear();
    sample_used_ = 0;
    stopped_ = false;
    in_record_ = layout_->open(header_);
    if (!in_record_ || format_ == Format::plain) return in_record_;

    if (!options_.bytes && ascii_prefix(header_.name) < header_.name.size()) {
        header_.name = with_strays_shown(composed(header_.name));
    }
    while (!header_.molecule && sample_.size() < molecule_sample && read(sample_)) {
    }
    molecule_ = header_.molecule ? *header_.molecule : molecule_of(sample_);
    return true;
}

bool RecordReader::append_to(std::string& out) {
    if (sample_used_ == sample_.size()) return read(out);
    const std::string_view piece = std::string_view(sample_).substr(sample_used_, options_.chunk);
    out += piece;
    sample_used_ += piece.size();
    return true;
}

bool RecordReader::read(std::string& out) {
    const std::size_t size = out.size();
    while (in_record_ && out.size() == size) {
        if (stopped_) out += '*';
        in_record_ = layout_->append_to(out);
        if (format_ == Format::plain || out.size() == size) continue;
        see_to_gaps(out, size);
        stopped_ = out.size() > size && out.back() == '*';
        if (stopped_) out.pop_back();
    }
    return out.size() > size;
}

void RecordReader::see_to_gaps(std::string& out, std::size_t from) {
    const auto occurs = [&](char sign) { return out.find(sign, from) != std::string::npos; };
    if (!std::ranges::any_of(gap_signs, occurs)) return;
    if (options_.ungap) {
        out.erase(std::remove_if(out.begin() + from, out.end(), is_gap), out.end());
    } else if (first_gapped_ == 0) {
        first_gapped_ = header_.line;
    }
}

}  // namespace stringlab::files
