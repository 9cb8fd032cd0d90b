#pragma once

#include <memory>
#include <span>
#include <vector>

#include "algorithms/core/case.hpp"
#include "harness/sandbox/guarded_block.hpp"

/// Copies of an algorithm's input that lie read-only against guard pages. In a child process
/// (child.hpp), a stray access to them ends the child as out-of-bounds or input-modified.
namespace stringlab::sandbox {

/// A string can touch only one guard, so a thorough check runs once with each edge.
struct Placement {
    enum class Edge { end, start };

    Edge edge = Edge::end;
    std::size_t gap = 0;  ///< bytes left free at that edge, to vary the alignment
};

struct Guarding {
    /// Writable, zeroed bytes before and after each string. They share pages with it, so the
    /// string is then writable too, and only `intact` tells whether it was changed.
    std::size_t slack = 0;
    /// Makes `load` free of system calls. Such an object serves only the process that made it.
    bool reloaded_often = false;
};

inline constexpr std::size_t largest_slack = std::size_t{1} << 20;

/// Strings packed into one block, which grows as needed.
class GuardedStrings {
public:
    GuardedStrings(Guarding guarding, const char* label) : guarding_(guarding), label_(label) {}

    /// Sets `copies`, which is as long as `originals`. Earlier copies become invalid.
    void load(std::span<const Bytes> originals, Placement placement, std::span<Bytes> copies);

private:
    Guarding guarding_;
    const char* label_;
    std::unique_ptr<GuardedBlock> block_;
};

class GuardedText {
public:
    explicit GuardedText(Guarding guarding = {}) : strings_(guarding, "text") {}

    Bytes load(Bytes original, Placement placement = {});
    Bytes text() const { return copy_; }
    /// Does the copy still equal `original`?
    bool intact(Bytes original) const;

private:
    GuardedStrings strings_;
    Bytes copy_;
};

/// The first few patterns have guards of their own; the others share one pair.
class GuardedQuery {
public:
    explicit GuardedQuery(Guarding guarding = {});

    const Query& load(const Query& original, Placement placement = {});
    const Query& query() const { return copy_; }
    bool intact(const Query& original) const;

private:
    std::vector<GuardedStrings> blocks_;
    Query copy_;
};

}  // namespace stringlab::sandbox
