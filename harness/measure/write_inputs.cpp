#include "harness/measure/write_inputs.hpp"

#include "harness/cases/case_json.hpp"
#include "harness/cell/cell_input.hpp"

namespace stringlab {

void write_inputs(const Cell& cell, InputView view, std::FILE* out) {
    const CellInput input(cell);
    const auto write = [&](std::string_view bytes) {
        std::fwrite(bytes.data(), 1, bytes.size(), out);
    };
    if (view == InputView::text) {
        const std::vector<Bytes>& records = input.texts().front();
        for (const Bytes& record : records) {
            if (&record != records.data()) write("\n");
            write(as_chars(record));
        }
        return;
    }
    std::string lines;  // nothing is written unless all patterns can be
    for (const CellInput::Trial& trial : input.trials()) {
        Case one{.parameters = trial.query};
        for (const Bytes pattern : trial.query.patterns)
            one.patterns.emplace_back(as_chars(pattern));
        if (view == InputView::cases) {
            for (const Bytes record : input.texts()[trial.text]) {
                one.text = as_chars(record);
                write(case_line(*cell.problem, one) + "\n");
            }
            continue;
        }
        for (const std::string& pattern : one.patterns) {
            if (pattern.find_first_of("\r\n") != std::string::npos) {
                throw std::invalid_argument("a pattern holds a line end; use --write cases");
            }
            lines += pattern + "\n";
        }
    }
    write(lines);
}

}  // namespace stringlab
