#include "files/prosite_file.hpp"

#include <fmt/format.h>

#include <optional>
#include <stdexcept>

#include "files/byte_stream.hpp"

namespace stringlab::files {

bool is_prosite_file(std::span<const Line> lines) {
    for (const Line& line : lines) {
        const std::string_view text = trimmed(line.text);
        if (text == "//" || text.front() == '#' || opens_with_word(text, "CC")) continue;
        return opens_with_word(text, "ID") &&
               (text.ends_with(" PATTERN.") || text.ends_with(" MATRIX.") ||
                text.ends_with(" RULE."));
    }
    return false;
}

std::vector<Pattern> prosite_motifs(std::span<const Line> lines, const std::string& path) {
    const std::string label = file_label(path);
    std::vector<Pattern> motifs;
    std::size_t left_out = 0;
    std::optional<Pattern> entry;
    const auto refuse_unended = [&] {
        throw std::invalid_argument(entry->place +
                                    ": this entry does not end with \"//\"; fetch the file again");
    };
    for (const Line& line : lines) {
        std::string_view rest = line.text;
        const std::string_view code = take_word(rest);
        if (code == "ID") {
            if (entry) refuse_unended();
            const std::string_view name = take_word(rest);
            entry = {.name = std::string(name.substr(0, name.find(';'))),
                     .place = fmt::format("{}:{}", label, line.number)};
        } else if (code == "PA") {
            if (!entry) {
                throw std::invalid_argument(fmt::format(
                    "{}:{}: this motif has no ID line before it; add one", label, line.number));
            }
            entry->text += trimmed(rest);
        } else if (code == "//" && entry) {
            if (entry->text.empty()) {
                ++left_out;
            } else {
                motifs.push_back(std::move(*entry));
            }
            entry.reset();
        }
    }
    if (entry) refuse_unended();
    if (motifs.empty()) {
        throw std::invalid_argument(label + ": no entry has a PA line; give a file with motifs");
    }
    if (left_out > 0) {
        remark_on(path, fmt::format("left out {} of {} entries, which have no PA line, as "
                                    "profiles do not",
                                    left_out, left_out + motifs.size()));
    }
    return motifs;
}

}  // namespace stringlab::files
