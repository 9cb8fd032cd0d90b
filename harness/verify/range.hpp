#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/problem.hpp"
#include "harness/cases/trial.hpp"
#include "harness/verify/sizes.hpp"
#include "harness/verify/symbols.hpp"

namespace stringlab::verify {

/// A part of the inputs that an author may rule out, such as those with m > 32. A trial with
/// several patterns or texts lies in it if any one of them does.
struct Corner {
    enum class Kind {
        nul,
        high_bytes,
        byte,             ///< it has the byte `value`
        foreign_symbols,  ///< it has a symbol that is not in `alphabet`
        m_above_n,
        below,        ///< the size `what` is below `value`
        above,        ///< the size `what` is above `value`
        not_default,  ///< the parameter `what` differs from its default
        slack         ///< no kind of input: the algorithm touches `value` bytes beside it
    };

    Kind kind;
    std::size_t value = 0;
    std::string what;
    Symbols alphabet;

    static Corner below(std::string_view size, std::size_t least);
    static Corner above(std::string_view size, std::size_t most);
    static Corner outside(const Symbols& alphabet);

    bool is_size_limit() const { return kind == Kind::below || kind == Kind::above; }
    /// The symbols that put a trial into this corner. There are none if it is about something else.
    Symbols symbols() const;
    /// Do the two differ at most in where they draw the line?
    bool is_like(const Corner& other) const;

    bool holds(const Problem& problem, const Trial& trial) const;
    /// As in "m > 32".
    std::string name() const;
};

/// All inputs but some corners.
class Range {
public:
    Range();

    void exclude(const Corner& corner);
    /// The inputs of this range that are also in the other.
    Range within(const Range& other) const;
    /// This range with its limits on one size replaced by others.
    Range with_limits(std::string_view size, std::size_t least, std::size_t most) const;

    bool admits(const Problem& problem, const Trial& trial) const;

    bool is_whole() const { return excluded_.empty(); }
    bool is_empty() const;
    bool excludes(Corner::Kind kind) const;
    /// Those about symbols come first.
    const std::vector<Corner>& corners() const { return excluded_; }

    const Symbols& symbols() const { return symbols_; }
    /// The same symbols, plainest first.
    const std::string& alphabet() const { return alphabet_; }

    std::optional<std::size_t> least(std::string_view size) const;
    std::optional<std::size_t> most(std::string_view size) const;
    /// The nearest value within the limits on that size.
    std::size_t clamp(std::string_view size, std::size_t value) const;

private:
    std::optional<std::size_t> limit(Corner::Kind kind, std::string_view size) const;

    std::vector<Corner> excluded_;
    Symbols symbols_;
    std::string alphabet_;
};

}  // namespace stringlab::verify
