#pragma once

#include <array>
#include <cstdint>

#include "algorithms/core/bytes.hpp"

namespace stringlab::plugin {

/// The symbols from `at` to `at + length` − 1.
struct TextRange {
    std::size_t at = 0;
    std::size_t length = 0;
};

/// Notices when a plug-in copies the text, since reads of the copy would not be counted. It sees
/// only addresses and sizes, so it takes each store to hold what was last read of the text. It
/// finds a copy in these four cases:
///
/// 1. One load or `memcpy` takes more of the text than a register holds.
/// 2. A word that `memcpy` filled from the text is later read in parts.
/// 3. Adjacent stores follow reads of adjacent symbols, as in `copy[i] = text[i]`, and either hold
///    those symbols or are bytes.
/// 4. Such stores fill an array of wider elements, as in `code[i] = rank[text[i]]`, and when that
///    array is read, its elements correspond to the symbols one to one. An array of hashes does
///    not.
class CopyDetector {
public:
    enum class Access { as_one_word, byte_by_byte };

    CopyDetector() = default;
    explicit CopyDetector(Bytes text) : text_(text) {}

    /// Call this first for every access to the text.
    void text_was_read(TextRange range) { last_read_ = range; }
    void text_was_loaded(std::size_t size);
    void other_memory_was_read(const void* address, std::size_t size, Access access);
    void before_store(const void* address, std::size_t size);
    void before_memcpy_of_text(const void* to, const void* from, std::size_t size);
    void before_other_memcpy(const void* from, std::size_t size);

    /// Makes it ignore all further accesses, such as those of the plug-in's clean-up.
    void stop();

    bool found_copy() const { return found_copy_; }

private:
    /// Which way the text and the memory went from one store to the next.
    struct Direction {
        bool forwards_in_text = false;
        bool upwards_in_memory = false;

        bool operator==(const Direction&) const = default;
    };

    /// A chain is a sequence of stores to adjacent addresses, each after a read of the symbols
    /// adjacent to those of the store before it.
    struct Store {
        const Byte* address = nullptr;
        TextRange symbols;       ///< that were read last before it
        std::size_t chain = 0;   ///< the number of stores before it in its chain
        std::size_t exact = 0;   ///< the last so many of those hold their symbols unchanged
        std::size_t unread = 0;  ///< the last so many of those went one way and were not read back
        Direction direction;     ///< from the store before it, if there is one
        bool read_back = false;
    };

    /// The latest stores to a few different addresses; the least recently used one is dropped. In
    /// a hash table, what is dropped would depend on where the system places the stack, and the
    /// verdict would change from run to run.
    class RecentStores {
    public:
        Store* find(std::uintptr_t address);
        void add(const Store& store);

    private:
        static constexpr std::size_t capacity = 32;

        std::size_t index_of(std::uintptr_t address) const;

        std::array<std::uintptr_t, capacity> addresses_{};
        std::array<std::uint64_t, capacity> times_{};
        std::array<Store, capacity> stores_;
        std::uint64_t now_ = 0;
    };

    /// Memory that `memcpy` filled from the text.
    struct Word {
        const Byte* address = nullptr;
        TextRange symbols;
    };

    /// Elements wider than a byte that a chain has written, one for each symbol.
    struct WideArray {
        const Byte* first = nullptr;  ///< the element at the lowest address
        std::size_t width = 0;
        std::size_t elements = 0;
        std::size_t first_symbol = 0;  ///< the position in the text that `first` stands for
        bool reversed = false;         ///< higher addresses stand for earlier symbols
    };

    void check_words(const void* address, std::size_t size, Access access);
    void extend_chain(const Store& previous, Store& store, std::size_t size);
    bool holds_its_symbols(const Store& store, std::size_t size) const;
    void remember_wide_array(const Store& last, std::size_t width);
    bool is_one_to_one(const WideArray& array) const;

    Bytes text_;
    TextRange last_read_;
    bool found_copy_ = false;
    RecentStores stores_;
    std::array<Word, 8> words_;  ///< a ring of the latest ones
    std::size_t words_filled_ = 0;
    WideArray wide_array_;  ///< the longest that has not been read yet
};

}  // namespace stringlab::plugin
