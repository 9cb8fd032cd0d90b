#pragma once

#include <string>
#include <vector>

#include "harness/verify/verifier.hpp"

/// The parts of a `Report`, and the phrases that its formats share.
namespace stringlab::verify {

std::string text_of(const Verdict& verdict, std::size_t longest_name = 0);
std::string json_line_of(const Verdict& verdict);
std::string junit_case_of(const Verdict& verdict);
std::vector<std::string> cells_of(const Verdict& verdict);

/// As in "missed start 0 at mine.c:12 (needs NUL)", or why the plug-in is broken.
std::string headline(const Verdict& verdict);
std::vector<std::string> names_of_needs(const Finding& finding);
/// As in "n = 81", for a finding with an unproven limit. Otherwise it is empty.
std::string fails_from(const Finding& finding);

/// The largest sizes that passed, each with its name.
std::vector<std::pair<std::string_view, std::size_t>> sizes_tried(const Verdict& verdict);
/// As in "up to m = 32 and n = 65537".
std::string extent_text(const Verdict& verdict);
/// As in "m ≤ 32, with 8 bytes of slack; tried up to m = 32 and n = 65537". It is empty if there is
/// no such range.
std::string sound_range(const Verdict& verdict);

/// As in "m > 64", a phrase for each kind of input that is declined.
std::vector<std::string> names_of_declines(const Verdict& verdict);

}  // namespace stringlab::verify
