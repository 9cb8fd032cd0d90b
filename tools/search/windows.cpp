#include "tools/search/windows.hpp"

#include <algorithm>

#include "files/unicode.hpp"

namespace stringlab::tools {

Windows::Windows(files::RecordReader& reader, const Framing& framing,
                 const files::ReadOptions& reading)
    : reader_(&reader),
      framing_(framing),
      plain_(reader.format() == files::Format::plain),
      decoded_(!reading.bytes && plain_),
      lines_(reading.lines) {}

const Window* Windows::next() {
    slide();
    const std::size_t full = window_.text.size() + framing_.chunk;
    // Names count too, lest a run of empty records fill the memory.
    for (std::size_t names = 0;
         window_.text.size() + names < full || (in_record_ && framing_.whole_records);) {
        if (!in_record_) {
            if (!record_waits_ && !reader_->next_record()) break;
            record_waits_ = !window_.segments.empty() && reader_->molecule() != window_.molecule;
            if (record_waits_) break;
            window_.molecule = reader_->molecule();
            in_record_ = true;
            window_.segments.push_back({window_.size, window_.size, window_.size});
            window_.names.push_back(reader_->name());
            names += reader_->name().size() + 1;
        }
        extend();
    }
    if (window_.segments.empty()) return nullptr;

    Segment& last = window_.segments.back();
    if (in_record_) {
        last.closes = false;
        last.to = last.end - std::min(framing_.context, last.end - last.from);
    }
    return &window_;
}

/// Keeps what the last window did not own at its end, and the context before that.
void Windows::slide() {
    std::size_t dropped = window_.size;
    std::vector<Segment>& segments = window_.segments;
    if (in_record_) {
        segments.erase(segments.begin(), segments.end() - 1);
        window_.names.erase(window_.names.begin(), window_.names.end() - 1);
        Segment& last = segments.back();
        dropped = last.to - std::min(framing_.context, last.to - last.begin);
        last = {.from = last.to - dropped,
                .offset = last.offset + dropped - last.begin,
                .opens = false};
    } else {
        segments.clear();
        window_.names.clear();
    }
    std::size_t cut = dropped;
    if (window_.size < window_.text.size()) {
        cut = window_.text.size();
        for (std::size_t kept = 0; kept < window_.size - dropped;) {
            if ((window_.text[--cut] & 0xc0) != 0x80) ++kept;
        }
    }
    window_.text.erase(0, cut);
    window_.size -= dropped;
}

void Windows::extend() {
    const std::size_t before = window_.text.size();
    in_record_ = reader_->append_to(window_.text);
    Segment& segment = window_.segments.back();
    segment.ends_in_stop = !in_record_ && framing_.final_stop && reader_->stopped();
    if (segment.ends_in_stop) window_.text += '*';
    const std::string_view piece = std::string_view(window_.text).substr(before);
    window_.size += decoded_ ? files::character_count(piece) : piece.size();
    // The last symbol is still in the window, as context that no window has owned.
    segment.ends_in_line_end = !in_record_ && plain_ && !lines_ && window_.text.ends_with('\n');
    segment.end = window_.size;
    segment.to = window_.size + 1;
}

}  // namespace stringlab::tools
