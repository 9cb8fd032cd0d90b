#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stringlab::cli {

struct Option {
    std::string_view name;   ///< "seed", or "ignore-case,i" for a short form too
    std::string_view value;  ///< its name in the help, as "N"; empty for a flag
    std::string_view help;
    bool repeats = false;
    /// Makes the options for which this entry stands. Only a command that runs pays for that.
    std::vector<Option> (*group)() = nullptr;
};

/// A parsed command line. Whatever does not fit throws std::invalid_argument with the advice.
class Arguments {
public:
    /// `operands` is how the usage names them; empty if there are none.
    Arguments(const std::vector<Option>& entries, std::string_view operands,
              const std::vector<std::string>& words);

    bool has(std::string_view name) const;
    /// The option with its dashes, in its short form if the user typed that.
    std::string spelled(std::string_view name) const;
    std::vector<std::string> all(std::string_view name) const;
    std::optional<std::string> text(std::string_view name) const;
    std::string required(std::string_view name) const;
    std::optional<std::uint64_t> whole(
        std::string_view name, std::uint64_t least = 0,
        std::uint64_t most = std::numeric_limits<std::int64_t>::max()) const;
    std::optional<std::int64_t> integer(std::string_view name, std::int64_t least,
                                        std::int64_t most) const;
    std::optional<double> number(std::string_view name, double least, double most) const;
    /// The index of the option's value among `names`.
    std::optional<std::size_t> choice(std::string_view name,
                                      const std::vector<std::string>& names) const;

    const std::vector<std::string>& operands() const { return operands_; }

private:
    std::vector<std::pair<std::string, std::string>> given_;
    std::vector<std::pair<std::string, char>> typed_short_;
    std::vector<std::string> operands_;
};

/// The one of `values` that the option names.
template <class Value, std::size_t Size>
std::optional<Value> chosen(const Arguments& arguments, std::string_view option,
                            const std::array<Value, Size>& values) {
    std::vector<std::string> names;
    names.reserve(Size);
    for (const Value value : values) names.emplace_back(name_of(value));
    const auto index = arguments.choice(option, names);
    return index ? std::optional(values.at(*index)) : std::nullopt;
}

/// The options as `--help` lists them.
std::string describe(const std::vector<Option>& options);

}  // namespace stringlab::cli
