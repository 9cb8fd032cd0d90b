#include "harness/verify/batch.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "harness/sandbox/child.hpp"
#include "harness/verify/schedule.hpp"

namespace stringlab::verify {

void verify_all(const std::vector<const Algorithm*>& algorithms, const Catalog& catalog,
                const Options& options, const BatchListener& listener) {
    if (algorithms.empty()) return;
    check_stage_names(*algorithms.front()->problem, options);
    const std::size_t side_by_side = std::min(options.jobs, algorithms.size());
    Options each = options;
    each.jobs = options.jobs / side_by_side;

    std::vector<std::optional<Report>> reports(algorithms.size());
    std::size_t handed_on = 0;
    sandbox::Pool pool(side_by_side);
    for (std::size_t i = 0; i < algorithms.size(); ++i) {
        const Algorithm& algorithm = *algorithms[i];
        const auto work = [&] { return listener.report_on(verify(algorithm, catalog, each)); };
        const auto on_end = [&, i](sandbox::Result<Report> ending) {
            // No algorithm runs in that process itself, so its death is no finding.
            if (ending.status != Status::ok)
                throw std::runtime_error("cannot verify " + algorithm.name() + ": " +
                                         ending.message);
            reports[i] = std::move(ending.value);
            listener.progress(algorithm, reports[i]->status);
            for (; handed_on < reports.size() && reports[handed_on]; ++handed_on)
                listener.done(std::move(*reports[handed_on]));
        };
        pool.call<Report>({}, work, on_end);
    }
    pool.finish();
}

}  // namespace stringlab::verify
