#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "algorithms/core/bytes.hpp"
#include "tools/search/windows.hpp"

namespace stringlab::tools {

/// Which pattern, on which strand.
struct Sought {
    std::uint32_t pattern = 0;
    bool reverse = false;

    auto operator<=>(const Sought&) const = default;
};

/// A match, in the symbols of a window.
struct Hit {
    std::int64_t start = 0;  ///< negative for a match that began before the window
    std::int64_t end = 0;
    Sought what;
    std::uint32_t distance = 0;
    std::uint32_t segment = 0;
};

/// Is given the hits of a window, some at a time.
using TakeHits = std::function<void(std::span<const Hit>)>;

/// The reach of a matcher that cannot do with less.
inline constexpr std::size_t whole_record = std::size_t{1} << 56;

/// Finds some of a search's patterns in a file, which it is shown in order, slice by slice.
class Matcher {
public:
    virtual ~Matcher() = default;

    /// No match is longer. Windows must overlap by this much.
    virtual std::size_t reach() const = 0;

    /// If so, matches may be longer than the reach, and a window owns a hit by its end.
    virtual bool remembers_starts() const { return false; }

    /// Appends, in any order, at least the hits that the segments own. `symbols` are those of
    /// their whole window.
    virtual void find(std::span<const Segment> segments, Bytes symbols, std::vector<Hit>& hits) = 0;

    /// Forgets the last call of `find`, so that the next can start at the same place.
    virtual void undo() {}
};

/// A matcher to which it does not matter where the text starts and ends. It takes all records of a
/// window at once, since a call for each short record would cost more than the search, and then
/// searches again just those beginnings of records into which a match reached from the one before.
class JoinedMatcher : public Matcher {
public:
    void find(std::span<const Segment> segments, Bytes symbols, std::vector<Hit>& hits) final;

protected:
    /// `width` is the number of bytes in a symbol.
    explicit JoinedMatcher(std::size_t width = 1) : width_(width) {}

    /// Appends every match, each with the leftmost start for its end, in bytes of `text`.
    virtual void scan(Bytes text, std::vector<Hit>& hits) = 0;

private:
    void scan_part(Bytes symbols, std::size_t begin, std::size_t end, std::vector<Hit>& hits);

    std::size_t width_;
};

}  // namespace stringlab::tools
