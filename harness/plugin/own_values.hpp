#pragma once

#include <vector>

#include "algorithms/core/parameter.hpp"
#include "stringlab/plugin.h"

/// The four common parameters have members of their own in the plug-in interface. All others reach
/// a plug-in as one record.
namespace stringlab::plugin {

/// A problem's parameters.
using Described = std::vector<const Parameter*>;

Value own_values(const Described& described, const Parameters& parameters);

/// A value in the form that plugin.h declares.
class CValue {
public:
    explicit CValue(Value value);
    CValue(const CValue&) = delete;
    CValue& operator=(const CValue&) = delete;

    const stringlab_value* get() const { return &root_; }

private:
    stringlab_value view_of(const Value& value);

    Value value_;  ///< holds the names and the texts
    std::vector<std::vector<stringlab_value>> item_lists_;
    stringlab_value root_;
};

}  // namespace stringlab::plugin
