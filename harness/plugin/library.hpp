#pragma once

#include <filesystem>
#include <optional>

#include "stringlab/plugin.h"

namespace stringlab::plugin {

/// Returns the number of occurrences, or a negative number for unsupported.
using CountFunction = int (*)(unsigned char* pattern, int m, unsigned char* text, int n);

/// What a library offers: exactly one of these.
struct Exports {
    const stringlab_library* described = nullptr;
    CountFunction count = nullptr;
    decltype(stringlab_algorithm::search) starts = nullptr;  ///< from runtime/adapter.cc
};

/// Loads a library for good. Throws std::invalid_argument with the cause and the advice.
Exports load_exports(const std::filesystem::path& file);

/// A shared library that each process loads for itself, when it first needs it.
class Library {
public:
    explicit Library(std::filesystem::path file) : file_(std::move(file)) {}

    const Exports& exports() const;

private:
    std::filesystem::path file_;
    mutable Exports exports_;
    mutable std::optional<unsigned> loaded_by_;  ///< a `sandbox::generation`
};

}  // namespace stringlab::plugin
