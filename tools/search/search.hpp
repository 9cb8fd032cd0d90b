#pragma once

#include <cstdio>

#include "tools/search/hit_format.hpp"
#include "tools/search/request.hpp"
#include "tools/search/statistics.hpp"

namespace stringlab::tools {

struct SearchOutput {
    HitFormat* format = nullptr;  ///< null if hits are only counted
    std::FILE* file = stdout;
    bool algorithm_statistics = false;
};

/// Searches the files ("-" is standard input) and writes the hits as it goes. Throws
/// std::invalid_argument for a bad request or file, possibly after writing some hits.
Statistics search(const Request& request, const std::vector<std::string>& paths,
                  const SearchOutput& output);

}  // namespace stringlab::tools
