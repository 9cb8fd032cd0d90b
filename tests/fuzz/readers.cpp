// libFuzzer's entry for the readers of users' files: packings, encodings, the guess at the format,
// the layouts, and lists of patterns. The first byte chooses the options and the rest is the file.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <stdexcept>
#include <tuple>

#include "files/lines.hpp"
#include "files/pattern_list.hpp"
#include "files/record_reader.hpp"
#include "files/unicode.hpp"

namespace stringlab {
namespace {

/// Of text; a few packed bytes can stand for very much of it.
constexpr std::size_t most_read = 20'000;

/// Standard error is closed, for the readers' remarks.
void require(bool holds, const std::string& otherwise) {
    if (holds) return;
    std::cout << otherwise << std::endl;
    std::abort();
}

void check_message(const std::string& message) {
    require(message.starts_with("file:") && message.find('\n') == std::string::npos,
            "not one line that names the file: " + message);
}

using Records = std::vector<std::tuple<std::string, files::Molecule, std::string>>;

/// Nothing if the file is refused, or too long.
std::optional<Records> records_of(std::string_view content, const files::ReadOptions& options) {
    Records records;
    std::size_t size = 0;
    try {
        files::RecordReader reader({"file", content}, options);
        while (reader.next_record()) {
            std::string text;
            while (size + text.size() <= most_read && reader.append_to(text)) {
            }
            size += text.size() + 1;
            if (size > most_read) return std::nullopt;
            require(options.bytes || files::utf8_prefix(text) == text.size(), "not UTF-8");
            require(reader.format() == files::Format::plain ||
                        std::ranges::none_of(text, files::is_blank),
                    "a blank in a sequence");
            records.emplace_back(reader.name(), reader.molecule(), text);
        }
    } catch (const std::invalid_argument& refusal) {
        check_message(refusal.what());
        return std::nullopt;
    }
    return records;
}

void check_list(std::string_view content, unsigned format, const files::ReadOptions& options) {
    if (files::packing_of(content)) return;  // a list is read whole
    std::optional<files::ListFormat> stated;
    if (format > 0) stated = static_cast<files::ListFormat>(format - 1);
    for (const bool motifs : {false, true}) {
        try {
            const auto list = files::read_patterns({"file", content},
                                                   {.format = stated, .motifs = motifs}, options);
            require(!list.patterns.empty(), "a list without patterns");
            for (const files::Pattern& pattern : list.patterns) check_message(pattern.place);
        } catch (const std::invalid_argument& refusal) {
            check_message(refusal.what());
        }
    }
}

void check_file(unsigned choice, std::string_view content) {
    const unsigned format = choice % 8;
    files::ReadOptions options{
        .bytes = (choice & 8) != 0, .ungap = (choice & 16) != 0, .lines = (choice & 32) != 0};
    if ((choice & 64) != 0) return check_list(content, format, options);
    if (format > 0 && format < 7) options.format = static_cast<files::Format>(format - 1);
    const std::optional<Records> whole = records_of(content, options);
    options.chunk = (choice & 128) != 0 ? 5 : 1;
    require(records_of(content, options) == whole, "the records depend on the size of a chunk");
}

}  // namespace
}  // namespace stringlab

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0) return 0;
    try {
        stringlab::check_file(data[0], {reinterpret_cast<const char*>(data) + 1, size - 1});
    } catch (const std::bad_alloc&) {
        // A packed file may ask for a dictionary of 4 GB.
    }
    return 0;
}
