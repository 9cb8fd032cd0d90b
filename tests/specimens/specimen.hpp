#pragma once

#include <stringlab/plugin.h>

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <vector>

/// Right algorithms with one slip each. The library offers every one twice: as NAME with the slip,
/// and as NAME-mended without it. tests/cli/test_specimens.py expects the verifier to tell them
/// apart.
namespace specimens {

using Byte = unsigned char;
using Bytes = std::span<const Byte>;

/// Thrown for an input outside a specimen's range.
struct Declined {};

struct Call {
    bool slip;
    const stringlab_query& query;
    Bytes pattern;
    Bytes text;
    std::size_t m;
    std::size_t n;
    std::size_t& state;  ///< 0 after preparing, and kept from one text to the next
    stringlab_answer* answer;

    void put(std::initializer_list<std::uint64_t> numbers) const {
        for (const std::uint64_t number : numbers) answer->put(answer, number);
    }
    bool matches_at(std::size_t start) const {
        return std::equal(pattern.begin(), pattern.end(), text.begin() + start);
    }
    void require(bool supported) const {
        if (!supported) throw Declined{};
    }
};

using Search = void (*)(const Call&);

template <Search search, bool slip>
int call(const stringlab_query* query, void* prepared, stringlab_bytes text, void* /*index*/,
         stringlab_answer* answer) try {
    const stringlab_bytes pattern = query->patterns[0];
    search({slip,
            *query,
            {pattern.data, pattern.size},
            {text.data, text.size},
            pattern.size,
            text.size,
            *static_cast<std::size_t*>(prepared),
            answer});
    return STRINGLAB_OK;
} catch (Declined) {
    return STRINGLAB_UNSUPPORTED;
}

struct Specimen {
    const char* problem;
    std::string name;
    decltype(stringlab_algorithm::search) faulty;
    decltype(stringlab_algorithm::search) mended;
};

template <Search search>
Specimen specimen(const char* problem, const char* name) {
    return {problem, name, call<search, true>, call<search, false>};
}

std::vector<Specimen> exact_searches();
std::vector<Specimen> pattern_searches();
std::vector<Specimen> distances();

}  // namespace specimens
