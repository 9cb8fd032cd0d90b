#pragma once

#include <functional>
#include <vector>

#include "harness/verify/report/report.hpp"

namespace stringlab::verify {

struct BatchListener {
    /// It may run in a child process.
    std::function<Report(Verdict)> report_on;
    /// Called as soon as an algorithm is finished.
    std::function<void(const Algorithm&, Status)> progress;
    /// Called in the order of the algorithms.
    std::function<void(Report)> done;
};

/// Verifies several algorithms side by side. Much of one verdict's work, such as shrinking, can use
/// only one core.
void verify_all(const std::vector<const Algorithm*>& algorithms, const Catalog& catalog,
                const Options& options, const BatchListener& listener);

}  // namespace stringlab::verify
