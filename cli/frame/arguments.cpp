#include "cli/frame/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <charconv>
#include <sstream>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"

namespace stringlab::cli {
namespace {

namespace po = boost::program_options;

std::string long_name(const Option& option) {
    return std::string(option.name.substr(0, option.name.find(',')));
}

std::vector<Option> without_groups(const std::vector<Option>& entries) {
    std::vector<Option> options;
    for (const Option& entry : entries) {
        const std::vector<Option> members =
            entry.group != nullptr ? entry.group() : std::vector{entry};
        options.insert(options.end(), members.begin(), members.end());
    }
    return options;
}

po::options_description description_of(const std::vector<Option>& options) {
    po::options_description description(100, 60);
    for (const Option& option : options) {
        const std::string name(option.name);
        const std::string help(option.help);
        if (option.value.empty()) {
            description.add_options()(name.c_str(), help.c_str());
        } else {
            description.add_options()(
                name.c_str(), po::value<std::string>()->value_name(std::string(option.value)),
                help.c_str());
        }
    }
    return description;
}

std::vector<po::option> parse(const std::vector<Option>& options, std::string_view operands,
                              const std::vector<std::string>& words) {
    const po::options_description description = description_of(options);
    // No abbreviations: one that works today would break when an option is added.
    const int style = po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
    try {
        return po::command_line_parser(words).options(description).style(style).run().options;
    } catch (const po::unknown_option& error) {
        std::vector<std::string> names;
        names.reserve(options.size());
        for (const Option& option : options) names.push_back("--" + long_name(option));
        const std::string typed = error.get_option_name();
        const std::string name = typed.substr(0, typed.find('='));
        const std::string operand =
            operands.empty()
                ? ""
                : fmt::format("if it is {}, put -- before it and the options first; ",
                              operands.starts_with("PATTERN") ? "the pattern" : "no option");
        throw std::invalid_argument(
            "unknown option " + in_quotes(typed) + "; " + operand +
            (operand.empty() || nearest(name, names) ? suggest(name, names) : "see --help"));
    } catch (const po::error& error) {
        throw std::invalid_argument(std::string(error.what()) + "; see --help");
    }
}

/// `kind` is what the message calls such a number.
template <class Number>
std::optional<Number> number_option(const Arguments& arguments, std::string_view name,
                                    std::string_view kind, Number least, Number most) {
    const std::optional<std::string> text = arguments.text(name);
    if (!text) return std::nullopt;
    Number value{};
    const char* const last = text->data() + text->size();
    const auto [end, error] = std::from_chars(text->data(), last, value);
    if (error == std::errc() && end == last && value >= least && value <= most) return value;
    throw std::invalid_argument(fmt::format("{} is {}; give {} from {} to {}",
                                            arguments.spelled(name), in_quotes(*text), kind, least,
                                            most));
}

}  // namespace

Arguments::Arguments(const std::vector<Option>& entries, std::string_view operands,
                     const std::vector<std::string>& words) {
    const std::vector<Option> options = without_groups(entries);
    for (const po::option& parsed : parse(options, operands, words)) {
        if (parsed.position_key >= 0) {
            operands_.push_back(parsed.original_tokens.front());  // the value of "--=x" is "x"
            continue;
        }
        const auto option = std::find_if(options.begin(), options.end(), [&](const Option& known) {
            return long_name(known) == parsed.string_key;
        });
        if (!parsed.original_tokens.empty() && !parsed.original_tokens.front().starts_with("--")) {
            typed_short_.emplace_back(parsed.string_key, option->name.back());
        }
        if (has(parsed.string_key) && !option->repeats && !option->value.empty()) {
            throw std::invalid_argument(spelled(parsed.string_key) + " is given twice; keep one");
        }
        given_.emplace_back(parsed.string_key, parsed.value.empty() ? "" : parsed.value.front());
    }
}

bool Arguments::has(std::string_view name) const { return !all(name).empty(); }

std::string Arguments::spelled(std::string_view name) const {
    for (const auto& [key, letter] : typed_short_) {
        if (key == name) return {'-', letter};
    }
    return fmt::format("--{}", name);
}

std::vector<std::string> Arguments::all(std::string_view name) const {
    std::vector<std::string> values;
    for (const auto& [key, value] : given_) {
        if (key == name) values.push_back(value);
    }
    return values;
}

std::optional<std::string> Arguments::text(std::string_view name) const {
    const std::vector<std::string> values = all(name);
    return values.empty() ? std::nullopt : std::optional(values.front());
}

std::string Arguments::required(std::string_view name) const {
    if (!has(name)) throw std::invalid_argument(fmt::format("--{} is missing; add it", name));
    return *text(name);
}

std::optional<std::uint64_t> Arguments::whole(std::string_view name, std::uint64_t least,
                                              std::uint64_t most) const {
    return number_option(*this, name, "a whole number", least, most);
}

std::optional<std::int64_t> Arguments::integer(std::string_view name, std::int64_t least,
                                               std::int64_t most) const {
    return number_option(*this, name, "a whole number", least, most);
}

std::optional<double> Arguments::number(std::string_view name, double least, double most) const {
    return number_option(*this, name, "a number", least, most);
}

std::optional<std::size_t> Arguments::choice(std::string_view name,
                                             const std::vector<std::string>& names) const {
    if (!has(name)) return std::nullopt;
    const std::string value = *text(name);
    const auto found = std::find(names.begin(), names.end(), value);
    if (found != names.end()) return found - names.begin();
    throw std::invalid_argument(
        fmt::format("{} is {}; {}", spelled(name), in_quotes(value), suggest(value, names)));
}

std::string describe(const std::vector<Option>& options) {
    std::ostringstream text;
    text << description_of(without_groups(options));
    return text.str();
}

}  // namespace stringlab::cli
