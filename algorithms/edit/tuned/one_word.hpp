#pragma once

#include "algorithms/core/bytes.hpp"

namespace stringlab::edit::tuned {

/// Myers' bit vectors for an a of 1 to 64 symbols and any b. It allocates nothing and reads the
/// distance off the last column, so a column costs only the chain of seven dependent operations.
std::uint64_t one_word_distance(Bytes a, Bytes b);

}  // namespace stringlab::edit::tuned
