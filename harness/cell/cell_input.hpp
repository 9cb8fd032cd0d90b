#pragma once

#include <vector>

#include "harness/experiment/experiment.hpp"

namespace stringlab {

/// The inputs of one cell. The same cell gives the same bytes in every process.
class CellInput {
public:
    /// Throws generators::Unavailable for a cell that has to be skipped, and
    /// std::invalid_argument if its strings are no input of its problem. `found` spares the search
    /// for a worst case: it is what `found()` gave for the same cell, or empty.
    explicit CellInput(const Cell& cell, const std::vector<std::string>& found = {});
    CellInput(const CellInput&) = delete;
    CellInput& operator=(const CellInput&) = delete;

    struct Trial {
        Query query;
        std::size_t text;  ///< never falls from one trial to the next
    };

    /// For each text, its records that are not empty.
    const std::vector<std::vector<Bytes>>& texts() const { return texts_; }
    const std::vector<Trial>& trials() const { return trials_; }
    const InputFacts& facts() const { return facts_; }
    /// The patterns and then the text, if they had to be searched for; else nothing.
    std::vector<std::string> found() const;

private:
    bool searched_for_;
    generators::Workload workload_;
    std::vector<std::vector<Bytes>> texts_;
    std::vector<Trial> trials_;
    InputFacts facts_;
};

}  // namespace stringlab
