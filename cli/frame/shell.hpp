#pragma once

#include <initializer_list>
#include <string>

#include "cli/frame/arguments.hpp"

/// Commands that we print for the user to run.
namespace stringlab::cli {

/// One word, as a POSIX shell reads it back. It is valid UTF-8, whatever the word's bytes are.
std::string shell_word(const std::string& word);

/// Those of the named options that were given, each after a blank.
std::string repeated_options(const Arguments& arguments, std::initializer_list<const char*> names);

}  // namespace stringlab::cli
