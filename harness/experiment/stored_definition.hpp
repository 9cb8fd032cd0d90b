#pragma once

#include <map>

#include "harness/experiment/experiment.hpp"
#include "harness/experiment/settings.hpp"

namespace stringlab {

/// Makes the definition that result files hold. Where a parameter names a table or a file, that
/// has the table itself, so that a result stands alone.
class StoredDefinition {
public:
    explicit StoredDefinition(Node definition) : definition_(std::move(definition)) {}

    /// `cell` is any cell of the part that has these settings.
    void add_part(const Settings& settings, const Cell& cell);
    Node finish() const;

private:
    Json copy_of(const Json& json) const;

    Node definition_;
    std::map<const Json*, Value> tables_;  ///< by the value of the definition that each replaces
};

}  // namespace stringlab
