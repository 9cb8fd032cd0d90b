#include "harness/plugin/build/source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <stdexcept>

#include "harness/plugin/build/cache.hpp"
#include "harness/plugin/build/escapes.hpp"
#include "harness/plugin/counting/tally.hpp"
#include "harness/plugin/traits.hpp"
#include "harness/results/atomic_file.hpp"
#include "harness/results/digest.hpp"

namespace stringlab::plugin {
namespace {

/// Unoptimised, each read in the source is one load, whatever the compiler.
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

std::string first_error(const ToolResult& result) {
    const std::vector<std::string_view> lines = lines_of(result.output);
    for (const std::string_view line : lines) {
        if (line.find("error") != line.npos || line.find("cannot") != line.npos) {
            return std::string(line);
        }
    }
    return lines.empty() ? "no message" : std::string(lines.front());
}

std::string compiled(ToolResult result) {
    if (result.succeeded) return std::move(result.output);
    if (result.output.ends_with('\n')) result.output.pop_back();
    throw std::invalid_argument("it does not compile:\n" + result.output);
}

}  // namespace

Source::Source(const std::filesystem::path& file, Words user_flags)
    : runtime_(runtime_folder()), user_flags_(std::move(user_flags)) {
    const bool plain_c = file.extension() == ".c";
    const char* variable = plain_c ? "CC" : "CXX";
    compiler_ = command_in(variable, {plain_c ? "cc" : "c++"});
    const ToolResult version = run_tool(compiler_ + Words{"--version"});
    if (!version.succeeded) {
        throw std::runtime_error(fmt::format("{}; install a compiler, or name one in {}",
                                             first_error(version), variable));
    }
    version_ = version.output.substr(0, version.output.find('\n'));

    const bool like_an_option = file.string().find_first_of("-@") == 0;
    const std::string path = (like_an_option ? "./" : "") + file.string();
    input_ = plain_c ? Words{path} : Words{"-include", path, runtime_ / "adapter.cc"};
    // The level and the alignment of the catalog's timed code.
    our_flags_ = {"-O2",
                  "-falign-functions=64",
                  "-falign-loops=64",
                  "-fPIC",
                  "-fno-semantic-interposition",
                  "-ffunction-sections",
                  "-fdata-sections",
                  "-pthread",
                  plain_c ? "-fgnu89-inline" : "-std=gnu++20"};
    preprocess();
    if (code_.names.contains("pre_time") && code_.names.contains("run_time")) {  // SMART's
        our_flags_.emplace_back("-fcommon");
#if defined(__x86_64__)
        our_flags_.emplace_back("-msse4.2");
#endif
        preprocess();
    }
}

void Source::preprocess() {
    // With the macros' definitions, the text tells what -march=native stands for here.
    const ScratchFolder scratch;
    const std::filesystem::path file = scratch.path() / "preprocessed";
    compiled(compile({"-E", "-dD", "-o", file}));
    const std::string text = content_of(file);
    code_ = own_code(text, runtime_);
    Words parts = flags() + Words{version_};
    for (const std::string& own : code_.files) parts.push_back(content_of(own));
    digest_ = key_of(parts);
    key_ = key_of(compiler_ + input_ + Words{digest_, text, runtime_} + counting_flags +
                  watching_flags + library_flags(runtime_));
}

ToolResult Source::compile(const Words& last) const {
    return run_tool(compiler_ + our_flags_ + input_ + user_flags_ + Words{"-I", runtime_} + last);
}

std::filesystem::path Source::plain() const {
    const auto build = [&](const std::filesystem::path& folder) {
        compiled(compile(library_flags(runtime_) + Words{"-lm", "-o", folder / "plain.so"}));
    };
    return cached(key_ + "-plain", build) / "plain.so";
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
    const Words all_stores = is_clang() ? Words{"-fsanitize-coverage=func,trace-stores"} : Words{};
    const auto build = [&](const std::filesystem::path& folder) {
        const std::string assembly = folder / "counted.s";
        output_of(compile(counting_flags + all_stores + Words{"-S", "-o", assembly}));
        // Without the user's libraries, so that a call of one shows among the imports.
        output_of(run_tool(compiler_ + library_flags(runtime_) +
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
    const auto require = [](const ToolResult& result) {
        if (result.succeeded) return;
        throw std::runtime_error("the build with them failed: " + first_error(result));
    };
    const auto build_host = [&](const std::filesystem::path& folder) {
        require(run_tool(compiler_ + Words{"-x", "c", "-O1", "-I", runtime_, "-c",
                                           runtime_ / "host.c", "-o", folder / "host.o"}));
    };
    const auto build = [&](const std::filesystem::path& folder) {
        const std::filesystem::path host =
            cached(key_of(compiler_ + Words{version_, runtime_}) + "-host", build_host);
        const std::string object = folder / "watched.o";
        require(compile(watching_flags + Words{"-c", "-o", object}));
        require(run_tool(compiler_ + Words{object, host / "host.o"} + user_flags_ + watching_flags +
                         Words{"-pthread", "-no-pie", "-Wl,--wrap=main,--gc-sections", "-lm", "-o",
                               folder / "watched"}));
        std::filesystem::remove(object);
    };
    return cached(key_ + "-watched", build) / "watched";
}

Words Source::coverage_tool() const {
    // A compiler's tools share its prefix and suffix, as gcc-13 and gcov-13 do.
    const bool clang = is_clang();
    std::string tool = clang ? "llvm-cov" : "gcov";
    const std::string name = std::filesystem::path(compiler_.back()).filename();
    for (const std::string_view driver : {"clang++", "clang", "g++", "gcc"}) {
        if (const std::size_t at = name.find(driver); at != std::string::npos) {
            tool = std::string(name).replace(at, driver.size(), tool);
            break;
        }
    }
    return command_in("GCOV", clang ? Words{tool, "gcov"} : Words{tool});
}

}  // namespace stringlab::plugin
