#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "algorithms/core/counts.hpp"
#include "harness/json/node.hpp"
#include "harness/status.hpp"

namespace stringlab {

using ParamValue = std::variant<double, std::string>;
using Params = std::vector<std::pair<std::string, ParamValue>>;

/// What all algorithms of a cell were given.
struct InputFacts {
    std::string kind;    ///< the source's key, as in "uniform" or "corpus"
    std::string family;  ///< of worst cases
    std::string digest;
    std::size_t sigma = 0;  ///< distinct symbols in the texts
    double entropy = 0;     ///< of their frequencies, in bits a symbol
    std::size_t texts = 1;  ///< the trials are spread evenly over this many, in order
};

/// What the catalog entry states for the search phase of this input.
struct Theory {
    Count count = Count::comparisons;
    std::optional<double> at_most;
    std::optional<double> uniform_mean;  ///< if the text were uniform over its σ symbols
    std::optional<bool> approximate;     ///< of that mean; older files do not say
};

/// One algorithm on one cell. A row that is not `ok` holds no figures.
struct Row {
    std::string algorithm;
    std::string source;
    Params params;
    Status status = Status::ok;
    std::string message;
    bool screened = false;  ///< it is skipped for being far slower than the two fastest
    InputFacts input;
    std::string answer_digest;
    /// Of what all right answers have in common. Empty where `answer_digest` covers just that.
    std::string determined_digest;
    std::string checked_by;
    std::map<Phase, std::map<Count, std::vector<std::uint64_t>>> counts;  ///< one value a trial
    std::map<Phase, std::vector<double>> time_ns;  ///< one a repetition: the mean over the trials
    std::map<std::string, std::vector<double>> yardstick_ns;  ///< likewise, by the measure's name
    std::map<std::string, std::uint64_t> memory_bytes;  ///< "peak"; kept by "index", "prepare"
    std::optional<Theory> theory;
    std::optional<Node> exact;        ///< what the analysis found; only the report reads it
    std::string uncounted;            ///< why a plug-in's source gave no counts
    std::string machine;              ///< in merged results
    std::optional<std::size_t> cell;  ///< in shards: the cell's place in the whole experiment

    /// Gives the row another status and drops its figures.
    void fail(Status new_status, std::string cause);
};

/// As in "ecoli n=50000 m=8", whatever the order of the parameters.
std::string cell_name(const std::string& source, const Params& params);
std::string to_text(const ParamValue& value);

inline constexpr std::size_t most_shards = 100'000;

/// Part `index` (from 1) of `count`.
struct Shard {
    std::size_t index = 1;
    std::size_t count = 1;

    bool holds(std::size_t cell) const { return cell % count == index - 1; }
    bool operator==(const Shard&) const = default;
};

struct Results {
    Node experiment;  ///< its definition
    Node provenance;
    std::vector<Node> algorithms;  ///< the catalog entries of the rows
    std::optional<Shard> shard;
    std::vector<Row> rows;

    std::string name() const { return experiment["name"].text(); }
    /// A text field of the provenance; empty if it is not recorded.
    std::string recorded(std::string_view key) const;
    std::string machine_of(const Row& row) const {
        return row.machine.empty() ? recorded("machine") : row.machine;
    }
};

double median(std::vector<double> values);

}  // namespace stringlab
