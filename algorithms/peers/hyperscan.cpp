#include "algorithms/peers/hyperscan.hpp"

#if STRINGLAB_HAVE_HYPERSCAN

#include <hs/hs.h>

#include <limits>
#include <vector>

#include "algorithms/core/algorithm.hpp"

namespace stringlab::peers {
namespace {

void check(hs_error_t code, const char* function) {
    if (code == HS_SUCCESS) return;
    // A scan is only ever stopped by a report that found no memory.
    if (code == HS_NOMEM || code == HS_SCAN_TERMINATED) throw std::bad_alloc();
    throw std::runtime_error(std::string(function) + " failed with code " + std::to_string(code));
}

hs_database_t* compile(std::span<const Hyperscan::Expression> expressions) {
    std::vector<const char*> sources;
    std::vector<unsigned> flags;
    std::vector<unsigned> ids;
    std::vector<hs_expr_ext_t> extensions(expressions.size());
    std::vector<const hs_expr_ext_t*> extension_of(expressions.size());
    for (std::size_t i = 0; i < expressions.size(); ++i) {
        sources.push_back(expressions[i].source.c_str());
        flags.push_back(expressions[i].flags | HS_FLAG_DOTALL);
        ids.push_back(expressions[i].id);
        if (expressions[i].edit_distance == 0) continue;
        extensions[i].flags = HS_EXT_FLAG_EDIT_DISTANCE;
        extensions[i].edit_distance = expressions[i].edit_distance;
        extension_of[i] = &extensions[i];
    }

    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    const hs_error_t code =
        hs_compile_ext_multi(sources.data(), flags.data(), ids.data(), extension_of.data(),
                             sources.size(), HS_MODE_BLOCK, nullptr, &database, &error);
    const std::unique_ptr<hs_compile_error_t, decltype(&hs_free_compile_error)> owner(
        error, hs_free_compile_error);
    if (code == HS_COMPILER_ERROR) {
        throw Unsupported(std::string("Hyperscan cannot compile this: ") + error->message);
    }
    check(code, "hs_compile_ext_multi");
    return database;
}

/// On a CPU with AVX-512 VBMI, version 5.4's filter for several literals loads a whole vector of 32
/// or 64 bytes from a stretch that is up to 3 bytes shorter (Vectorscan's pull request 333 mends
/// one such load). The stretch starts at most `shortest` bytes into the text.
bool may_read_into_the_next_page(Bytes text, std::size_t shortest) {
    constexpr std::size_t overshoot = 3;
    constexpr std::size_t page = 4096;
    const std::size_t n = text.size();
    const auto may_fall_short_of = [&](std::size_t vector) {
        return n + overshoot >= vector && n < vector + shortest;
    };
    return (may_fall_short_of(32) || may_fall_short_of(64)) &&
           -reinterpret_cast<std::uintptr_t>(text.data() + n) % page < overshoot &&
           __builtin_cpu_supports("avx512vbmi");
}

}  // namespace

std::string Hyperscan::escaped(Bytes literal) {
    constexpr std::string_view digits = "0123456789abcdef";
    std::string source;
    for (const Byte symbol : literal) {
        // Hyperscan limits the length of the source, so letters stand for themselves.
        if ((symbol >= 'a' && symbol <= 'z') || (symbol >= 'A' && symbol <= 'Z')) {
            source += static_cast<char>(symbol);
        } else {
            source += {'\\', 'x', digits[symbol / 16], digits[symbol % 16]};
        }
    }
    return source;
}

Hyperscan::Hyperscan(std::span<const Expression> expressions, std::optional<std::size_t> shortest)
    : shortest_(shortest) {
    if (hs_valid_platform() != HS_SUCCESS) throw Unsupported("Hyperscan needs a CPU with SSSE3");
    database_.reset(compile(expressions));
    hs_scratch_t* scratch = nullptr;
    check(hs_alloc_scratch(database_.get(), &scratch), "hs_alloc_scratch");
    scratch_.reset(scratch);
}

void Hyperscan::scan_with(Bytes text, Handler handler, void* context) const {
    if (text.size() > std::numeric_limits<unsigned>::max()) {
        throw Unsupported("Hyperscan takes texts below 2^32 symbols");
    }
    if (shortest_ && may_read_into_the_next_page(text, *shortest_)) {
        throw Unsupported("Hyperscan 5.4 may read past a text of this length at the end of a page");
    }
    // An empty span may hold a null pointer, which Hyperscan refuses.
    const char* const data = text.empty() ? "" : as_chars(text).data();
    check(hs_scan(database_.get(), data, text.size(), 0, scratch_.get(), handler, context),
          "hs_scan");
}

void Hyperscan::Free::operator()(hs_database* database) const { hs_free_database(database); }
void Hyperscan::Free::operator()(hs_scratch* scratch) const { hs_free_scratch(scratch); }

}  // namespace stringlab::peers

#endif
