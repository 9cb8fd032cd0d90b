#include "algorithms/wildcard/notation.hpp"

#include <stdexcept>

namespace stringlab::wildcard {

Positions parse(Bytes pattern) {
    if (pattern.size() > longest_pattern) {
        throw std::invalid_argument("the pattern has " + std::to_string(pattern.size()) +
                                    " bytes, and the limit is " + std::to_string(longest_pattern) +
                                    "; search for a part of it");
    }
    Positions positions;
    for (notation::Reader reader(pattern); !reader.done();) {
        if (reader.take("*") || reader.take("?")) {
            positions.push_back(SymbolSet().set());
        } else {
            positions.push_back(reader.take("[") ? reader.rest_of_class() : reader.symbol());
        }
    }
    return positions;
}

std::string write(const Positions& positions) {
    std::string pattern;
    for (const SymbolSet& symbols : positions) {
        pattern += symbols.all() ? "*" : notation::written(symbols);
    }
    return pattern;
}

}  // namespace stringlab::wildcard
