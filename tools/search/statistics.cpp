#include "tools/search/statistics.hpp"

#include <fmt/format.h>

namespace stringlab::tools {
namespace {

std::string milliseconds(Clock::duration time) {
    return fmt::format("{:.3f} ms", std::chrono::duration<double, std::milli>(time).count());
}

}  // namespace

std::string Statistics::text() const {
    std::string lines;
    for (const auto& [name, phases] : algorithms) {
        lines += fmt::format("algorithm  {}\n", name);
        for (const auto& [phase, work] : phases) {
            lines += fmt::format("  {:<9}{}", name_of(phase), milliseconds(work.time));
            for (const Count count : all_counts) {
                if (work.counts)
                    lines += fmt::format(", {} {}", (*work.counts)[count], name_of(count));
            }
            if (!work.counts && phase == Phase::search) {
                lines += "; no counts: a textbook --algorithm gives comparisons and other work";
            }
            lines += '\n';
        }
    }
    return lines + fmt::format("records    {}\nsymbols    {}\nhits       {}\ntime       {}\n",
                               records, symbols, hits, milliseconds(time));
}

}  // namespace stringlab::tools
