#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/case.hpp"
#include "algorithms/core/dice.hpp"
#include "algorithms/core/stated.hpp"
#include "algorithms/core/value.hpp"

namespace stringlab {

/// Describes one thing that a problem takes beside its strings. Its value is a typed field in
/// `Parameters`, and its default is that field's initial value. The harness reaches the field only
/// through this description.
struct Parameter {
    enum class Type { integer, choice, structure };

    /// Both ends are included.
    struct Range {
        std::int64_t least = 0;
        std::int64_t most = std::numeric_limits<std::int64_t>::max();
    };

    /// Copies of `parameters` that have other values of this parameter.
    using Variants = std::vector<Parameters> (*)(const Parameters& parameters);

    /// How a structure, such as a table of costs, is handled. `read` and `write` are needed.
    struct Structure {
        void (*read)(const Stated& stated, Parameters& parameters) = nullptr;
        /// Gives a value that `read` accepts, and that names no file.
        Value (*write)(const Parameters& parameters) = nullptr;
        /// For a structure that may name a table or a file: the same with the table itself in
        /// place of any name. Result files, digests and plug-ins get this form.
        Value (*write_whole)(const Parameters& parameters) = nullptr;
        /// Throws std::invalid_argument for a value that breaks the structure's rules.
        void (*check)(const Parameters& parameters) = nullptr;
        /// The value in words, for `explain`, which otherwise shows JSON.
        std::string (*describe)(const Parameters& parameters,
                                std::string (*show_symbol)(char)) = nullptr;

        /// The few values with which all small inputs are tried.
        Variants small = nullptr;
        /// Sets a valid value for a test case whose strings are drawn already.
        void (*draw)(Case& input, Dice& dice) = nullptr;
        /// Values to try in place of that of a failing case. Any chain of such steps must end.
        Variants simpler = nullptr;
        /// For a structure that names symbols: follows a renaming of the case's symbols.
        void (*rename)(Parameters& parameters, Byte from, Byte to) = nullptr;
    };

    std::string_view name;  ///< the key in cases and experiments, and the command option
    std::string_view help;
    Type type = Type::integer;
    bool required = false;  ///< cases and experiments must state it
    /// An experiment may list several values, and each row names its own. Not for a structure.
    bool axis = false;
    /// It limits the errors of a match, so raising it loses no match.
    bool limits_errors = false;
    /// Its field is one of the four in `Parameters` itself, and not in `Parameters::own`.
    bool common = false;

    Range range;                       ///< of an integer
    std::vector<std::string> choices;  ///< of a choice, whose number is an index into these
    /// The number of an integer or a choice.
    std::int64_t (*get)(const Parameters& parameters) = nullptr;
    void (*set)(Parameters& parameters, std::int64_t number) = nullptr;
    /// The numbers with which all small inputs are tried; without any, the default is.
    std::vector<std::int64_t> small;
    /// The range from which an integer is drawn. All choices are equally likely.
    Range drawn{0, 0};

    Structure structure;

    // These work for all three types.

    /// Throws std::invalid_argument for a value that is not of the type or not in the range.
    void read(const Stated& stated, Parameters& parameters) const;
    /// Throws std::invalid_argument unless the value is valid.
    void check(const Parameters& parameters) const;
    /// The value as a user would state it. A choice is its name.
    Value value(const Parameters& parameters) const;
    /// The same, but in the form of `Structure::write_whole` where there is one.
    Value whole_value(const Parameters& parameters) const;
    bool is_default(const Parameters& parameters) const;

    std::vector<Parameters> small_values(const Parameters& parameters) const;
    void draw(Case& input, Dice& dice) const;
    /// An integer moves towards 0, by the longest step first. A choice stays.
    std::vector<Parameters> simpler_values(const Parameters& parameters) const;
    void rename(Parameters& parameters, Byte from, Byte to) const;
};

/// An unsigned field as the number that `Parameter::get` gives. No input tells larger ones apart.
constexpr std::int64_t saturated(std::uint64_t field) {
    constexpr std::uint64_t most = std::numeric_limits<std::int64_t>::max();
    return static_cast<std::int64_t>(field < most ? field : most);
}

/// The four common fields as numbers. The digest of every stored input starts with these, whichever
/// of them its problem takes, so they must never change.
std::vector<std::uint64_t> common_numbers(const Parameters& parameters);

}  // namespace stringlab
