#include "tools/search/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <iterator>
#include <stdexcept>

#include "cli/frame/command.hpp"
#include "cli/frame/reading.hpp"
#include "files/pattern_list.hpp"
#include "tools/word.hpp"

namespace stringlab::cli {
namespace {

tools::Notation notation_of(const Arguments& arguments) {
    using tools::Notation;
    Notation notation = Notation::literal;
    for (const auto& [option, stated] : {std::pair{"wildcard", Notation::wildcard},
                                         {"regex", Notation::regex},
                                         {"prosite", Notation::prosite}}) {
        if (!arguments.has(option)) continue;
        if (notation != Notation::literal) {
            throw std::invalid_argument("give only one of --wildcard, --regex and --prosite");
        }
        notation = stated;
    }
    return notation;
}

/// `prosite.dat` brings its own notation.
void add_lists(const Arguments& arguments, tools::Request& request) {
    std::optional<files::ListFormat> format;
    if (const auto index = arguments.choice("patterns-format", files::list_format_names())) {
        format = static_cast<files::ListFormat>(*index);
    }
    const std::vector<std::string> paths = arguments.all("patterns");
    if (format && paths.empty()) {
        throw std::invalid_argument("--patterns-format is for a file of patterns; add -f");
    }
    for (const std::string& path : paths) {
        const files::ListOptions options{.format = format,
                                         .format_option = "--patterns-format",
                                         .motifs = request.notation == tools::Notation::prosite};
        files::PatternList list = files::read_patterns({path}, options, request.reading);
        if (list.format == files::ListFormat::prosite && !arguments.has("prosite")) {
            if (request.notation != tools::Notation::literal || paths.size() > 1) {
                throw std::invalid_argument(files::file_label(path) +
                                            ": it holds PROSITE motifs, and all patterns have one "
                                            "notation; use --prosite");
            }
            request.notation = tools::Notation::prosite;
        }
        std::ranges::move(list.patterns, std::back_inserter(request.patterns));
    }
}

Exit search(const Arguments& arguments) {
    const bool mismatches = arguments.has("mismatches");
    if (mismatches && arguments.has("errors")) {
        throw std::invalid_argument(
            "give only one of -k, for all edits, and --mismatches, for replacements alone");
    }
    tools::Request request{.notation = notation_of(arguments),
                           .k = arguments.whole(mismatches ? "mismatches" : "errors"),
                           .mismatches = mismatches,
                           .best = arguments.has("best"),
                           .longest = arguments.has("longest"),
                           .ignore_case = arguments.has("ignore-case"),
                           .both_strands = arguments.has("both-strands"),
                           .iupac = arguments.has("iupac"),
                           .algorithms = arguments.all("algorithm"),
                           .reading = reading_of(arguments),
                           .chunk = arguments.whole("chunk-size", 1, 1 << 30)};
    request.reading.lines = arguments.has("lines");
    const std::vector<std::string> lists = arguments.all("patterns");
    std::vector<std::string> paths = arguments.operands();
    if (lists.empty()) {
        if (paths.empty()) throw std::invalid_argument("no pattern; give one, or a file with -f");
        request.patterns.push_back({tools::decoded_word(paths.front(), request.reading)});
        paths.erase(paths.begin());
    }
    if (paths.empty()) paths.emplace_back("-");
    if (std::ranges::count(lists, "-") + std::ranges::count(paths, "-") > 1) {
        throw std::invalid_argument("standard input can be read only once; name a file");
    }
    add_lists(arguments, request);

    const bool json = arguments.has("json");
    const tools::Display display = tools::Display::of_standard_output();
    const auto format = arguments.has("count") ? nullptr
                        : json                 ? tools::json_format(request)
                        : display.terminal     ? tools::terminal_format(request, display)
                                               : tools::bed_format(request);
    // A reader that has had enough, such as `head`, ends the search, whatever our parent ignores.
    std::signal(SIGPIPE, SIG_DFL);
    const tools::Statistics statistics = tools::search(
        request, paths, {.format = format.get(), .algorithm_statistics = arguments.has("stats")});
    if (!format) fmt::print(fmt::runtime(json ? "{{\"count\":{}}}\n" : "{}\n"), statistics.hits);
    if (arguments.has("stats")) fmt::print(stderr, "{}", statistics.text());
    return statistics.hits > 0 ? fine : check_failed;
}

const Registered search_command({
    .name = "search",
    .order = 110,
    .summary = "find a pattern in files of text or sequences",
    .operands = "PATTERN [FILE...]",
    .options = with_reading_options({
        {"patterns,f", "FILE", "in place of PATTERN: one a line, FASTA or prosite.dat; may repeat",
         true},
        {"patterns-format", "NAME", "of that file: prosite, or as for --input-format"},
        {"errors,k", "N", "allow N insertions, deletions and replacements"},
        {"mismatches", "N", "allow N replacements, and no insertions or deletions"},
        {"best", "", "only the nearest match of each pattern in each record"},
        {"longest", "", "only leftmost-longest matches that do not overlap, as grep -o"},
        {"lines", "", "each line of a plain text is a record, for ^ and $"},
        {"wildcard", "", "* and ? are any one symbol; [ae], [a-z] and [^x] are classes"},
        {"regex", "", "patterns are regular expressions"},
        {"prosite", "", "patterns are PROSITE motifs"},
        {"ignore-case,i", "",
         "ignore case, one character for one: ß is not ss, and the Turkish İ and ı are not i or I"},
        {"both-strands", "", "also find the reverse complement"},
        {"iupac", "", "R, Y, N and the other IUPAC codes stand for their bases"},
        {"count", "", "print only the number of hits"},
        {"json", "", "print JSON Lines; else a pipe gets BED6"},
        {"algorithm", "GLOB", "use the fastest of these algorithms; may repeat", true},
        {"stats", "", "report counts and time on standard error"},
        {"chunk-size", "BYTES", "search this much at once; no hit depends on it"},
    }),
    .example = "stringlab search -k 1 --both-strands GATTACAGATTACA genome.fa.gz > hits.bed",
    .run = search,
});

}  // namespace
}  // namespace stringlab::cli
