#include "files/text_stream.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "files/lanes.hpp"
#include "files/unicode.hpp"

namespace stringlab::files {
namespace {

constexpr std::size_t longest_character = 4;

std::size_t count_line_ends(std::string_view text) {
    return count_where(text, [](auto bytes) { return bytes == '\n'; });
}

/// Turns CRLF and CR into LF.
void fold_line_ends(std::string& text, bool& after_return) {
    if (text.empty()) return;
    const std::size_t skipped = after_return && text.front() == '\n' ? 1 : 0;
    after_return = text.back() == '\r';
    std::size_t kept = 0;
    for (std::size_t at = skipped; at < text.size();) {
        const std::size_t end = std::min(text.find('\r', at), text.size());
        if (kept != at) std::memmove(&text[kept], &text[at], end - at);
        kept += end - at;
        if (end == text.size()) break;
        at = end + (text[end + 1] == '\n' ? 2 : 1);
        text[kept++] = '\n';
    }
    text.resize(kept);
}

}  // namespace

TextStream::TextStream(const Input& input, const ReadOptions& options, Strays strays)
    : file_(input, options.chunk), bytes_(options.bytes), strays_(strays), chunk_(options.chunk) {
    read_up_to(lookahead);
    check_for_container();
    if (options.encoding_as_fallback) fallback_ = options.encoding;
    if (!bytes_) choose_encoding(fallback_.empty() ? options.encoding : "");
}

/// Read as text, an archive would be searched without complaint and without result. Who asks for
/// bytes may want just those.
void TextStream::check_for_container() {
    const auto container = container_of(raw_);
    if (!container) return;
    if (!bytes_) file_.refuse(fmt::format("this is {}", *container));
    file_.remark(fmt::format("read as it stands, but this is {}", *container));
}

void TextStream::choose_encoding(const std::string& stated) {
    const auto marked = marked_encoding(raw_);
    const auto unmarked = marked ? std::nullopt : unmarked_utf16(raw_);
    const std::string name = upper_cased(stated);
    if (unmarked && (name == "UTF-16" || name == "UTF16")) return use_encoding(*unmarked);
    if (!stated.empty()) return use_encoding(stated);
    if (marked) return use_encoding(*marked);
    if (unmarked) {
        file_.remark(fmt::format("guessed the encoding {}; --encoding overrides", *unmarked));
        use_encoding(*unmarked);
    }
}

void TextStream::use_encoding(const std::string& encoding) {
    encoding_ = encoding;
    if (encoding == "UTF-8" || converter_.emplace(encoding).from_utf8()) converter_.reset();
}

/// The guess waits for the first byte on which the candidates differ, however late it comes.
void TextStream::guess_at(std::size_t first_non_ascii) {
    std::size_t end = first_non_ascii + lookahead;
    const std::size_t furthest = end + longest_character - 1;
    read_up_to(furthest);
    // A character that the sample cut in two would count against UTF-8.
    while (end < std::min(furthest, raw_.size()) && (raw_[end] & 0xc0) == 0x80) ++end;
    if (mostly_utf8(std::string_view(raw_).substr(first_non_ascii, end - first_non_ascii))) {
        return use_encoding("UTF-8");
    }
    if (!fallback_.empty()) return use_encoding(fallback_);
    file_.remark(fmt::format("not UTF-8; guessed the encoding {} (Latin-1); --encoding overrides",
                             legacy_encoding));
    use_encoding(legacy_encoding);
}

void TextStream::read_up_to(std::size_t size) {
    if (exhausted_ || raw_.size() >= size) return;
    const std::size_t wanted = size - raw_.size();
    exhausted_ = file_.append_to(raw_, wanted) < wanted;
}

/// Moves a chunk of `raw_` into `text_`. False if it stopped at invalid bytes.
bool TextStream::decode() {
    read_up_to(chunk_ + longest_character);
    std::size_t taken = std::min(raw_.size(), chunk_);
    std::size_t known_good = bytes_ ? taken : 0;
    if (!bytes_ && encoding_.empty()) {
        known_good = ascii_prefix(std::string_view(raw_).substr(0, taken));
        if (known_good < taken) guess_at(known_good);
    }
    bool valid = true;
    if (converter_) {
        const bool last = exhausted_ && taken == raw_.size();
        valid = converter_->convert(std::string_view(raw_).substr(0, taken), last, text_);
    } else if (known_good == taken) {
        text_.assign(raw_, 0, taken);
    } else {
        const std::size_t copied = copy_utf8(taken);
        valid = copied >= taken;
        taken = copied;
    }
    raw_.erase(0, taken);
    finished_ = exhausted_ && raw_.empty();
    return valid;
}

/// Copies the characters that start in the first `size` bytes, and returns how many bytes they
/// have: fewer if it stopped at a stray one.
std::size_t TextStream::copy_utf8(std::size_t size) {
    const std::string_view bytes = std::string_view(raw_).substr(0, size + longest_character - 1);
    std::size_t at = 0;
    while (at < size) {
        const std::size_t valid = utf8_prefix(bytes.substr(at));
        text_ += bytes.substr(at, valid);
        at += valid;
        if (at >= size || strays_ == Strays::refused) break;
        text_ += stray_utf8;
        met_stray_ = true;
        ++at;
    }
    return at;
}

void TextStream::clean() {
    if (at_start_ && !text_.empty()) {
        at_start_ = false;
        if (text_.starts_with("\xef\xbb\xbf")) text_.erase(0, 3);
    }
    fold_line_ends(text_, after_return_);
    if (met_stray_ && !std::exchange(told_of_stray_, true)) {
        const std::string_view before = std::string_view(text_).substr(0, text_.find(stray_utf8));
        file_.remark(fmt::format(
            "line {}: a byte is not UTF-8; it and any others count as symbols that match nothing; "
            "--encoding or --bytes reads them",
            line_ + count_line_ends(before)));
    }
    line_ += count_line_ends(text_);
}

std::string_view TextStream::next() {
    text_.clear();
    while (text_.empty() && !finished_) {
        const bool valid = decode();
        if (!bytes_) clean();
        if (!valid) {
            file_.refuse(fmt::format(
                "line {}: not valid {}; mend the file, or name its encoding with --encoding", line_,
                encoding_));
        }
    }
    return text_;
}

}  // namespace stringlab::files
