#include "harness/plugin/build/escapes.hpp"

#include <algorithm>
#include <chrono>
#include <initializer_list>
#include <thread>

#include "algorithms/catalog.hpp"

namespace stringlab::plugin {
namespace {

bool matches_any(const std::string& name, std::initializer_list<const char*> globs) {
    return std::any_of(globs.begin(), globs.end(),
                       [&](const char* glob) { return matches_glob(glob, name); });
}

std::string_view trimmed(std::string_view line) {
    return line.substr(std::min(line.find_first_not_of(" \t"), line.size()));
}

/// Is it a hook, or a function that has no use for the text but to print it?
bool is_harmless(const std::string& name) {
    return matches_any(
        name,
        {// The hooks.
         "__wrap_*", "__tsan_*", "__sanitizer_cov_store*",
         // Memory.
         "malloc", "calloc", "realloc", "free", "aligned_alloc", "posix_memalign", "memalign",
         "memset", "bzero", "operator new*", "operator delete*", "std::nothrow", "qsort",
         // The runtime.
         "__cxa_*", "_Unwind_*", "__g?x_personality_*", "__gcc_personality_*", "__stack_chk_*",
         "__tls_get_addr", "__errno_location", "__libc_single_threaded", "__dynamic_cast",
         "__assert_fail", "abort", "exit", "_exit", "atexit", "vtable for *", "typeinfo for *",
         "VTT for *", "std::terminate*", "std::__throw_*", "std::__glibcxx_assert_fail*",
         "std::*_error::*", "std::exception::*", "std::bad_*", "std::invalid_argument::*",
         "std::out_of_range::*", "std::allocator<*", "std::_Rb_tree_*", "std::__detail::_List_*",
         "std::__detail::_Prime_rehash_policy::*", "std::_Sp_make_shared_tag::*",
         // Locks, which start no thread.
         "pthread_mutex*", "pthread_rwlock*", "pthread_spin_*", "pthread_once", "pthread_self",
         "std::__once_call*", "__once_proxy", "sched_yield", "__atomic_is_lock_free",
         // Numbers, single symbols and clocks.
         "abs", "labs", "llabs", "ffs*", "fabs*", "fmin*", "fmax*", "fmod*", "log", "log[21fl]*",
         "exp", "exp[2fl]", "pow", "pow[fl]", "sqrt*", "ceil*", "floor*", "round*", "rand", "srand",
         "random", "srandom", "__ctype_*", "tolower", "toupper", "isal*", "isdigit", "islower",
         "isupper", "isspace", "isprint", "time", "clock", "clock_gettime", "gettimeofday",
         "getrusage", "std::chrono::*",
         // Printing.
         "printf", "fprintf", "puts", "fputs", "putchar", "putc", "fputc", "fwrite", "fflush",
         "perror", "stdout", "stderr", "std::cout", "std::cerr", "std::clog", "std::ios_base*",
         "std::ostream::*", "std::basic_ostream<*"});
}

}  // namespace

std::string escape_in_source(const OwnCode& code) {
    for (const std::string& name : code.names) {
        // The compiler may expand these in place, or leave their loads unannounced.
        if (matches_any(name, {"__builtin_mem*", "__builtin_str*", "__builtin_bc*", "__builtin___*",
                               "__builtin_nontemporal_load", "__builtin_neon_*", "vld[1-4]*_*",
                               "svld*_*", "*vector_size*", "*ext_vector_type*", "*no_sanitize*",
                               "disable_sanitizer_instrumentation"})) {
            return "it uses " + name + ", whose reads may not be seen";
        }
    }
    return code.sets_optimisation ? "it sets its own optimisation, which may merge reads" : "";
}

std::string escape_in_assembly(std::string_view assembly) {
    bool users_own = false;
    for (const std::string_view whole : lines_of(assembly)) {
        const std::string line(trimmed(whole));
        if (line == "#APP" || line == "//APP" ||
            line.ends_with("Start of file scope inline assembly")) {
            users_own = true;
        }
        if (line.ends_with("NO_APP") || line.ends_with("End of file scope inline assembly")) {
            users_own = false;
        }
        if (line.empty() || line[0] == '#' || line.starts_with("//") ||
            line.starts_with(".globl")) {
            continue;
        }
        if (users_own) return "it has assembly, whose reads are not seen";
        if (line[0] == '.' || line.back() == ':') continue;
        const std::string instruction = line.substr(0, line.find_first_of(" \t"));
        if (matches_any(line, {"*%[yz]mm*", "*{%k*", "rep* cmps*", "rep* scas*"}) ||
            matches_any(instruction, {"*lddqu", "*maskmov*", "*gather*", "*movntdqa", "*expand*",
                                      "*mov[hl]p[sd]"})) {
            return "it has wide or special loads (" + instruction + "), which may not be seen";
        }
    }
    return {};
}

std::string escape_in_imports(std::string_view imports) {
    for (const std::string_view line : lines_of(imports)) {
        std::string name(trimmed(line).substr(std::min<std::size_t>(2, trimmed(line).size())));
        name.erase(std::min(name.find('@'), name.size()));
        const bool weak =
            !trimmed(line).starts_with("U ") && name.find("pthread_create") == name.npos;
        if (weak || is_harmless(name)) continue;
        if (matches_any(name, {"pthread_*", "thrd_*", "std::thread*", "GOMP_*", "__kmpc_*"})) {
            return "it uses threads, whose reads are not counted";
        }
        return "it calls " + name.substr(0, name.find('(')) +
               ", and a library's reads are not seen";
    }
    return {};
}

}  // namespace stringlab::plugin
