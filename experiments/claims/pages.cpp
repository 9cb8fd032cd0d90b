#include "experiments/claims/pages.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/explain/page.hpp"
#include "harness/explain/recording.hpp"
#include "harness/results/atomic_file.hpp"

namespace stringlab::claims {

void write_pages(Outcome& outcome, const std::filesystem::path& folder) {
    for (const Evidence& piece : outcome.findings) {
        if (!piece.example) continue;
        const auto& [label, note, algorithms, input] = *piece.example;
        if (std::ranges::count(outcome.pages, label, &Page::label) > 0) continue;
        SteppingPage page{.problem = algorithms.front().problem, .input = input, .note = note};
        for (const Algorithm& algorithm : algorithms) {
            page.runs.push_back(record(algorithm, input, Catalog::built_in()).json);
        }
        const std::string file =
            fmt::format("steps/{}-{}.html", outcome.claim.id, outcome.pages.size() + 1);
        write_atomically(folder / file, page.html());
        outcome.pages.push_back({label, file});
    }
}

}  // namespace stringlab::claims
