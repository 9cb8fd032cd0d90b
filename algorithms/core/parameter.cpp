#include "algorithms/core/parameter.hpp"

#include <algorithm>
#include <stdexcept>

namespace stringlab {

void Parameter::read(const Stated& stated, Parameters& parameters) const {
    if (type == Type::integer) {
        set(parameters, stated.integer(range.least, range.most));
    } else if (type == Type::choice) {
        set(parameters, static_cast<std::int64_t>(stated.choice(choices)));
    } else {
        structure.read(stated, parameters);
    }
}

void Parameter::check(const Parameters& parameters) const {
    if (structure.check != nullptr) structure.check(parameters);
    if (type != Type::integer) return;
    const std::int64_t number = get(parameters);
    if (number >= range.least && number <= range.most) return;
    const std::string limit = number < range.least ? "at least " + std::to_string(range.least)
                                                   : "at most " + std::to_string(range.most);
    throw std::invalid_argument(std::string(name) + " is " + std::to_string(number) + "; give " +
                                limit);
}

Value Parameter::value(const Parameters& parameters) const {
    if (type == Type::structure) return structure.write(parameters);
    const std::int64_t number = get(parameters);
    if (type == Type::integer) return Value::of(number);
    Value choice = Value::of_text(choices.at(static_cast<std::size_t>(number)));
    choice.number = number;
    return choice;
}

Value Parameter::whole_value(const Parameters& parameters) const {
    return structure.write_whole != nullptr ? structure.write_whole(parameters) : value(parameters);
}

bool Parameter::is_default(const Parameters& parameters) const {
    return value(parameters) == value(Parameters{});
}

std::vector<Parameters> Parameter::small_values(const Parameters& parameters) const {
    if (structure.small != nullptr) return structure.small(parameters);
    if (small.empty()) return {parameters};
    std::vector<Parameters> variants;
    for (const std::int64_t number : small) set(variants.emplace_back(parameters), number);
    return variants;
}

void Parameter::draw(Case& input, Dice& dice) const {
    if (type == Type::integer) {
        const auto numbers = static_cast<std::size_t>(drawn.most - drawn.least) + 1;
        set(input.parameters, drawn.least + static_cast<std::int64_t>(dice.below(numbers)));
    } else if (type == Type::choice) {
        set(input.parameters, static_cast<std::int64_t>(dice.below(choices.size())));
    } else if (structure.draw != nullptr) {
        structure.draw(input, dice);
    }
}

std::vector<Parameters> Parameter::simpler_values(const Parameters& parameters) const {
    if (structure.simpler != nullptr) return structure.simpler(parameters);
    std::vector<Parameters> variants;
    if (type != Type::integer) return variants;
    const std::int64_t number = get(parameters);
    const std::int64_t simplest = std::clamp<std::int64_t>(0, range.least, range.most);
    for (std::int64_t step = number - simplest; step != 0; step /= 2) {
        set(variants.emplace_back(parameters), number - step);
    }
    return variants;
}

void Parameter::rename(Parameters& parameters, Byte from, Byte to) const {
    if (structure.rename != nullptr) structure.rename(parameters, from, to);
}

std::vector<std::uint64_t> common_numbers(const Parameters& parameters) {
    const Costs& costs = parameters.costs;
    std::vector<std::uint64_t> numbers{
        parameters.k,  parameters.q, static_cast<std::uint64_t>(parameters.syntax),
        costs.replace, costs.insert, costs.remove};
    for (const auto& [from, to, cost] : costs.exceptions) {
        numbers.insert(numbers.end(), {from ? *from : byte_values, to ? *to : byte_values, cost});
    }
    return numbers;
}

}  // namespace stringlab
