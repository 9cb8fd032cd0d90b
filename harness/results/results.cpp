#include "harness/results/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

namespace stringlab {

void Row::fail(Status new_status, std::string cause) {
    *this = {.algorithm = algorithm,
             .source = source,
             .params = params,
             .status = new_status,
             .message = std::move(cause),
             .input = input,
             .cell = cell};
}

std::string to_text(const ParamValue& value) {
    const double* number = std::get_if<double>(&value);
    return number != nullptr ? fmt::format("{}", *number) : std::get<std::string>(value);
}

std::string cell_name(const std::string& source, const Params& params) {
    Params sorted = params;
    std::sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) {
        return std::tuple(a.first != "n", a.first != "m", a.first) <
               std::tuple(b.first != "n", b.first != "m", b.first);
    });
    std::string name = source;
    for (const auto& [key, value] : sorted) name += " " + key + "=" + to_text(value);
    return name;
}

std::string Results::recorded(std::string_view key) const {
    const std::optional<Node> value = provenance.find(key);
    return value && value->is_text() ? value->text() : "";
}

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

}  // namespace stringlab
