#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace stringlab {

/// A symbol as it can be seen: itself if it is printable ASCII, ␣ for a space, else `\xHH`.
std::string visible(char symbol);
/// A string with its spaces as they are, and other symbols that cannot be seen as `\xHH`.
std::string visible(std::string_view symbols);

/// Text in aligned columns. It grows to hold whatever is put in.
class Grid {
public:
    void put(std::size_t row, std::size_t column, std::string entry);
    /// Columns are flush right unless named here.
    void flush_left(std::size_t column) { flush_left_.push_back(column); }

    /// Indented lines, with `gap` spaces between columns.
    std::string text(std::size_t gap) const;

private:
    std::vector<std::vector<std::string>> rows_;
    std::vector<std::size_t> flush_left_;
};

}  // namespace stringlab
