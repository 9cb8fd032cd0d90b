#pragma once

#include <filesystem>
#include <string>

#include "harness/plugin/build/compiler.hpp"
#include "harness/plugin/build/preprocessed.hpp"

namespace stringlab::plugin {

/// A C or C++ file and its three builds, which are kept in the cache.
class Source {
public:
    /// Makes the plain build. Throws std::invalid_argument with what the compiler printed.
    Source(const std::filesystem::path& file, Words user_flags);

    /// A shared library, optimised.
    std::filesystem::path plain() const { return plain_folder_ / "plain.so"; }
    /// A shared library for `ReadTally`. Throws Uncounted.
    std::filesystem::path counted() const;
    /// A program that serves the plug-in under the sanitizers, with `watched.gcno` beside it.
    /// Throws std::runtime_error with the reason why there is none.
    std::filesystem::path watched() const;

    const std::string& compiler() const { return compiler_.version(); }
    /// Of the plain build.
    Words flags() const { return our_flags_ + user_flags_; }
    /// The compiler's warnings about old C, which newer compilers would refuse; a line each.
    Words warnings() const;
    /// The user's own: the file, and the headers that it includes.
    const std::set<std::string>& files() const { return code_.files; }
    /// Of those files' content, all that the link reads, the compiler and the flags.
    const std::string& digest() const { return digest_; }
    Words coverage_tool() const { return compiler_.coverage_tool(); }

private:
    /// Settles the flags and the keys for this value of `-std`, and makes the plain build.
    void build_plain(const std::string& standard);
    /// Sets `code_`, and returns the preprocessor's output.
    std::string preprocess();
    /// The user's flags come after the file, as libraries must, and `last` overrides them.
    ToolResult compile(const Words& last) const;
    /// The object of a C file in the runtime's folder.
    std::filesystem::path runtime_object(const std::string& stem) const;
    /// What the plain and the sanitized build are linked with, after the user's libraries.
    Words our_libraries() const;

    bool is_c_;
    Compiler compiler_;
    std::filesystem::path runtime_;
    Words input_;
    Words our_flags_;
    Words user_flags_;
    Words assertion_flags_;
    OwnCode code_;
    std::string digest_;
    std::string key_;
    std::filesystem::path plain_folder_;
};

}  // namespace stringlab::plugin
