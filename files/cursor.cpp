#include "files/cursor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace stringlab::files {

std::string_view Cursor::piece() const {
    std::size_t end = chunk_;
    while (end < rest_.size() && (rest_[end] & 0xc0) == 0x80) ++end;
    return rest_.substr(0, end);
}

std::string_view Cursor::ahead(std::size_t count) {
    if (more() && rest_.size() < count) {
        std::string joined(rest_);
        for (std::string_view piece; joined.size() < count && !(piece = text_.next()).empty();) {
            joined += piece;
        }
        joined_ = std::move(joined);
        rest_ = joined_;
    }
    return rest_.substr(0, count);
}

void Cursor::skip_line() {
    while (more()) {
        const std::size_t end = rest_.find('\n');
        if (end != std::string_view::npos) return skip(end + 1, 1);
        rest_ = {};
    }
}

void Cursor::refuse(std::uint64_t line, std::string_view fault) const {
    file().refuse(fmt::format("line {}: {}", line, fault));
}

void Cursor::remark(std::uint64_t line, std::string_view message) const {
    file().remark(fmt::format("line {}: {}", line, message));
}

}  // namespace stringlab::files
