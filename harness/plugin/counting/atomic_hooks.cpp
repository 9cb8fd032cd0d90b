// What a counting build calls in place of each atomic operation. Such a build has one thread, so
// plain loads and stores do. The memory orders, which are the last arguments, play no part.

#include <cstdint>

#include "harness/plugin/counting/tally.hpp"

namespace stringlab::plugin {
namespace {

__extension__ using Unsigned128 = unsigned __int128;

template <class Word>
Word counted_load(const Word* at) {
    seen::load(at, sizeof(Word));
    return *at;
}

template <class Word>
void counted_store(Word* at, Word value) {
    seen::store(at, sizeof(Word));
    *at = value;
}

/// Stores `desired` if the word is `*expected`. Otherwise it leaves the word in `*expected`.
template <class Word>
bool compare_and_exchange(Word* at, Word* expected, Word desired) {
    const Word old = counted_load(at);
    const bool equal = old == *expected;
    if (equal) counted_store(at, desired);
    *expected = old;
    return equal;
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier,bugprone-macro-parentheses)

/// An operation that stores `result`, an expression in `old` and `value`, and returns `old`.
#define STRINGLAB_UPDATE_HOOK(bits, Word, name, result)                      \
    Word __tsan_atomic##bits##_##name(Word* at, Word value, int /*order*/) { \
        const Word old = counted_load(at);                                   \
        counted_store(at, static_cast<Word>(result));                        \
        return old;                                                          \
    }

#define STRINGLAB_ATOMIC_HOOKS(bits, Word)                                                         \
    Word __tsan_atomic##bits##_load(const Word* at, int) { return counted_load(at); }              \
    void __tsan_atomic##bits##_store(Word* at, Word value, int) { counted_store(at, value); }      \
    STRINGLAB_UPDATE_HOOK(bits, Word, exchange, value)                                             \
    STRINGLAB_UPDATE_HOOK(bits, Word, fetch_add, old + value)                                      \
    STRINGLAB_UPDATE_HOOK(bits, Word, fetch_sub, old - value)                                      \
    STRINGLAB_UPDATE_HOOK(bits, Word, fetch_and, (old & value))                                    \
    STRINGLAB_UPDATE_HOOK(bits, Word, fetch_or, old | value)                                       \
    STRINGLAB_UPDATE_HOOK(bits, Word, fetch_xor, old ^ value)                                      \
    STRINGLAB_UPDATE_HOOK(bits, Word, fetch_nand, ~(old & value))                                  \
    int __tsan_atomic##bits##_compare_exchange_strong(Word* at, Word* expected, Word desired, int, \
                                                      int) {                                       \
        return compare_and_exchange(at, expected, desired);                                        \
    }                                                                                              \
    int __tsan_atomic##bits##_compare_exchange_weak(Word* at, Word* expected, Word desired, int,   \
                                                    int) {                                         \
        return compare_and_exchange(at, expected, desired);                                        \
    }                                                                                              \
    Word __tsan_atomic##bits##_compare_exchange_val(Word* at, Word expected, Word desired, int,    \
                                                    int) {                                         \
        compare_and_exchange(at, &expected, desired);                                              \
        return expected;                                                                           \
    }

extern "C" {

STRINGLAB_ATOMIC_HOOKS(8, std::uint8_t)
STRINGLAB_ATOMIC_HOOKS(16, std::uint16_t)
STRINGLAB_ATOMIC_HOOKS(32, std::uint32_t)
STRINGLAB_ATOMIC_HOOKS(64, std::uint64_t)
STRINGLAB_ATOMIC_HOOKS(128, Unsigned128)

void __tsan_atomic_thread_fence(int /*order*/) {}
void __tsan_atomic_signal_fence(int /*order*/) {}
}

#undef STRINGLAB_ATOMIC_HOOKS
#undef STRINGLAB_UPDATE_HOOK
// NOLINTEND(bugprone-reserved-identifier,bugprone-macro-parentheses)

}  // namespace stringlab::plugin
