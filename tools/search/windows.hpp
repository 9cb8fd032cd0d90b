#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "files/record_reader.hpp"

namespace stringlab::tools {

/// The part of one record that lies in a window, in the window's symbols.
struct Segment {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::size_t from = 0;           ///< this window owns the positions from here
    std::size_t to = 0;             ///< up to here; that is end + 1 if the record closes
    std::uint64_t offset = 0;       ///< symbols of the record before `begin`
    bool opens = true;              ///< no earlier window held this record
    bool closes = true;             ///< no later window will
    bool ends_in_line_end = false;  ///< the last one of a text, before which `$` matches too
    bool ends_in_stop = false;      ///< the final `*` of a sequence

    bool operator==(const Segment&) const = default;
};

/// Beyond a match's reach lie a symbol to keep an anchor off, and a last line end.
inline constexpr std::size_t anchor_margin = 2;

/// A window has this many times the reach in new symbols, so that its context costs little.
inline constexpr std::size_t reaches_per_chunk = 8;

/// From a window's symbols to its record's.
inline std::uint64_t in_record(const Segment& segment, std::int64_t position) {
    return segment.offset + position - segment.begin;
}

/// A stretch of a file: a part of a long record, or many short ones of one molecule end to end.
/// Windows of one record overlap, and each position is owned by just one of them.
struct Window {
    std::string text;
    std::size_t size = 0;  ///< in symbols; less than the text's if it has characters beyond ASCII
    files::Molecule molecule = files::Molecule::none;
    std::vector<Segment> segments;
    std::vector<std::string> names;  ///< of each segment's record

    bool sequences() const { return molecule != files::Molecule::none; }
};

struct Framing {
    std::size_t context = 0;     ///< symbols that a window holds on each side of those that it owns
    std::size_t chunk = 1;       ///< new bytes in a window, at least
    bool whole_records = false;  ///< a window ends only where a record does
    bool final_stop = false;     ///< keep the `*` that ends a sequence
};

/// Cuts a file into windows, in memory that does not grow with it.
class Windows {
public:
    /// The reader has just moved to its first record.
    Windows(files::RecordReader& reader, const Framing& framing, const files::ReadOptions& reading);

    /// Null at the end of the file. The next call overwrites the window.
    const Window* next();

private:
    void slide();
    void extend();

    files::RecordReader* reader_;
    Framing framing_;
    bool plain_;
    bool decoded_;
    bool lines_;
    Window window_;
    bool in_record_ = false;
    bool record_waits_ = true;  ///< the reader is at a record that no window has held
};

}  // namespace stringlab::tools
