// What a counting build calls. The program exports these names: see exports.list.

#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "harness/plugin/counting/tally.hpp"

namespace stringlab::plugin {

const std::vector<std::string_view>& wrapped_functions() {
    static const std::vector<std::string_view> names{
        "memcmp",  "bcmp",   "strcmp",  "strncmp", "memchr",  "memrchr", "rawmemchr", "strchr",
        "strrchr", "strlen", "strnlen", "memcpy",  "memmove", "strcpy",  "strncpy",   "syscall"};
    return names;
}

namespace {

/// Looks at both strings up to and including their first difference.
int compare_strings(const void* first, const void* second, std::size_t size, bool ends_at_nul) {
    const auto* a = static_cast<const Byte*>(first);
    const auto* b = static_cast<const Byte*>(second);
    std::size_t same = 0;
    while (same < size && a[same] == b[same]) {
        if (ends_at_nul && a[same] == 0) break;
        ++same;
    }
    const std::size_t looked_at = same < size ? same + 1 : size;
    seen::scan(a, looked_at);
    seen::scan(b, looked_at);
    return same < size ? a[same] - b[same] : 0;
}

/// Reports a scan from `start` up to and including `last`, and returns `last`.
template <class Pointer>
Pointer scanned_to(const void* start, Pointer last) {
    seen::scan(start, static_cast<const char*>(last) - static_cast<const char*>(start) + 1);
    return last;
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier,bugprone-macro-parentheses)
extern "C" {

void __tsan_init() {}
void __tsan_func_entry(void* /*caller*/) {}
void __tsan_func_exit() {}
void __tsan_vptr_read(void** /*table*/) {}
void __tsan_vptr_update(void** /*table*/, void* /*value*/) {}
void __tsan_read_range(const void* address, std::size_t size) { seen::load(address, size); }
void __tsan_write_range(const void* address, std::size_t size) { seen::store(address, size); }

#define STRINGLAB_ACCESS_HOOKS(size)                                            \
    void __tsan_read##size(const void* at) { seen::load(at, size); }            \
    void __tsan_unaligned_read##size(const void* at) { seen::load(at, size); }  \
    void __sanitizer_cov_store##size(const void* at) { seen::store(at, size); } \
    void __tsan_write##size(const void* at) { seen::store(at, size); }          \
    void __tsan_unaligned_write##size(const void* at) { seen::store(at, size); }
STRINGLAB_ACCESS_HOOKS(1)
STRINGLAB_ACCESS_HOOKS(2)
STRINGLAB_ACCESS_HOOKS(4)
STRINGLAB_ACCESS_HOOKS(8)
STRINGLAB_ACCESS_HOOKS(16)
#undef STRINGLAB_ACCESS_HOOKS

// A system call can read the text unseen, unless it only asks for the time or waits on an atomic.
long __wrap_syscall(long number, long a, long b, long c, long d, long e, long f) {
    const bool harmless = number == SYS_clock_gettime || number == SYS_gettimeofday ||
                          number == SYS_getrusage || number == SYS_futex;
    if (!harmless) seen::system_call();
    return syscall(number, a, b, c, d, e, f);
}

int __wrap_memcmp(const void* a, const void* b, std::size_t size) {
    return compare_strings(a, b, size, false);
}
int __wrap_bcmp(const void* a, const void* b, std::size_t size) {
    return compare_strings(a, b, size, false);
}
int __wrap_strncmp(const char* a, const char* b, std::size_t size) {
    return compare_strings(a, b, size, true);
}
int __wrap_strcmp(const char* a, const char* b) { return compare_strings(a, b, SIZE_MAX, true); }

const void* __wrap_memchr(const void* start, int symbol, std::size_t size) {
    if (size == 0) return nullptr;
    if (const void* hit = std::memchr(start, symbol, size)) return scanned_to(start, hit);
    seen::scan(start, size);
    return nullptr;
}
const void* __wrap_memrchr(const char* start, int symbol, std::size_t size) {
    const auto* hit = static_cast<const char*>(memrchr(start, symbol, size));
    const char* first = hit != nullptr ? hit : start;
    seen::scan(first, start + size - first);
    return hit;
}
const void* __wrap_rawmemchr(const char* start, int symbol) {
    const char* hit = start;
    while (*hit != static_cast<char>(symbol)) ++hit;
    return scanned_to(start, hit);
}
const char* __wrap_strchr(const char* start, int symbol) {
    const char* last = scanned_to(start, strchrnul(start, symbol));
    return *last == static_cast<char>(symbol) ? last : nullptr;
}
std::size_t __wrap_strlen(const char* start) {
    return scanned_to(start, start + std::strlen(start)) - start;
}
std::size_t __wrap_strnlen(const char* start, std::size_t size) {
    const void* end = __wrap_memchr(start, 0, size);
    return end != nullptr ? static_cast<const char*>(end) - start : size;
}
const char* __wrap_strrchr(const char* start, int symbol) {
    seen::scan(start, std::strlen(start) + 1);
    return std::strrchr(start, symbol);
}

void* __wrap_memmove(void* to, const void* from, std::size_t size) {
    if (size == 0) return to;
    seen::copy(to, from, size);
    return std::memmove(to, from, size);
}
void* __wrap_memcpy(void* to, const void* from, std::size_t size) {
    return __wrap_memmove(to, from, size);
}
void* __wrap_strcpy(char* to, const char* from) {
    return __wrap_memmove(to, from, std::strlen(from) + 1);
}
void* __wrap_strncpy(char* to, const char* from, std::size_t size) {
    const std::size_t length = strnlen(from, size);
    std::fill(to + length, to + size, '\0');
    return __wrap_memmove(to, from, std::min(length + 1, size));
}

// Clang calls these from version 15 on.
void* __tsan_memcpy(void* to, const void* from, std::size_t size) {
    return __wrap_memmove(to, from, size);
}
void* __tsan_memmove(void* to, const void* from, std::size_t size) {
    return __wrap_memmove(to, from, size);
}
void* __tsan_memset(void* to, int value, std::size_t size) { return std::memset(to, value, size); }
}
// NOLINTEND(bugprone-reserved-identifier,bugprone-macro-parentheses)

}  // namespace stringlab::plugin
