#include "harness/plugin/library.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <sys/mman.h>

#include <array>
#include <fstream>
#include <stdexcept>
#include <string>

#include "harness/sandbox/child.hpp"
#include "harness/sandbox/foreign_code.hpp"

namespace stringlab::plugin {
namespace {

void* open_library(const std::string& path) {
    if (void* library = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL)) return library;
    std::string cause = dlerror();
    if (cause.starts_with(path + ": ")) cause.erase(0, path.size() + 2);
    throw std::invalid_argument(
        cause.starts_with("undefined symbol") || cause.find(".so") != std::string::npos
            ? cause + "; link the plug-in with all that it needs"
            : fmt::format("not a shared library for this machine ({}); build one with `cc -O2 "
                          "-shared -fPIC FILE.c -o NAME.so`, or give a .c, .cc, .cpp or .py file",
                          cause));
}

/// The loader takes a copy for another library, and so runs its start-up code again.
std::string copy_in_memory(const std::filesystem::path& file) {
    std::string path = fmt::format("/proc/self/fd/{}", memfd_create("plug-in", MFD_CLOEXEC));
    std::ofstream(path, std::ios::binary) << std::ifstream(file, std::ios::binary).rdbuf();
    return path;
}

/// The timer macros of a file written for SMART write through pointers that its `main` would set.
void serve_smart_timers(void* library) {
    if (dlsym(library, "pre_time") == nullptr || dlsym(library, "run_time") == nullptr) return;
    static std::array<std::array<double, 32>, 3> room{};
    std::size_t next = 0;
    for (const char* name : {"_timer", "pre_time", "run_time"}) {
        auto* const pointer = static_cast<void**>(dlsym(library, name));
        if (pointer != nullptr && *pointer == nullptr) *pointer = room[next++].data();
    }
}

template <class Pointer>
Pointer adapted(void* library, const char* variable) {
    const auto* const found = static_cast<const Pointer*>(dlsym(library, variable));
    return found != nullptr ? *found : nullptr;
}

Exports exports_of(void* library) {
    serve_smart_timers(library);
    if (void* entry = dlsym(library, "stringlab_plugin")) {
        const stringlab_library* described = reinterpret_cast<decltype(&stringlab_plugin)>(entry)();
        if (described != nullptr) return {.described = described};
        throw std::invalid_argument("stringlab_plugin returned NULL; return a stringlab_library");
    }
    if (const auto starts = adapted<decltype(Exports::starts)>(library, "stringlab_starts")) {
        return {.starts = starts};
    }
    if (const auto count = adapted<CountFunction>(library, "stringlab_count")) {
        return {.count = count};
    }
    if (dlsym(library, "stringlab_count") != nullptr) {
        throw std::invalid_argument(
            "it has neither stringlab_plugin nor a search that fits; define "
            "`std::vector<std::size_t> search(std::string_view pattern, std::string_view text)`");
    }
    // The second name is what a C++ compiler makes of the first.
    for (const char* symbol : {"search", "_Z6searchPhiS_i"}) {
        if (void* search = dlsym(library, symbol)) {
            return {.count = reinterpret_cast<CountFunction>(search)};
        }
    }
    throw std::invalid_argument(
        "it exports neither stringlab_plugin nor search; define one of them, not static, and in "
        "C++ as extern \"C\"");
}

}  // namespace

Exports load_exports(const std::filesystem::path& file) {
    sandbox::leave_process_group();
    // A bare name would be looked for among the system's libraries.
    const std::string path = std::filesystem::absolute(file);
    return sandbox::call_foreign([&] { return exports_of(open_library(path)); });
}

const Exports& Library::exports() const {
    if (loaded_by_ == sandbox::generation()) return exports_;
    const sandbox::StartUp start_up;
    // What an ancestor loaded has lost its threads.
    exports_ = load_exports(loaded_by_ ? copy_in_memory(file_) : file_.string());
    loaded_by_ = sandbox::generation();
    return exports_;
}

}  // namespace stringlab::plugin
