#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "harness/results/results.hpp"

namespace stringlab {

/// The finished cells of a run that is under way, in a file that only grows: a line that says
/// what is run, then a line for each cell. A line that a kill or a full disk cut short is dropped
/// on opening. The file is locked while this object lives.
class Journal {
public:
    /// Throws std::runtime_error if another run holds the file.
    explicit Journal(std::filesystem::path file);
    ~Journal();
    Journal(const Journal&) = delete;
    Journal& operator=(const Journal&) = delete;

    /// The provenance that an earlier run left here, if any.
    const std::optional<Node>& heading() const { return heading_; }
    const std::map<std::size_t, std::vector<Row>>& cells() const { return cells_; }

    /// Empties the journal. Cells that it held are first saved in FILE.old.
    void start(const Node& heading);
    void add(std::size_t cell, std::vector<Row> rows);
    /// Once the result file is written.
    void remove();

private:
    void read_whole_lines();

    std::filesystem::path file_;
    int descriptor_;
    std::optional<Node> heading_;
    std::map<std::size_t, std::vector<Row>> cells_;
};

}  // namespace stringlab
