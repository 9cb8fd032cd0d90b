// BED6 and JSON Lines: the same six fields, with other text around them.

#include <fmt/format.h>

#include <array>
#include <utility>

#include "files/unicode.hpp"
#include "tools/search/hit_format.hpp"

namespace stringlab::tools {
namespace {

/// What stands before each field, and after the last.
using Frame = std::array<std::string_view, 7>;
using Quote = std::string (*)(std::string_view);

/// bedtools takes a line that opens so, in any case, for a comment or a title.
bool opens_bed_comment(std::string_view field) {
    const std::string start = files::upper_cased(field.substr(0, 10));
    return start.find_first_of("#>!") == 0 || start.starts_with("TRACK") ||
           start.starts_with("BROWSER") || start == "VISIBILITY" || start == "CHROM";
}

class FieldFormat final : public HitFormat {
public:
    FieldFormat(const Request& request, const Frame& frame, Quote quote)
        : request_(&request),
          frame_(frame),
          quote_(quote),
          quoted_record_(quote("")),
          tails_(request.patterns.size()) {}

    void append(const Window& window, const Hit& hit, std::string& out) override {
        const Segment& segment = window.segments[hit.segment];
        if (window.names[hit.segment] != record_) {
            record_ = window.names[hit.segment];
            quoted_record_ = quote_(record_);
            // In JSON a quotation mark comes first.
            if (opens_bed_comment(quoted_record_)) guard_record(window.sequences());
        }
        std::string& tail = tails_[hit.what.pattern];
        if (tail.empty()) {
            const std::string& label = label_of(request_->patterns[hit.what.pattern]);
            tail = fmt::format("{}{}{}", frame_[3], quote_(label), frame_[4]);
        }
        out.append(frame_[0]).append(quoted_record_).append(frame_[1]);
        append_number(in_record(segment, hit.start), out);
        out.append(frame_[2]);
        append_number(in_record(segment, hit.end), out);
        out.append(tail);
        append_number(hit.distance, out);
        out.append(frame_[5]).append(1, hit.what.reverse ? '-' : '+').append(frame_[6]);
    }

private:
    /// A file keeps a valid path. A record's name has no other spelling, so that is worth a remark.
    void guard_record(bool sequence) {
        const std::string name = quoted_record_;
        quoted_record_ = sequence
                             ? fmt::format("\\x{:02x}{}", static_cast<int>(name[0]), name.substr(1))
                             : "./" + name;
        if (!sequence || std::exchange(told_of_guard_, true)) return;
        fmt::print(stderr,
                   "stringlab: the record {} is written as {}, and others like it too, since BED "
                   "would make its lines comments; --json keeps the names\n",
                   name, quoted_record_);
    }

    static void append_number(std::uint64_t number, std::string& out) {
        const fmt::format_int digits(number);
        out.append(digits.data(), digits.size());
    }

    const Request* request_;
    Frame frame_;
    Quote quote_;
    std::string record_;  ///< of the last hit
    std::string quoted_record_;
    bool told_of_guard_ = false;
    std::vector<std::string> tails_;  ///< each pattern's field in its frame, once it has had a hit
};

std::string bed_field(std::string_view text) { return text.empty() ? "." : printable(text); }

}  // namespace

std::unique_ptr<HitFormat> bed_format(const Request& request) {
    constexpr Frame frame{"", "\t", "\t", "\t", "\t", "\t", "\n"};
    return std::make_unique<FieldFormat>(request, frame, bed_field);
}

std::unique_ptr<HitFormat> json_format(const Request& request) {
    constexpr Frame frame{R"({"record":)",   R"(,"start":)",   R"(,"end":)", R"(,"pattern":)",
                          R"(,"distance":)", R"(,"strand":")", "\"}\n"};
    return std::make_unique<FieldFormat>(request, frame, json_string);
}

}  // namespace stringlab::tools
