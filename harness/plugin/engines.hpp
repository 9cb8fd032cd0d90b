#pragma once

#include <memory>

#include "algorithms/core/algorithm.hpp"

struct stringlab_algorithm;

/// The two forms of plug-in as engines.
namespace stringlab::plugin {

/// Returns the number of occurrences, or a negative number for unsupported.
using CountFunction = int (*)(unsigned char* pattern, int m, unsigned char* text, int n);

std::shared_ptr<const Engine> engine_of(CountFunction search);
std::shared_ptr<const Engine> engine_of(const stringlab_algorithm& phases);

}  // namespace stringlab::plugin
