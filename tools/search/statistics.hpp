#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "algorithms/core/counts.hpp"

namespace stringlab::tools {

using Clock = std::chrono::steady_clock;

/// What a search has done. Work includes the symbols that two windows share.
struct Statistics {
    struct Work {
        Clock::duration time{};        ///< of the code that does not count
        std::optional<Counts> counts;  ///< absent for an algorithm that gives none
    };

    std::map<std::string, std::map<Phase, Work>> algorithms;
    std::uint64_t records = 0;
    std::uint64_t symbols = 0;
    std::uint64_t hits = 0;
    Clock::duration time{};  ///< of it all, with reading, counting and writing

    /// As `--stats` prints it.
    std::string text() const;
};

}  // namespace stringlab::tools
