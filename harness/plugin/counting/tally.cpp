#include "harness/plugin/counting/tally.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <map>
#include <set>

#include "algorithms/core/trace.hpp"
#include "harness/plugin/traits.hpp"

namespace stringlab::plugin {
namespace {

/// So many symbols fit in a register. To load them is to read each once, as in the catalog.
constexpr std::size_t register_bytes = 16;
/// This many stores side by side make a copy if they hold neighbouring symbols of the text …
constexpr std::size_t stores_of_a_copy = 3;
/// … and this many if they have other values, one for each symbol: any bytes, or wider elements
/// that stand for the symbols one to one and are read afterwards.
constexpr std::size_t stores_of_a_recoding = 8;

std::uintptr_t number_of(const void* address) { return reinterpret_cast<std::uintptr_t>(address); }

/// Memory that was written just after `length` symbols were read at `at`.
struct Written {
    const Byte* address = nullptr;
    std::size_t at = 0;
    std::size_t length = 0;
    std::size_t neighbours = 0;  ///< stores before it in a row, each for the symbols beside these
    std::size_t faithful = 0;    ///< the last so many of those hold their symbols unchanged
    std::size_t unread = 0;  ///< the last so many of those were not loaded before the next was made
    int step = 0;            ///< which way the text and the memory went from the store before it
    bool loaded = false;
};

/// The last stores to a few different addresses. A table hashed by address would forget one store
/// or another as the system places the stack, and the verdict would change from run to run.
class RecentStores {
public:
    Written* find(std::uintptr_t address) {
        const std::size_t i = index_of(address);
        return i < capacity ? &stores_[i] : nullptr;
    }

    void add(const Written& store) {
        std::size_t i = index_of(number_of(store.address));
        if (i == capacity) i = std::ranges::min_element(turns_) - turns_.begin();
        addresses_[i] = number_of(store.address);
        turns_[i] = ++turn_;
        stores_[i] = store;
    }

private:
    static constexpr std::size_t capacity = 32;

    std::size_t index_of(std::uintptr_t address) const {
        return std::ranges::find(addresses_, address) - addresses_.begin();
    }

    std::array<std::uintptr_t, capacity> addresses_{};
    std::array<std::uint64_t, capacity> turns_{};
    std::array<Written, capacity> stores_;
    std::uint64_t turn_ = 0;
};

/// Elements wider than a byte that were written in a row, one for each symbol.
struct Row {
    const Byte* first = nullptr;  ///< the one at the lowest address
    std::size_t width = 0;
    std::size_t elements = 0;
    std::size_t at = 0;  ///< the first one's symbol
    bool reversed = false;
};

struct TextWatch {
    Bytes text;
    Trace* trace = nullptr;
    std::uint64_t reads = 0;
    bool copied = false;
    bool made_system_call = false;
    std::size_t last_at = 0;
    std::size_t last_length = 0;
    RecentStores stores;
    std::array<Written, 8> words;  ///< that memcpy filled from the text
    std::size_t words_filled = 0;
    Row row;  ///< the longest that has not been looked at
};

TextWatch text_watch;

/// Counts the part of these bytes that lies in the text. Returns whether there is one.
bool count_reads(const void* address, std::size_t size) {
    TextWatch& watch = text_watch;
    const std::uintptr_t text = number_of(watch.text.data());
    const std::uintptr_t first = std::max(number_of(address), text);
    const std::uintptr_t end = std::min(number_of(address) + size, text + watch.text.size());
    if (first >= end) return false;
    watch.last_at = first - text;
    watch.last_length = end - first;
    watch.reads += watch.last_length;
    if (watch.trace != nullptr) {
        watch.trace->step(reads_log, {{"at", watch.last_at}, {"length", watch.last_length}});
    }
    return true;
}

/// A word that is used whole is a register. One that is looked at in parts is a copy.
void check_words(const void* address, std::size_t size, bool at_once) {
    TextWatch& watch = text_watch;
    for (std::size_t i = 0; i < std::min(watch.words_filled, watch.words.size()); ++i) {
        const Written& word = watch.words[i];
        const std::uintptr_t start = number_of(word.address);
        const std::uintptr_t first = std::max(number_of(address), start);
        const std::uintptr_t end = std::min(number_of(address) + size, start + word.length);
        if (first >= end || (at_once && end - first == word.length)) continue;
        // If it holds something else by now, the memory has been put to another use.
        const std::size_t offset = first - start;
        watch.copied |=
            std::memcmp(word.address + offset, &watch.text[word.at + offset], end - first) == 0;
    }
}

bool holds_its_symbols(const Written& store, std::size_t size) {
    const Byte* symbols = &text_watch.text[store.at];
    // Tables are full of zeros that are no NUL.
    if (size > store.length && *symbols == 0) return false;
    return std::memcmp(store.address, symbols, store.length) == 0;
}

bool is_one_to_one(const Row& row) {
    std::map<Byte, Bytes> codes;
    for (std::size_t i = 0; i < row.elements; ++i) {
        const Bytes code(row.first + i * row.width, row.width);
        const Byte symbol = text_watch.text[row.reversed ? row.at - i : row.at + i];
        if (!std::ranges::equal(codes.try_emplace(symbol, code).first->second, code)) return false;
    }
    std::set<std::string_view> different;
    for (const auto& entry : codes) different.insert(as_chars(entry.second));
    return different.size() == codes.size();
}

/// A row is judged when it is first read, since it is then complete and not yet freed.
void check_row(const void* address) {
    TextWatch& watch = text_watch;
    if (Written* store = watch.stores.find(number_of(address))) store->loaded = true;
    const Row& row = watch.row;
    if (number_of(address) - number_of(row.first) >= row.elements * row.width) return;
    watch.copied |= is_one_to_one(row);
    watch.row = {};
}

void note_row(const Written& before, const Written& last, std::size_t width) {
    const std::size_t elements = last.unread + 1;
    if (last.length > 1 || elements < std::max(stores_of_a_recoding, text_watch.row.elements))
        return;
    const bool upwards = before.address < last.address;
    const bool forwards = before.at < last.at;
    const std::size_t start = forwards ? last.at - last.unread : last.at + last.unread;
    text_watch.row = {upwards ? last.address - last.unread * width : last.address, width, elements,
                      upwards ? start : last.at, upwards != forwards};
}

}  // namespace

void seen::load(const void* address, std::size_t size) {
    if (count_reads(address, size)) {
        text_watch.copied |= size > register_bytes;
    } else {
        check_words(address, size, true);
        check_row(address);
    }
}

void seen::scan(const void* address, std::size_t size) {
    if (count_reads(address, size)) return;
    check_words(address, size, false);
    check_row(address);
}

// A store is announced before it is made, so its value is looked at when its neighbour's turn
// comes.
void seen::store(const void* address, std::size_t size) {
    TextWatch& watch = text_watch;
    const std::size_t length = watch.last_length;
    if (length == 0 || size < length) return;
    Written now{static_cast<const Byte*>(address), watch.last_at, length};
    for (const std::uintptr_t beside : {number_of(address) - size, number_of(address) + size}) {
        const Written* const known = watch.stores.find(beside);
        if (known == nullptr) continue;
        const Written& before = *known;
        if (before.length != length ||
            (before.at + length != now.at && now.at + length != before.at)) {
            continue;
        }
        now.neighbours = before.neighbours + 1;
        now.faithful = holds_its_symbols(before, size) ? before.faithful + 1 : 0;
        now.step = (now.at > before.at ? 1 : 2) + (now.address > before.address ? 0 : 2);
        now.unread = before.loaded ? 0 : before.step == now.step ? before.unread + 1 : 1;
        if (size > 1) note_row(before, now, size);
        const std::size_t n = watch.text.size();
        watch.copied |= now.faithful + 1 >= std::min(stores_of_a_copy, n) ||
                        (size == 1 && now.neighbours + 1 >= stores_of_a_recoding);
    }
    watch.stores.add(now);
}

void seen::copy(const void* to, const void* from, std::size_t size) {
    TextWatch& watch = text_watch;
    if (!count_reads(from, size)) return check_words(from, size, false);
    watch.copied |= size > register_bytes;
    store(to, size);
    if (watch.last_length < 2) return;
    const std::size_t before_text = number_of(&watch.text[watch.last_at]) - number_of(from);
    watch.words[watch.words_filled++ % watch.words.size()] = {
        static_cast<const Byte*>(to) + before_text, watch.last_at, watch.last_length};
}

void seen::system_call() { text_watch.made_system_call = true; }

ReadTally::ReadTally(Bytes text, Trace* trace) { text_watch = {.text = text, .trace = trace}; }

ReadTally::~ReadTally() {
    text_watch.text = {};
    text_watch.row = {};
    text_watch.last_length = text_watch.words_filled = 0;
}

std::uint64_t ReadTally::reads() const {
    if (text_watch.copied) throw Uncounted("it copies the text, and reads of a copy are not seen");
    if (text_watch.made_system_call) {
        throw Uncounted("it calls syscall, and the kernel's reads are not seen");
    }
    return text_watch.reads;
}

}  // namespace stringlab::plugin
