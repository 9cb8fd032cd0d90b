#include "tools/search/last_symbols.hpp"

namespace stringlab::tools {

regex::SymbolSet last_symbols_of(const regex::Expression& expression) {
    using Kind = regex::Expression::Kind;
    if (expression.kind == Kind::symbol) return expression.symbols;
    regex::SymbolSet symbols;
    if (expression.kind == Kind::repeat && expression.most == 0) return symbols;
    for (auto part = expression.parts.rbegin(); part != expression.parts.rend(); ++part) {
        symbols |= last_symbols_of(*part);
        if (expression.kind == Kind::sequence && regex::extent_of(*part).shortest > 0) break;
    }
    return symbols;
}

}  // namespace stringlab::tools
