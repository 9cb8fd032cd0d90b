#pragma once

#include <string>
#include <string_view>

#include "algorithms/core/trace.hpp"

/// Each kind of entry in a trace as text: a heading and a grid, or nothing if the trace has none.
namespace stringlab::views {

/// The strings that a trace's positions refer to.
struct Subject {
    std::string_view pattern;  ///< empty where there are several, or it is written in a notation
    std::string_view text;
};

/// A table with an entry for each position of `symbols` gets them as a row, under `heading`.
std::string tables(const Trace& trace, std::string_view symbols, std::string_view heading);
std::string logs(const Trace& trace);
std::string windows(const Trace& trace, Subject subject);
/// What a plug-in read, which is all that is known of its work.
std::string reads(const Trace& trace, std::string_view text);
std::string matrix(const Trace& trace, Subject subject);
/// Each row belongs to a position of `symbols`.
std::string bit_rows(const Trace& trace, std::string_view symbols, std::string_view heading);
std::string graph(const Trace& trace);

}  // namespace stringlab::views
