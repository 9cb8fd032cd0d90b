#include "harness/plugin/build/source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <random>
#include <stdexcept>

#include "algorithms/core/algorithm.hpp"
#include "harness/plugin/build/cache.hpp"
#include "harness/plugin/build/escapes.hpp"
#include "harness/plugin/build/link_inputs.hpp"
#include "harness/plugin/counting/tally.hpp"
#include "harness/results/atomic_file.hpp"
#include "harness/results/digest.hpp"

namespace stringlab::plugin {
namespace {

/// The level and the alignment of the catalog's timed code.
const Words plain_flags{"-O2",
                        "-falign-functions=64",
                        "-falign-loops=64",
                        "-fPIC",
                        "-fno-semantic-interposition",
                        "-ffunction-sections",
                        "-fdata-sections",
                        "-pthread"};
/// Without optimisation, no load is widened or moved out of a loop. A compiler may still make one
/// load for a symbol that one expression names twice.
const Words counting_flags{"-O0", "-fno-lto", "-fno-builtin", "-U_FORTIFY_SOURCE",
                           "-fsanitize=thread"};
/// Unaligned loads are let pass: most matchers make them on purpose, and would be tried no further.
const Words watching_flags{"-O0",
                           "-fno-lto",
                           "-fno-common",
                           "-U_FORTIFY_SOURCE",
                           "-gdwarf-4",
                           "--coverage",
                           "-fsanitize=address,undefined",
                           "-fno-sanitize=alignment",
                           "-fno-sanitize-recover=all"};

/// Old C that GCC 14 and Clang 16 refuse, and that the versions before them only warn about.
constexpr std::array<std::string_view, 7> warnings_of_old_c{"implicit-function-declaration",
                                                            "implicit-int",
                                                            "int-conversion",
                                                            "incompatible-pointer-types",
                                                            "incompatible-function-pointer-types",
                                                            "return-mismatch",
                                                            "declaration-missing-parameter-type"};

/// Turns those errors back into warnings. GCC refuses `-Wno-error` for a name that it lacks.
Words flags_for_old_c(const Compiler& compiler, std::string_view preprocessed) {
    Words flags;
    if (compiler.is_clang()) {
        flags.emplace_back("-Wno-unknown-warning-option");
        for (const std::string_view name : warnings_of_old_c) {
            flags.push_back(fmt::format("-Wno-error={}", name));
        }
    } else if (number_defined_as("__GNUC__", preprocessed) >= 14) {
        flags.emplace_back("-fpermissive");
    }
    return flags;
}

bool wants_warnings_as_errors(const Words& flags) {
    return std::ranges::any_of(flags, [](const std::string& flag) {
        return flag == "-Werror" || flag == "-pedantic-errors";
    });
}

/// Makes the C++ library check its preconditions, such as that an index is within a vector.
Words flags_for_assertions(std::string_view preprocessed) {
    const long libcxx = number_defined_as("_LIBCPP_VERSION", preprocessed);
    if (libcxx == 0) return {"-D_GLIBCXX_ASSERTIONS"};
    if (libcxx < 15'000) return {"-D_LIBCPP_DEBUG=0"};
    if (libcxx < 180'000) return {"-D_LIBCPP_ENABLE_ASSERTIONS=1"};
    return {"-U_LIBCPP_HARDENING_MODE", "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"};
}

bool is_written_for_smart(const OwnCode& code) {
    return code.names.contains("pre_time") && code.names.contains("run_time");
}

/// All else in the library is private to it, and is dropped if unused, as SMART's `main` is.
Words library_flags(const std::filesystem::path& runtime) {
    return {"-shared", "-Wl,-Bsymbolic,--gc-sections", "-Xlinker",
            "--version-script=" + (runtime / "exports.map").string()};
}

std::string key_of(const Words& words) {
    Digest digest;
    for (const std::string& word : words) digest.add(word);
    return digest.text();
}

std::string compiled(ToolResult result) {
    if (result.succeeded) return std::move(result.output);
    if (result.output.ends_with('\n')) result.output.pop_back();
    throw std::invalid_argument("it does not compile:\n" + result.output);
}

void require_success(const ToolResult& result) {
    if (result.succeeded) return;
    throw std::runtime_error("the build with them failed: " + first_error(result));
}

}  // namespace

Source::Source(const std::filesystem::path& file, Words user_flags)
    : is_c_(file.extension() == ".c"),
      compiler_(is_c_),
      runtime_(runtime_folder()),
      user_flags_(std::move(user_flags)) {
    const bool like_an_option = file.string().find_first_of("-@") == 0;
    const std::string path = (like_an_option ? "./" : "") + file.string();
    input_ = is_c_ ? Words{path} : Words{"-include", path, runtime_ / "adapter.cc"};
    try {
        build_plain(is_c_ ? "gnu17" : "gnu++20");
    } catch (const std::invalid_argument& refusal) {
        if (!is_c_) throw;
        // C23 is the default of the newest compilers, so a file may use `bool` without a header.
        try {
            build_plain("gnu2x");
        } catch (const std::invalid_argument&) {
            throw refusal;
        }
    }
}

void Source::build_plain(const std::string& standard) {
    our_flags_ = plain_flags + Words{"-std=" + standard};
    if (is_c_) our_flags_.emplace_back("-fgnu89-inline");
    std::string text = preprocess();
    if (is_written_for_smart(code_)) {
        our_flags_.emplace_back("-fcommon");
#if defined(__x86_64__)
        our_flags_.emplace_back("-msse4.2");
#endif
        text = preprocess();
    }
    if (!is_c_) {
        assertion_flags_ = flags_for_assertions(text);
    } else if (!wants_warnings_as_errors(user_flags_)) {
        our_flags_ = our_flags_ + flags_for_old_c(compiler_, text);
    }

    // If the link's inputs are unknown, no earlier build can be trusted, so the key is a new one.
    const std::optional<std::string> linked =
        digest_of_link_inputs(compiler_, user_flags_ + Words{"-lm"});
    std::random_device random;
    Words parts =
        flags() + Words{compiler(), linked ? *linked : fmt::format("{} {}", random(), random())};
    for (const std::string& own : code_.files) parts.push_back(content_of(own));
    digest_ = key_of(parts);
    key_ = key_of(compiler_.command() + input_ + Words{digest_, text, runtime_} + counting_flags +
                  watching_flags + assertion_flags_ + library_flags(runtime_));

    plain_folder_ = cached(key_ + "-plain", [&](const std::filesystem::path& folder) {
        const std::string output = compiled(
            compile(library_flags(runtime_) + our_libraries() + Words{"-o", folder / "plain.so"}));
        write_atomically(folder / "output", output);
    });
}

std::string Source::preprocess() {
    // With the macros' definitions, the text tells what -march=native stands for here. Clang would
    // warn that the user's libraries are not used.
    const ScratchFolder scratch;
    const std::filesystem::path file = scratch.path() / "preprocessed";
    compiled(compile({"-E", "-dD", "-w", "-o", file}));
    std::string text = content_of(file);
    code_ = own_code(text, runtime_);
    return text;
}

ToolResult Source::compile(const Words& last) const {
    return compiler_.run(our_flags_ + input_ + user_flags_ + Words{"-I", runtime_} + last);
}

std::filesystem::path Source::runtime_object(const std::string& stem) const {
    const auto build = [&](const std::filesystem::path& folder) {
        const ToolResult result =
            compiler_.run({"-x", "c", "-O1", "-fPIC", "-w", "-I", runtime_, "-c",
                           runtime_ / (stem + ".c"), "-o", folder / "object.o"});
        if (!result.succeeded) throw std::runtime_error(first_error(result));
    };
    const std::string key = key_of(compiler_.command() + Words{compiler(), runtime_});
    return cached(key + "-" + stem, build) / "object.o";
}

Words Source::our_libraries() const {
    if (!is_written_for_smart(code_)) return {"-lm"};
    // The object is given to the linker directly, since a user's `-x` would make it a source.
    return {"-Xlinker", runtime_object("smart_clock"), "-Wl,--wrap=syscall,--wrap=clock", "-lm"};
}

Words Source::warnings() const {
    const std::string output = content_of(plain_folder_ / "output");
    Words warnings;
    for (const std::string_view line : lines_of(output)) {
        const auto is_about = [&](std::string_view name) {
            return line.find(fmt::format("[-W{}]", name)) != line.npos;
        };
        if (std::ranges::any_of(warnings_of_old_c, is_about)) warnings.emplace_back(line);
    }
    return warnings;
}

std::filesystem::path Source::counted() const {
    const auto output_of = [](ToolResult result) {
        if (result.succeeded) return std::move(result.output);
        throw Uncounted("its counting build failed: " + first_error(result));
    };
    const auto rule_out = [](const std::string& escape) {
        if (!escape.empty()) throw Uncounted(escape);
    };
    const std::string wraps =
        fmt::format("-Wl,--wrap={}", fmt::join(wrapped_functions(), ",--wrap="));
    // Clang's ThreadSanitizer leaves out the stores to a local array, which may be a copy.
    const Words all_stores =
        compiler_.is_clang() ? Words{"-fsanitize-coverage=func,trace-stores"} : Words{};
    const auto build = [&](const std::filesystem::path& folder) {
        const std::string assembly = folder / "counted.s";
        output_of(compile(counting_flags + all_stores + Words{"-w", "-S", "-o", assembly}));
        // Without the user's libraries, so that a call of one shows among the imports.
        output_of(compiler_.run(library_flags(runtime_) +
                                Words{assembly, wraps, "-lm", "-o", folder / "counted.so"}));
        write_atomically(folder / "imports",
                         output_of(run_tool({"nm", "-D", "-u", "-C", folder / "counted.so"})));
    };
    rule_out(escape_in_source(code_));
    const std::filesystem::path folder = cached(key_of({key_, wraps}) + "-counted", build);
    rule_out(escape_in_imports(content_of(folder / "imports")));
    rule_out(escape_in_assembly(content_of(folder / "counted.s")));
    return folder / "counted.so";
}

std::filesystem::path Source::watched() const {
    const auto build = [&](const std::filesystem::path& folder) {
        const std::string object = folder / "watched.o";
        require_success(
            compile(watching_flags + assertion_flags_ + Words{"-w", "-c", "-o", object}));
        require_success(compiler_.run(Words{object, runtime_object("host")} + user_flags_ +
                                      watching_flags + our_libraries() +
                                      Words{"-pthread", "-no-pie", "-Wl,--wrap=main,--gc-sections",
                                            "-o", folder / "watched"}));
        std::filesystem::remove(object);
    };
    return cached(key_ + "-watched", build) / "watched";
}

}  // namespace stringlab::plugin
