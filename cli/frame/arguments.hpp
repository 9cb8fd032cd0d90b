#pragma once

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
};

/// A parsed command line. Whatever does not fit throws std::invalid_argument with the mend.
class Arguments {
public:
    Arguments(const std::vector<Option>& options, const std::vector<std::string>& words);

    bool has(std::string_view name) const;
    std::vector<std::string> all(std::string_view name) const;
    std::optional<std::string> text(std::string_view name) const;
    std::string required(std::string_view name) const;
    std::optional<std::uint64_t> whole(
        std::string_view name, std::uint64_t least = 0,
        std::uint64_t most = std::numeric_limits<std::int64_t>::max()) const;
    std::optional<double> number(std::string_view name, double least, double most) const;
    /// The index of the option's value among `names`.
    std::optional<std::size_t> choice(std::string_view name,
                                      const std::vector<std::string>& names) const;

    const std::vector<std::string>& operands() const { return operands_; }

private:
    std::vector<std::pair<std::string, std::string>> given_;
    std::vector<std::string> operands_;
};

/// The options as `--help` lists them.
std::string describe(const std::vector<Option>& options);

}  // namespace stringlab::cli
