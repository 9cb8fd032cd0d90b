#include "algorithms/parts/costs/parameter.hpp"

#include "algorithms/parts/costs/rules.hpp"

namespace stringlab {
namespace {

std::uint32_t read_price(const Stated& stated) {
    return static_cast<std::uint32_t>(stated.integer(0, Costs::largest));
}

std::optional<Byte> read_symbol(const Stated& stated) {
    const std::string bytes = stated.bytes();
    if (bytes.size() > 1) stated.refuse("this is more than one byte; give one, or \"\" for none");
    if (bytes.empty()) return std::nullopt;
    return static_cast<Byte>(bytes[0]);
}

void read_costs(const Stated& stated, Parameters& parameters) {
    stated.allow_only({"replace", "insert", "delete", "except"});
    Costs costs;
    if (const auto price = stated.find("replace")) costs.replace = read_price(*price);
    if (const auto price = stated.find("insert")) costs.insert = read_price(*price);
    if (const auto price = stated.find("delete")) costs.remove = read_price(*price);
    if (const auto exceptions = stated.find("except")) {
        for (const Stated::Part& exception : exceptions->items()) {
            const std::vector<Stated::Part> parts = exception->items();
            if (parts.size() != 3) {
                exception->refuse(R"(give from, to and cost, as in ["a", "e", 1])");
            }
            costs.exceptions.push_back(
                {read_symbol(*parts[0]), read_symbol(*parts[1]), read_price(*parts[2])});
        }
    }
    parameters.costs = std::move(costs);
}

Value symbol_value(std::optional<Byte> symbol) {
    return Value::of_text(symbol ? std::string(1, static_cast<char>(*symbol)) : "");
}

Value write_costs(const Parameters& parameters) {
    const Costs& costs = parameters.costs;
    Value record = Value::record();
    record.add("replace", Value::of(costs.replace));
    record.add("insert", Value::of(costs.insert));
    record.add("delete", Value::of(costs.remove));
    Value exceptions = Value::list();
    for (const auto& [from, to, cost] : costs.exceptions) {
        exceptions.items.push_back(
            Value::list({symbol_value(from), symbol_value(to), Value::of(cost)}));
    }
    if (!exceptions.items.empty()) record.add("except", std::move(exceptions));
    return record;
}

std::string describe_costs(const Parameters& parameters, std::string (*show_symbol)(char)) {
    const auto side = [&](std::optional<Byte> symbol) {
        return symbol ? show_symbol(static_cast<char>(*symbol)) : "ε";
    };
    const Costs& costs = parameters.costs;
    std::string text = "replace " + std::to_string(costs.replace) + ", insert " +
                       std::to_string(costs.insert) + ", delete " + std::to_string(costs.remove);
    for (const auto& [from, to, cost] : costs.exceptions) {
        text += ", " + side(from) + " → " + side(to) + " " + std::to_string(cost);
    }
    return text;
}

/// Unit costs, and three different prices.
std::vector<Parameters> small_costs(const Parameters& parameters) {
    std::vector<Parameters> variants(2, parameters);
    variants[0].costs = {};
    variants[1].costs = {.replace = 3, .insert = 2, .remove = 1};
    return variants;
}

void draw_costs_for(Case& input, Dice& dice) {
    input.parameters.costs = draw_costs(input.patterns.front() + input.text, dice);
}

/// Unit costs; then one exception fewer; then one price nearer to 1.
std::vector<Parameters> simpler_costs(const Parameters& parameters) {
    const Costs& costs = parameters.costs;
    std::vector<Parameters> variants;
    if (!costs.unit()) variants.emplace_back(parameters).costs = {};
    for (std::size_t i = 0; i < costs.exceptions.size(); ++i) {
        auto& exceptions = variants.emplace_back(parameters).costs.exceptions;
        exceptions.erase(exceptions.begin() + static_cast<std::ptrdiff_t>(i));
    }
    for (const auto price : {&Costs::replace, &Costs::insert, &Costs::remove}) {
        if (costs.*price == 0) continue;
        for (std::uint32_t step = costs.*price - 1; step > 0; step /= 2) {
            variants.emplace_back(parameters).costs.*price -= step;
        }
    }
    return variants;
}

void rename_in_costs(Parameters& parameters, Byte from, Byte to) {
    for (Costs::Exception& exception : parameters.costs.exceptions) {
        if (exception.from == from) exception.from = to;
        if (exception.to == from) exception.to = to;
    }
}

}  // namespace

const Parameter& costs_parameter() {
    static const Parameter value{
        .name = "costs",
        .help = R"(prices of edits, as in {"replace": 2})",
        .type = Parameter::Type::structure,
        .common = true,
        .structure = {.read = read_costs,
                      .write = write_costs,
                      .check = [](const Parameters& parameters) { check_costs(parameters.costs); },
                      .describe = describe_costs,
                      .small = small_costs,
                      .draw = draw_costs_for,
                      .simpler = simpler_costs,
                      .rename = rename_in_costs},
    };
    return value;
}

}  // namespace stringlab
