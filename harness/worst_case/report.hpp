#pragma once

#include <string>

#include "harness/worst_case/finder.hpp"

namespace stringlab {

/// The value, how it was found, the stated bound, and on the last line the case.
std::string worst_case_text(const Algorithm& algorithm, const WorstCaseRequest& request,
                            const WorstCase& found);

/// The same as one JSON object.
std::string worst_case_document(const Algorithm& algorithm, const WorstCaseRequest& request,
                                const WorstCase& found);

}  // namespace stringlab
