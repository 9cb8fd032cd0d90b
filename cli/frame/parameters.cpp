#include "cli/frame/parameters.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <set>

#include "algorithms/catalog.hpp"
#include "harness/cases/parameter_json.hpp"

namespace stringlab::cli {
namespace {

/// An option only views its texts, so those that are made here are kept until the program ends.
std::string_view kept(std::string text) {
    static std::set<std::string> texts;
    return *texts.insert(std::move(text)).first;
}

std::string_view placeholder_of(const Parameter& parameter) {
    if (parameter.type == Parameter::Type::integer) return "N";
    return parameter.type == Parameter::Type::choice ? "NAME" : "JSON";
}

/// A name of one letter is the option's short form too.
Option option_of(const Parameter& parameter) {
    const bool one_letter = parameter.name.size() == 1;
    return {.name = one_letter ? kept(fmt::format("{0},{0}", parameter.name)) : parameter.name,
            .value = placeholder_of(parameter),
            .help = parameter.help};
}

/// The help of a parameter that is not required names its default already.
Option option_with_default(const Parameter& parameter) {
    Option option = option_of(parameter);
    if (parameter.required) {
        option.help =
            kept(fmt::format("{} (default: {})", option.help, value_line(parameter.value({}))));
    }
    return option;
}

[[noreturn]] void refuse_option(const Parameter& parameter, const std::invalid_argument& fault) {
    throw std::invalid_argument(fmt::format("--{}: {}", parameter.name, fault.what()));
}

}  // namespace

std::vector<Option> parameter_options() {
    std::vector<Option> options;
    for (const Parameter* parameter : Catalog::built_in().parameters()) {
        options.push_back(option_of(*parameter));
    }
    return options;
}

std::vector<Option> optional_parameter_options() {
    std::vector<Option> options;
    for (const Parameter* parameter : Catalog::built_in().parameters()) {
        options.push_back(option_with_default(*parameter));
    }
    return options;
}

std::vector<Option> error_limit_options() {
    std::vector<Option> options;
    for (const Parameter* parameter : Catalog::built_in().parameters()) {
        if (parameter->limits_errors) options.push_back(option_with_default(*parameter));
    }
    return options;
}

std::optional<Node> stated_option(const Arguments& arguments, const Parameter& parameter) {
    const std::string_view name = parameter.name;
    if (!arguments.has(name)) return std::nullopt;
    if (parameter.type == Parameter::Type::integer) {
        return Node(Json(*arguments.integer(name, parameter.range.least, parameter.range.most)));
    }
    if (parameter.type == Parameter::Type::choice) {
        return Node(Json(parameter.choices[*arguments.choice(name, parameter.choices)]));
    }
    try {
        return Node::parse(arguments.required(name));
    } catch (const std::invalid_argument& fault) {
        refuse_option(parameter, fault);
    }
}

Parameters parameters_from(const Arguments& arguments, const Problem& problem) {
    for (const Parameter* parameter : Catalog::built_in().parameters()) {
        const std::string_view name = parameter->name;
        if (!arguments.has(name) || problem.parameter(name) != nullptr) continue;
        throw std::invalid_argument(fmt::format("{} takes no {}; leave out {}", problem.name, name,
                                                arguments.spelled(name)));
    }
    Parameters parameters;
    for (const Parameter* parameter : problem.parameters) {
        const std::optional<Node> value = stated_option(arguments, *parameter);
        if (!value) continue;
        try {
            read_parameter(*parameter, *value, parameters);
        } catch (const std::invalid_argument& fault) {
            refuse_option(*parameter, fault);
        }
    }
    return parameters;
}

}  // namespace stringlab::cli
