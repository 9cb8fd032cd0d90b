#include "harness/measure/memory_meter.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <unordered_map>

#if defined(__GLIBC__) && !defined(STRINGLAB_SANITIZED) && !defined(__SANITIZE_ADDRESS__)
#define STRINGLAB_METERS_MEMORY 1
#else
#define STRINGLAB_METERS_MEMORY 0
#endif

namespace stringlab {
namespace {

struct Ledger {
    std::unordered_map<void*, std::size_t> sizes;
    std::size_t held = 0;
    std::size_t peak = 0;
    bool recording = false;
    bool busy = false;  ///< `sizes` allocates too, which must not be entered in it
};

thread_local Ledger* ledger = nullptr;

[[maybe_unused]] void* enter(void* block, std::size_t size) {
    if (ledger == nullptr || !ledger->recording || ledger->busy || block == nullptr) return block;
    ledger->busy = true;
    ledger->sizes[block] = size;
    ledger->busy = false;
    ledger->held += size;
    ledger->peak = std::max(ledger->peak, ledger->held);
    return block;
}

[[maybe_unused]] void strike(void* block) {
    if (ledger == nullptr || ledger->busy) return;
    ledger->busy = true;
    if (const auto entry = ledger->sizes.extract(block)) ledger->held -= entry.mapped();
    ledger->busy = false;
}

}  // namespace

bool MemoryMeter::available() { return STRINGLAB_METERS_MEMORY; }

MemoryMeter::MemoryMeter() { ledger = new Ledger; }

MemoryMeter::~MemoryMeter() {
    const Ledger* const closed = ledger;
    ledger = nullptr;
    delete closed;
}

std::size_t MemoryMeter::held() const { return ledger->held; }
std::size_t MemoryMeter::peak() const { return ledger->peak; }

MemoryMeter::Recording::Recording() { ledger->recording = true; }
MemoryMeter::Recording::~Recording() { ledger->recording = false; }

}  // namespace stringlab

#if STRINGLAB_METERS_MEMORY
// glibc lets a program replace its allocator's entry points, and keeps its own under these names.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name)
extern "C" {

void* __libc_malloc(std::size_t size);
void* __libc_calloc(std::size_t count, std::size_t size);
void* __libc_realloc(void* block, std::size_t size);
void* __libc_memalign(std::size_t alignment, std::size_t size);
void __libc_free(void* block);

void* malloc(std::size_t size) noexcept { return stringlab::enter(__libc_malloc(size), size); }

void* calloc(std::size_t count, std::size_t size) noexcept {
    return stringlab::enter(__libc_calloc(count, size), count * size);
}

void* realloc(void* block, std::size_t size) noexcept {
    void* const moved = __libc_realloc(block, size);
    if (moved != nullptr || size == 0) stringlab::strike(block);
    return stringlab::enter(moved, size);
}

void* memalign(std::size_t alignment, std::size_t size) noexcept {
    return stringlab::enter(__libc_memalign(alignment, size), size);
}

void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
    return memalign(alignment, size);
}

int posix_memalign(void** block, std::size_t alignment, std::size_t size) noexcept {
    if (alignment < sizeof(void*) || (alignment & (alignment - 1)) != 0) return EINVAL;
    void* const aligned = memalign(alignment, size);
    if (aligned == nullptr) return ENOMEM;
    *block = aligned;
    return 0;
}

void free(void* block) noexcept {
    stringlab::strike(block);
    __libc_free(block);
}
}
// NOLINTEND(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name)
#endif
