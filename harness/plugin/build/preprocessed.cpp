#include "harness/plugin/build/preprocessed.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <map>

namespace stringlab::plugin {
namespace {

bool is_digit(char symbol) { return std::isdigit(static_cast<unsigned char>(symbol)) != 0; }

/// A file's name, as a line marker spells it.
std::string unescaped(std::string_view spelled) {
    std::string name;
    for (std::size_t i = 0; i < spelled.size(); ++i) {
        if (spelled[i] != '\\' || ++i == spelled.size()) {
            name += spelled[std::min(i, spelled.size() - 1)];
        } else if (is_digit(spelled[i])) {
            name += static_cast<char>(std::stoi(std::string(spelled.substr(i, 3)), nullptr, 8));
            i += 2;
        } else {
            name += spelled[i] == 'n' ? '\n' : spelled[i] == 't' ? '\t' : spelled[i];
        }
    }
    return name;
}

void add_names(std::string_view line, std::set<std::string>& names) {
    const auto in_name = [](unsigned char symbol) { return std::isalnum(symbol) || symbol == '_'; };
    for (auto first = line.begin(); first != line.end();) {
        const auto end = std::find_if_not(first, line.end(), in_name);
        if (end != first) names.emplace(first, end);
        first = std::find_if(end, line.end(), in_name);
    }
}

}  // namespace

std::vector<std::string_view> lines_of(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
    }
    return lines;
}

long number_defined_as(std::string_view macro, std::string_view preprocessed) {
    const std::string definition = "\n#define " + std::string(macro) + " ";
    const std::size_t at = preprocessed.find(definition);
    if (at == preprocessed.npos) return 0;
    const std::string_view rest = preprocessed.substr(at + definition.size());
    long number = 0;
    std::from_chars(rest.data(), rest.data() + rest.size(), number);
    return number;
}

OwnCode own_code(std::string_view preprocessed, const std::filesystem::path& runtime) {
    OwnCode code;
    std::map<std::string, bool> is_own;
    bool own = false;
    for (const std::string_view line : lines_of(preprocessed)) {
        const auto has = [&](std::string_view part) { return line.find(part) != line.npos; };
        if (line.starts_with("# ") && line.size() > 2 && is_digit(line[2]) && has("\"")) {
            // `# 12 "file" FLAGS`. The flag 3 marks a system header, and later its macros too.
            const std::size_t open = line.find('"') + 1;
            const std::size_t close = line.rfind('"');
            const std::string file = unescaped(line.substr(open, close - open));
            const bool foreign = line.find('3', close) != line.npos || file.starts_with('<') ||
                                 file.ends_with("//") || file.starts_with(runtime.string());
            own = is_own.emplace(file, !foreign).first->second;
            if (own) code.files.insert(file);
        } else if (own && !line.starts_with("#define")) {
            add_names(line, code.names);
            code.sets_optimisation |=
                has("optimize") && (has("pragma") || has("attribute") || has("gnu::"));
        }
    }
    return code;
}

}  // namespace stringlab::plugin
