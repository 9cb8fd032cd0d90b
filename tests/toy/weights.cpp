#include "tests/toy/weights.hpp"

#include <sstream>

#include "tests/toy/problem.hpp"

namespace stringlab::balance {
namespace {

constexpr std::int64_t largest_weight = 1000;

const Weights& weights_in(const Parameters& parameters) {
    return parameters.own.get<Scales>().weights;
}

Parameters with_weights(Parameters parameters, Weights weights) {
    parameters.own.set(&Scales::weights, std::move(weights));
    return parameters;
}

void read_rows(const Stated& list, Weights& weights) {
    for (const Stated::Part& row : list.items()) {
        const std::vector<Stated::Part> parts = row->items();
        if (parts.size() != 2 || parts[0]->bytes().size() != 1) {
            row->refuse(R"(give a symbol and its weight, as in ["a", -2])");
        }
        weights.table[parts[0]->bytes()[0]] = parts[1]->integer(-largest_weight, largest_weight);
    }
}

void read_file(const Stated& name, Weights& weights) {
    std::istringstream lines(name.file_content());
    for (char symbol = 0; lines >> symbol;) {
        if (!(lines >> weights.table[symbol])) name.refuse("a symbol in the file has no weight");
    }
}

void read_weights(const Stated& stated, Parameters& parameters) {
    stated.allow_only({"table", "others"});
    Weights weights{.table = {}, .others = std::nullopt};
    const Stated::Part table = stated.at("table");
    if (!table->is_text()) {
        read_rows(*table, weights);
    } else if (table->bytes() == "vowels") {
        weights.name = "vowels";
        for (const Byte vowel : as_bytes("aeiou")) weights.table[vowel] = 1;
    } else {
        read_file(*table, weights);
    }
    if (const auto others = stated.find("others")) {
        weights.others = others->integer(-largest_weight, largest_weight);
    }
    parameters = with_weights(parameters, weights);
}

Value write_whole(const Parameters& parameters) {
    const Weights& weights = weights_in(parameters);
    Value rows = Value::list();
    for (const auto& [symbol, weight] : weights.table) {
        rows.items.push_back(Value::list(
            {Value::of_text(std::string(1, static_cast<char>(symbol))), Value::of(weight)}));
    }
    Value record = Value::record();
    record.add("table", rows);
    if (weights.others) record.add("others", Value::of(*weights.others));
    return record;
}

Value write_weights(const Parameters& parameters) {
    const Weights& weights = weights_in(parameters);
    if (weights.name.empty()) return write_whole(parameters);
    Value record = Value::record();
    record.add("table", Value::of_text(weights.name));
    if (weights.others) record.add("others", Value::of(*weights.others));
    return record;
}

/// Half of the cases keep the default. The others weigh some symbols of their text.
void draw_weights(Case& input, Dice& dice) {
    if (input.text.empty() || dice.one_in(2)) return;
    Weights weights;
    for (std::size_t rows = dice.between(1, 3); rows > 0; --rows) {
        const auto weight = static_cast<std::int64_t>(dice.below(11)) - 5;
        weights.table[input.text[dice.below(input.text.size())]] = weight;
    }
    input.parameters = with_weights(input.parameters, weights);
}

std::vector<Parameters> simpler_weights(const Parameters& parameters) {
    if (weights_in(parameters) == Weights{}) return {};
    return {with_weights(parameters, {})};
}

}  // namespace

const Parameter& weights_parameter() {
    static const Parameter value{
        .name = "weights",
        .help = "the symbols' weights",
        .type = Parameter::Type::structure,
        .structure = {.read = read_weights,
                      .write = write_weights,
                      .write_whole = write_whole,
                      .draw = draw_weights,
                      .simpler = simpler_weights},
    };
    return value;
}

}  // namespace stringlab::balance
