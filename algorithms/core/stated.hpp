#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab {

/// A parameter's value as a user stated it, not yet checked. Whatever is not what the caller asks
/// for throws std::invalid_argument with its place in the user's document.
struct Stated {
    using Part = std::unique_ptr<const Stated>;

    virtual ~Stated() = default;

    virtual bool is_text() const = 0;
    virtual std::int64_t integer(std::int64_t least, std::int64_t most) const = 0;
    /// The index of this text among `names`.
    virtual std::size_t choice(const std::vector<std::string>& names) const = 0;
    virtual std::string bytes() const = 0;
    /// The content of the text file that this text names, in UTF-8.
    virtual std::string file_content() const = 0;

    /// The items of a list.
    virtual std::vector<Part> items() const = 0;

    /// Refuses a record that has any other key.
    virtual void allow_only(const std::vector<std::string>& keys) const = 0;
    /// An item of a record, or null if there is none.
    virtual Part find(std::string_view key) const = 0;
    /// An item that the record must have.
    virtual Part at(std::string_view key) const = 0;

    [[noreturn]] virtual void refuse(std::string_view message) const = 0;
};

}  // namespace stringlab
