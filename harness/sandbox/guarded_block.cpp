#include "harness/sandbox/guarded_block.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <new>

namespace stringlab::sandbox {
namespace {

/// Wide enough for an access that is off by a whole pattern. It takes no memory.
constexpr std::size_t guard_size = std::size_t{1} << 20;

GuardedBlock* newest = nullptr;

std::size_t whole_pages(std::size_t size) {
    static const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    return (std::max<std::size_t>(size, 1) + page - 1) / page * page;
}

Byte* map(std::size_t size, int protection, int sharing) {
    void* start = mmap(nullptr, size, protection, sharing | MAP_ANONYMOUS, -1, 0);
    return start == MAP_FAILED ? nullptr : static_cast<Byte*>(start);
}

}  // namespace

GuardedBlock::GuardedBlock(std::size_t least_size, Access access, const char* label)
    : size_(whole_pages(least_size)), label_(label) {
    Byte* const whole = map(size_ + 2 * guard_size, PROT_NONE, MAP_PRIVATE);
    if (whole == nullptr) throw std::bad_alloc();
    view_ = whole + guard_size;
    bool mapped = false;
    if (access == Access::writable) {
        mapped = mprotect(view_, size_, PROT_READ | PROT_WRITE) == 0;
    } else {
        // An old size of 0 asks for a second mapping of the same shared pages.
        mirror_ = map(size_, PROT_READ | PROT_WRITE, MAP_SHARED);
        mapped = mirror_ != nullptr &&
                 mremap(mirror_, 0, size_, MREMAP_MAYMOVE | MREMAP_FIXED, view_) != MAP_FAILED &&
                 mprotect(view_, size_, PROT_READ) == 0;
    }
    if (!mapped) {
        if (mirror_ != nullptr) munmap(mirror_, size_);
        munmap(whole, size_ + 2 * guard_size);
        throw std::bad_alloc();
    }
    content_ = view();
    next_ = newest;
    newest = this;
}

GuardedBlock::~GuardedBlock() {
    GuardedBlock** link = &newest;
    while (*link != this) link = &(*link)->next_;
    *link = next_;
    if (mirror_ != nullptr) munmap(mirror_, size_);
    munmap(view_ - guard_size, size_ + 2 * guard_size);
}

void GuardedBlock::seal() {
    if (mprotect(view_, size_, PROT_READ) != 0) throw std::bad_alloc();
}

std::optional<GuardedBlock::Place> GuardedBlock::locate(const void* address) {
    const auto number = [](const void* pointer) {
        return reinterpret_cast<std::uintptr_t>(pointer);
    };
    for (const GuardedBlock* block = newest; block != nullptr; block = block->next_) {
        const std::uintptr_t first = number(block->view_) - guard_size;
        if (number(address) - first >= block->size_ + 2 * guard_size) continue;
        return Place{block->label_,
                     static_cast<std::ptrdiff_t>(number(address) - number(block->content_.data())),
                     block->content_.size()};
    }
    return std::nullopt;
}

}  // namespace stringlab::sandbox
