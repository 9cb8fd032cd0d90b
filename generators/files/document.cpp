#include "generators/files/document.hpp"

#include "generators/files/text_stream.hpp"

namespace stringlab::generators {

std::string read_document(const std::string& path, const ReadOptions& options) {
    TextStream text(path, options);
    std::string document;
    for (std::string_view piece; !(piece = text.next()).empty();) document += piece;
    return document;
}

}  // namespace stringlab::generators
