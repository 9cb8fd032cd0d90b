#include "tools/search/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <map>
#include <system_error>
#include <utility>

#include "tools/search/literal_sets.hpp"
#include "tools/search/notation_hint.hpp"
#include "tools/search/plan.hpp"

namespace stringlab::tools {
namespace {

constexpr std::size_t output_block = std::size_t{1} << 16;

void check_options(const Request& request) {
    const bool errors = request.best || request.k.value_or(0) > 0;
    const std::string refused =
        request.mismatches ? "--mismatches does not go with " : "-k and --best do not go with ";
    if (errors && request.longest) {
        throw std::invalid_argument(refused + "--longest; drop one");
    }
    if (errors && is_regular(request.notation)) {
        throw std::invalid_argument(refused + "--regex or --prosite; use --wildcard for classes");
    }
}

/// Small enough for the cache, and for one slice to hold the hits unless they are very dense. A
/// set of literals has one matcher, whatever its size.
std::size_t chunk_for(const Request& request) {
    const bool literals =
        request.notation == Notation::literal && !request.k && !request.best && !request.iupac;
    std::size_t patterns = request.patterns.size() * (request.both_strands ? 2 : 1);
    if (literals) patterns = std::min(patterns, deepest_nesting);
    return std::clamp<std::size_t>((1 << 20) / patterns, 1 << 10, 1 << 17);
}

class Search {
public:
    Search(const Request& request, const SearchOutput& output)
        : request_(request),
          output_(output),
          choice_(Catalog::built_in(), request.algorithms),
          has_hit_(request.patterns.size()) {}

    void search_file(const std::string& path) {
        const std::size_t chunk = request_.chunk.value_or(chunk_for(request_));
        files::ReadOptions reading = request_.reading;
        reading.chunk = std::min(reading.chunk, chunk);
        files::RecordReader reader({path}, reading);
        const bool has_records = reader.next_record();
        // What follows is the same for the plans of both molecules.
        const Plan& plan = plan_for(reader.molecule());
        if (!plan.warning().empty() && !std::exchange(warned_, true)) {
            fmt::print(stderr, "stringlab: {}\n", plan.warning());
        }
        if (!has_records) return;

        const std::size_t context = plan.reach() + anchor_margin +
                                    (output_.format != nullptr ? output_.format->context() : 0);
        const bool whole_records = plan.reach() == whole_record;
        const std::size_t least_chunk =
            whole_records ? 1 : (request_.chunk ? 1 : reaches_per_chunk) * plan.reach();
        const Framing framing{.context = context,
                              .chunk = std::max(chunk, least_chunk),
                              .whole_records = whole_records,
                              .final_stop = plan.names_stop()};
        Windows windows(reader, framing, reading);
        while (const Window* window = windows.next()) {
            if (output_.format != nullptr) output_.format->enter(*window, plan.remembers_starts());
            search_window(*window);
            if (reader.first_gapped() > 0 && !plan.names_gaps() &&
                !std::exchange(told_of_gaps_, true)) {
                files::remark_on(path,
                                 fmt::format("line {}: this record has alignment gaps and the "
                                             "pattern has none; --ungap searches without them",
                                             reader.first_gapped()));
            }
        }
    }

    /// Tells of the first literal pattern that had no hit and looks like a notation.
    void hint_at_notation() const {
        if (request_.notation != Notation::literal) return;
        for (std::size_t index = 0; index < has_hit_.size(); ++index) {
            if (has_hit_[index] != 0) continue;
            const std::string hint = notation_hint(request_.patterns[index], request_, searched_);
            if (hint.empty()) continue;
            fmt::print(stderr, "stringlab: {}\n", hint);
            return;
        }
    }

    const Statistics& statistics() const { return statistics_; }

private:
    struct Best {
        std::uint32_t distance = 0;
        std::string line;
    };

    Plan& plan_for(files::Molecule molecule) {
        if (molecule == files::Molecule::protein && asks_for_nucleotides(request_)) {
            molecule = files::Molecule::nucleotide;
        }
        std::optional<Plan>& plan = plans_.at(static_cast<std::size_t>(molecule));
        Statistics* const wanted = output_.algorithm_statistics ? &statistics_ : nullptr;
        return plan ? *plan
                    : plan.emplace(request_, molecule, Workshop{&choice_, wanted},
                                   output_.format == nullptr);
    }

    void search_window(const Window& window) {
        searched_.sequences = searched_.sequences || window.sequences();
        searched_.nucleotides = searched_.nucleotides || request_.both_strands ||
                                window.molecule == files::Molecule::nucleotide;
        std::size_t open = 0;  // the first segment that may have more hits
        plan_for(window.molecule).find(window, [&](std::span<const Hit> hits) {
            for (const Hit& hit : hits) {
                for (; open < hit.segment; ++open) close(window.segments[open]);
                take(window, hit);
            }
        });
        for (; open < window.segments.size(); ++open) {
            if (window.segments[open].closes) close(window.segments[open]);
        }
        write();
    }

    void take(const Window& window, const Hit& hit) {
        has_hit_[hit.what.pattern] = 1;
        if (!request_.best) {
            ++statistics_.hits;
            if (output_.format != nullptr) output_.format->append(window, hit, lines_);
            if (lines_.size() >= output_block) write();
            return;
        }
        const auto [best, first] = best_.try_emplace(hit.what.pattern);
        if (!first && best->second.distance <= hit.distance) return;
        best->second = {.distance = hit.distance};
        if (output_.format != nullptr) output_.format->append(window, hit, best->second.line);
    }

    void close(const Segment& segment) {
        ++statistics_.records;
        statistics_.symbols += in_record(segment, segment.end);
        statistics_.hits += best_.size();
        for (const auto& [pattern, best] : best_) lines_ += best.line;
        best_.clear();
        if (lines_.size() >= output_block) write();
    }

    void write() {
        if (lines_.empty()) return;
        if (std::fwrite(lines_.data(), 1, lines_.size(), output_.file) < lines_.size() ||
            std::fflush(output_.file) != 0) {
            throw std::system_error(errno, std::generic_category(), "cannot write the output");
        }
        lines_.clear();
    }

    const Request& request_;
    SearchOutput output_;
    Choice choice_;
    Statistics statistics_;
    std::array<std::optional<Plan>, 3> plans_;  ///< for each molecule
    std::vector<std::uint8_t> has_hit_;         ///< for each pattern
    Searched searched_;
    bool warned_ = false;
    bool told_of_gaps_ = false;
    std::map<std::uint32_t, Best> best_;  ///< for each pattern, in the current record
    std::string lines_;                   ///< not yet written
};

}  // namespace

Statistics search(const Request& request, const std::vector<std::string>& paths,
                  const SearchOutput& output) {
    const Clock::time_point start = Clock::now();
    check_options(request);
    // A plan waits for the file's format, but a mistake in a typed pattern should not.
    if (request.patterns.size() == 1) targets_of(request, files::Molecule::none);
    Search search(request, output);
    for (const std::string& path : paths) search.search_file(path);
    search.hint_at_notation();
    Statistics statistics = search.statistics();
    statistics.time = Clock::now() - start;
    return statistics;
}

}  // namespace stringlab::tools
