#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "harness/results/results_json.hpp"
#include "harness/sandbox/wire.hpp"

namespace stringlab::sandbox {

/// A row leaves a child as a result file holds it, so that its fields are listed in one place.
template <>
struct Wire<Row> {
    static void write(const Row& row, std::string& bytes) {
        write_value(rows_to_line({row}), bytes);
    }
    static void read(std::string_view& bytes, Row& row) {
        std::string line;
        read_value(bytes, line);
        row = read_rows(Node::parse(line)).front();
    }
};

}  // namespace stringlab::sandbox
