#pragma once

#include <string>
#include <vector>

#include "algorithms/core/bytes.hpp"
#include "algorithms/core/costs.hpp"
#include "algorithms/core/own_parameters.hpp"

namespace stringlab {

enum class Syntax { regex, prosite };

/// What a problem takes beside its strings; `Problem::parameters` describes the ones that it reads.
/// The four common fields are fixed by the plug-in interface and by stored digests. Any further
/// parameter goes into `own`.
struct Parameters {
    std::size_t k = 0;
    std::size_t q = 1;
    Syntax syntax = Syntax::regex;
    Costs costs;
    OwnParameters own;

    bool operator==(const Parameters&) const = default;
};

/// All of an input that is known before the text. It views its patterns and does not own them.
/// In a problem over two strings, a is the one pattern and b is the text. In a problem over one
/// string, that is the text, and the one pattern is empty.
struct Query : Parameters {
    std::vector<Bytes> patterns;

    Bytes pattern() const { return patterns.front(); }
};

inline Query query_of(const std::vector<std::string>& patterns, const Parameters& parameters) {
    Query query{parameters, {}};
    query.patterns.reserve(patterns.size());
    for (const std::string& pattern : patterns) query.patterns.push_back(as_bytes(pattern));
    return query;
}

/// One whole input of any problem. Its strings are bytes, in no encoding.
struct Case {
    std::vector<std::string> patterns;
    std::string text;
    Parameters parameters;

    Query query() const { return query_of(patterns, parameters); }
    bool operator==(const Case&) const = default;
};

}  // namespace stringlab
