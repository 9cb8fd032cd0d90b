// A hit for a person: its line and column, and the text around it.

#include <fmt/format.h>

#include <algorithm>

#include "tools/search/hit_format.hpp"

namespace stringlab::tools {
namespace {

constexpr std::int64_t text_margin = 40;
constexpr std::int64_t sequence_margin = 15;
constexpr std::int64_t longest_shown = 200;

class TerminalFormat final : public HitFormat {
public:
    TerminalFormat(const Request& request, const Display& display)
        : request_(&request), display_(display) {}

    std::size_t context() const override { return longest_shown + text_margin + 1; }

    void enter(const Window& window, bool far_starts) override {
        offsets_.clear();
        if (window.sequences()) return;
        if (window.size < window.text.size()) {
            for (std::size_t at = 0; at <= window.text.size(); ++at) {
                if ((window.text[at] & 0xc0) != 0x80) offsets_.push_back(at);
            }
        }
        if (request_->reading.lines) return;
        const Segment& segment = window.segments.front();
        if (segment.opens) {
            first_line_ = 1;
            line_starts_.assign(1, 0);
        } else if (!far_starts) {
            const std::size_t passed = line_index(segment.offset);
            line_starts_.erase(line_starts_.begin(), line_starts_.begin() + passed);
            first_line_ += passed;
        }
        for (std::size_t at = segment.from; at < std::min(segment.to, segment.end); ++at) {
            if (is_line_end(window, at)) line_starts_.push_back(in_record(segment, at + 1));
        }
    }

    void append(const Window& window, const Hit& hit, std::string& out) override {
        const Segment& segment = window.segments[hit.segment];
        const std::uint64_t start = in_record(segment, hit.start);
        out += printable(window.names[hit.segment]);
        if (window.sequences() || request_->reading.lines) {
            out += fmt::format(":{}: ", start + 1);
        } else {
            const std::size_t line = line_index(start);
            out += fmt::format(":{}:{}: ", first_line_ + line, start - line_starts_[line] + 1);
        }
        const bool abridged = hit.end - hit.start > longest_shown;
        // The longest match may be known only when its text has left the window.
        if (segment.offset > 0 && (abridged ? hit.end < longest_shown : hit.start <= text_margin)) {
            out += fmt::format("... ({} symbols){}\n", hit.end - hit.start, remarks(hit));
            return;
        }
        if (abridged) {
            out += "..." + display_.highlighted(shown(window, hit.end - longest_shown, hit.end));
        } else {
            out += before(window, segment, hit.start);
            out += display_.highlighted(shown(window, hit.start, hit.end));
        }
        if (!is_line_end(window, hit.end - 1)) out += after(window, segment, hit.end);
        out += remarks(hit) + '\n';
    }

private:
    std::size_t line_index(std::uint64_t position) const {
        return std::ranges::upper_bound(line_starts_, position) - line_starts_.begin() - 1;
    }

    std::size_t offset_of(std::size_t symbol) const {
        return offsets_.empty() ? symbol : offsets_[symbol];
    }

    bool is_line_end(const Window& window, std::size_t symbol) const {
        return window.text[offset_of(symbol)] == '\n';
    }

    std::string shown(const Window& window, std::size_t from, std::size_t to) const {
        return printable(
            std::string_view(window.text).substr(0, offset_of(to)).substr(offset_of(from)));
    }

    static std::size_t margin(const Window& window) {
        return window.sequences() ? sequence_margin : text_margin;
    }

    std::string before(const Window& window, const Segment& segment, std::size_t start) const {
        std::size_t from = start;
        for (; from > segment.begin && !is_line_end(window, from - 1); --from) {
            if (start - from == margin(window)) return "..." + shown(window, from, start);
        }
        return shown(window, from, start);
    }

    std::string after(const Window& window, const Segment& segment, std::size_t end) const {
        std::size_t to = end;
        for (; to < segment.end && !is_line_end(window, to); ++to) {
            if (to - end == margin(window)) return shown(window, end, to) + "...";
        }
        return shown(window, end, to);
    }

    std::string remarks(const Hit& hit) const {
        std::string text;
        if (request_->patterns.size() > 1) {
            text += ", " + printable(label_of(request_->patterns[hit.what.pattern]));
        }
        if (request_->k || request_->best) text += fmt::format(", distance {}", hit.distance);
        if (request_->both_strands) text += hit.what.reverse ? ", strand -" : ", strand +";
        return text.empty() ? text : "  (" + text.substr(2) + ")";
    }

    const Request* request_;
    Display display_;
    std::vector<std::size_t>
        offsets_;  ///< of each symbol in the window's text; empty if one to one
    std::vector<std::uint64_t>
        line_starts_;               ///< in the record, of the lines that hits can start in
    std::uint64_t first_line_ = 1;  ///< the number of the first of these
};

}  // namespace

std::unique_ptr<HitFormat> terminal_format(const Request& request, const Display& display) {
    return std::make_unique<TerminalFormat>(request, display);
}

}  // namespace stringlab::tools
