#include "harness/plugin/hosted/sanitized.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <optional>

#include "harness/plugin/build/preprocessed.hpp"
#include "harness/plugin/hosted/engine.hpp"

namespace stringlab::plugin {
namespace {

constexpr double sanitized_slowness = 10;
constexpr std::size_t most_frames = 24;

/// What follows the first `start` up to one of `ends`; empty if there is no `start`.
std::string piece_after(std::string_view text, std::string_view start, std::string_view ends) {
    const std::size_t at = text.find(start);
    if (at == text.npos) return {};
    text.remove_prefix(at + start.size());
    return std::string(text.substr(0, text.find_first_of(ends)));
}

/// The first stack of a report has lines like `#1 0x4011f6  (/path/watched+0x4011f6)`.
std::string source_in(std::string_view report, const SanitizedBuild& build) {
    Words command{"addr2line", "-i", "-s", "-e", build.program};
    const std::string module = build.program.filename().string() + "+";
    std::size_t frames = 0;
    for (const std::string_view line : lines_of(report)) {
        const bool is_frame = line.starts_with("    #");
        if ((!is_frame && frames > 0) || (is_frame && ++frames > most_frames)) break;
        std::string address = is_frame ? piece_after(line, module, ")") : "";
        if (!address.empty()) command.push_back(std::move(address));
    }
    if (!command.back().starts_with("0x")) return {};
    static std::map<Words, std::string> known;  // shrinking meets the same stack many times
    if (!known.contains(command)) known[command] = run_tool(command).output;
    for (const std::string_view line : lines_of(known[command])) {
        for (const std::filesystem::path file : build.own_files) {
            const std::string name = file.filename().string() + ":";
            if (line.starts_with(name)) return name + piece_after(line, name, " ");
        }
    }
    return {};
}

bool mentions_any(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words,
                               [&](std::string_view word) { return text.find(word) != text.npos; });
}

/// The rest of the line after the last `start`; empty if there is no `start`.
std::string line_after_last(std::string_view text, std::string_view start) {
    const std::size_t at = text.rfind(start);
    return at == text.npos ? "" : piece_after(text.substr(at), start, "\n");
}

/// Why a program aborted, if the C or the C++ library said so in `last_words`.
std::optional<sandbox::Fault> fault_before_abort(std::string_view last_words,
                                                 const std::string& source) {
    // libstdc++ writes "FILE:LINE: FUNCTION: Assertion 'CONDITION' failed.", and libc++ has had
    // three ways to say the same. The C library's `assert` opens the quotation with a backtick.
    for (const std::string_view start :
         {": Assertion '", ": _LIBCPP_ASSERT '", ": assertion ", " Hardening assertion "}) {
        std::string said = line_after_last(last_words, start);
        if (said.find(" failed") == said.npos) continue;
        if (said.ends_with('.')) said.pop_back();
        if (start.ends_with('\'')) said.insert(0, "'");
        const bool overrun =
            mentions_any(said, {"size()", "_M_len", "_Nm", "empty", "out of bounds"});
        return sandbox::Fault(overrun ? Status::out_of_bounds : Status::undefined_behaviour,
                              "the C++ library's assertion " + said, source);
    }
    if (std::string said = line_after_last(last_words, ": Assertion `");
        said.ends_with("failed.")) {
        said.pop_back();
        return sandbox::Fault(Status::crash, "its assertion '" + said, source);
    }
    return std::nullopt;
}

sandbox::Fault fault_in_report(const HostEnded& end, const SanitizedBuild& build) {
    constexpr std::string_view undefined = ": runtime error: ";
    constexpr std::string_view address = "ERROR: AddressSanitizer: ";
    const std::size_t start = std::min(end.errors.find(undefined), end.errors.find(address));
    if (start == std::string::npos) return {Status::crash, end.how};
    const std::string_view report = std::string_view(end.errors).substr(start);
    const std::string source = source_in(report, build);
    if (report.starts_with(undefined)) {
        const std::string message = piece_after(report, undefined, "\n");
        const bool overrun = mentions_any(message, {"out of bounds", "insufficient space"});
        return {overrun ? Status::out_of_bounds : Status::undefined_behaviour, message, source};
    }
    std::string kind = piece_after(report, address, " :\n");
    if (kind == "ABRT") {
        const std::string_view last_words = std::string_view(end.errors).substr(0, start);
        if (auto fault = fault_before_abort(last_words, source)) return *std::move(fault);
    }
    if (kind == "attempting") kind = "a bad or second free";
    if (kind == "unknown-crash") kind = "overflow";
    const std::array<std::string_view, 6> signals{"SEGV", "BUS",  "FPE",
                                                  "ILL",  "ABRT", "stack-overflow"};
    if (std::find(signals.begin(), signals.end(), kind) != signals.end()) {
        return {Status::crash, "died of " + kind, source};
    }
    std::string message = kind;
    for (const auto& [word, verb] :
         {std::pair{"\nREAD of size ", "read"}, {"\nWRITE of size ", "write"}}) {
        const std::string size = piece_after(report, word, " ");
        if (!size.empty()) message = fmt::format("{} in a {} of size {}", kind, verb, size);
    }
    const bool overrun = kind.ends_with("flow");
    return {overrun ? Status::out_of_bounds : Status::undefined_behaviour, message, source};
}

}  // namespace

std::shared_ptr<PluginEngine> sanitized_engine(const SanitizedBuild& build, std::size_t place,
                                               const Described& described, const Watch& watch) {
    // A sanitizer's own symbolizer would take a tenth of a second for each report.
    Launch what{{build.program, std::to_string(place), std::to_string(watch.slack)},
                {"ASAN_OPTIONS=symbolize=0:detect_leaks=0:handle_abort=1:handle_sigill=1:"
                 "allocator_may_return_null=1:malloc_context_size=0:quarantine_size_mb=16:"
                 "print_legend=0:color=never",
                 "UBSAN_OPTIONS=symbolize=0:print_stacktrace=1:color=never",
                 "GCOV_PREFIX=" + watch.records, "GCOV_PREFIX_STRIP=1000"},
                true};
    return hosted_engine(std::move(what), described, sanitized_slowness,
                         [build](const HostEnded& end) { return fault_in_report(end, build); });
}

std::vector<std::size_t> unreached_lines(const SanitizedBuild& build,
                                         const std::filesystem::path& records) {
    const std::filesystem::path counts = records / "watched.gcda";
    if (!std::filesystem::exists(counts)) throw std::runtime_error("no run left a record");
    std::filesystem::copy_file(build.program.string() + ".gcno", records / "watched.gcno");
    const ToolResult listing = run_tool(build.coverage_tool + Words{"-t", counts});

    // `COUNT:LINE:TEXT`. A template's lines come once for all instances, and then for each.
    std::map<std::size_t, bool> reached;
    bool in_file = false;
    for (const std::string_view line : lines_of(listing.output)) {
        const std::string count = piece_after(line, "", ":");
        const std::size_t number = std::strtoul(piece_after(line, ":", ":").c_str(), nullptr, 10);
        if (const std::filesystem::path file = piece_after(line, " 0:Source:", "\n");
            number == 0 && !file.empty()) {
            in_file = file.filename() == build.file.filename();
        } else if (in_file && number > 0) {
            // A closing brace has code only for the exceptions that may pass it.
            const std::string_view text = line.substr(line.find(':', count.size() + 1) + 1);
            reached.emplace(
                number, !count.ends_with('#') || text.find_first_not_of(" \t\r};") == text.npos);
        }
    }
    if (!listing.succeeded || reached.empty()) {
        throw std::runtime_error(build.coverage_tool[0] +
                                 " did not read the record; name this compiler's gcov in GCOV");
    }
    std::vector<std::size_t> lines;
    for (const auto& [number, was_reached] : reached) {
        if (!was_reached) lines.push_back(number);
    }
    return lines;
}

}  // namespace stringlab::plugin
