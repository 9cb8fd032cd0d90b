#pragma once

#include <string>
#include <vector>

#include "harness/verify/verifier.hpp"

namespace stringlab::verify {

/// The finding as a case with its `expect`, in one line that `solve` replays.
std::string counterexample_line(const Verdict& verdict);

std::string to_text(const Verdict& verdict);
std::string summary(const std::vector<Verdict>& verdicts);
std::string to_json(const std::vector<Verdict>& verdicts, std::uint64_t seed);

std::size_t passed(const std::vector<Verdict>& verdicts);

}  // namespace stringlab::verify
