#include "algorithms/regex/pcre.hpp"

namespace stringlab::regex {
namespace {

using Kind = Expression::Kind;

std::string in_ascii(Byte symbol) {
    const bool letter = (symbol | 0x20) >= 'a' && (symbol | 0x20) <= 'z';
    return letter ? std::string{static_cast<char>(symbol)} : notation::hexadecimal(symbol);
}

std::string counts_of(const Expression& repeat) {
    const std::string most = repeat.most == unbounded ? "" : std::to_string(repeat.most);
    return '{' + std::to_string(repeat.least) + (repeat.least == repeat.most ? "" : ',' + most) +
           '}';
}

}  // namespace

std::string as_pcre(const Expression& expression) {
    switch (expression.kind) {
        case Kind::symbol:
            return expression.symbols.all() ? "." : notation::written(expression.symbols, in_ascii);
        case Kind::text_start:
            return "(?:\\A)";
        case Kind::text_end:
            return "(?:\\z)";
        case Kind::repeat: {
            if (expression.most == 0) return "(?:)";  // Hyperscan refuses {0}
            const Expression& part = expression.parts.front();
            const std::string once = as_pcre(part);
            return (part.kind == Kind::repeat ? "(?:" + once + ')' : once) + counts_of(expression);
        }
        case Kind::sequence:
        case Kind::choice:
            break;
    }
    std::string group = "(?:";
    for (const Expression& part : expression.parts) {
        if (expression.kind == Kind::choice && &part != &expression.parts.front()) group += '|';
        group += as_pcre(part);
    }
    return group + ')';
}

}  // namespace stringlab::regex
