#include "harness/plugin/counting/copy_detector.hpp"

#include <algorithm>
#include <cstring>
#include <map>
#include <set>

namespace stringlab::plugin {
namespace {

/// This many symbols fit in a register. Loading them reads each once, as in the catalog.
constexpr std::size_t register_bytes = 16;
/// A chain of this many stores is a copy if they hold the text's symbols unchanged.
constexpr std::size_t stores_of_a_copy = 3;
/// A chain of this many stores may be a copy in another code.
constexpr std::size_t stores_of_a_recoding = 8;

std::uintptr_t as_integer(const void* address) { return reinterpret_cast<std::uintptr_t>(address); }

bool are_adjacent(TextRange a, TextRange b) {
    return a.length == b.length && (a.at + a.length == b.at || b.at + b.length == a.at);
}

}  // namespace

std::size_t CopyDetector::RecentStores::index_of(std::uintptr_t address) const {
    return std::ranges::find(addresses_, address) - addresses_.begin();
}

CopyDetector::Store* CopyDetector::RecentStores::find(std::uintptr_t address) {
    const std::size_t i = index_of(address);
    return i < capacity ? &stores_[i] : nullptr;
}

void CopyDetector::RecentStores::add(const Store& store) {
    std::size_t i = index_of(as_integer(store.address));
    if (i == capacity) i = std::ranges::min_element(times_) - times_.begin();
    addresses_[i] = as_integer(store.address);
    times_[i] = ++now_;
    stores_[i] = store;
}

void CopyDetector::text_was_loaded(std::size_t size) {
    if (size > register_bytes) found_copy_ = true;
}

void CopyDetector::other_memory_was_read(const void* address, std::size_t size, Access access) {
    check_words(address, size, access);
    if (Store* store = stores_.find(as_integer(address))) store->read_back = true;

    // An array is judged when it is first read, since it is then complete and not yet freed.
    const std::uintptr_t start = as_integer(wide_array_.first);
    const std::uintptr_t end = start + wide_array_.elements * wide_array_.width;
    if (as_integer(address) < start || as_integer(address) >= end) return;
    if (is_one_to_one(wide_array_)) found_copy_ = true;
    wide_array_ = {};
}

void CopyDetector::before_store(const void* address, std::size_t size) {
    if (last_read_.length == 0 || size < last_read_.length) return;
    Store store{.address = static_cast<const Byte*>(address), .symbols = last_read_};
    for (const std::uintptr_t adjacent : {as_integer(address) - size, as_integer(address) + size}) {
        const Store* const previous = stores_.find(adjacent);
        if (previous != nullptr && are_adjacent(previous->symbols, store.symbols)) {
            extend_chain(*previous, store, size);
        }
    }
    stores_.add(store);
}

void CopyDetector::before_memcpy_of_text(const void* to, const void* from, std::size_t size) {
    text_was_loaded(size);
    before_store(to, size);
    if (last_read_.length < 2) return;
    // The source may start in the slack before the text.
    const std::size_t slack = as_integer(&text_[last_read_.at]) - as_integer(from);
    words_[words_filled_ % words_.size()] = {static_cast<const Byte*>(to) + slack, last_read_};
    ++words_filled_;
}

void CopyDetector::before_other_memcpy(const void* from, std::size_t size) {
    check_words(from, size, Access::byte_by_byte);
}

void CopyDetector::stop() {
    text_ = {};
    last_read_ = {};
    words_filled_ = 0;
    wide_array_ = {};
}

/// A word that is loaded whole serves as a register. One that is read in parts is a copy.
void CopyDetector::check_words(const void* address, std::size_t size, Access access) {
    for (std::size_t i = 0; i < std::min(words_filled_, words_.size()); ++i) {
        const Word& word = words_[i];
        const std::uintptr_t start = as_integer(word.address);
        const std::uintptr_t first = std::max(as_integer(address), start);
        const std::uintptr_t end =
            std::min(as_integer(address) + size, start + word.symbols.length);
        if (first >= end) continue;
        const std::size_t overlap = end - first;
        if (access == Access::as_one_word && overlap == word.symbols.length) continue;
        // If it holds something else by now, the memory has been put to another use.
        const std::size_t offset = first - start;
        if (std::memcmp(word.address + offset, &text_[word.symbols.at + offset], overlap) == 0) {
            found_copy_ = true;
        }
    }
}

/// A hook runs before its store is made, so only the value of the previous store can be looked at.
void CopyDetector::extend_chain(const Store& previous, Store& store, std::size_t size) {
    store.chain = previous.chain + 1;
    store.exact = holds_its_symbols(previous, size) ? previous.exact + 1 : 0;
    store.direction = {.forwards_in_text = store.symbols.at > previous.symbols.at,
                       .upwards_in_memory = store.address > previous.address};
    if (previous.read_back) {
        store.unread = 0;
    } else if (previous.direction == store.direction) {
        store.unread = previous.unread + 1;
    } else {
        store.unread = 1;
    }
    if (size > 1) remember_wide_array(store, size);

    const bool copies_symbols = store.exact + 1 >= std::min(stores_of_a_copy, text_.size());
    const bool recodes_as_bytes = size == 1 && store.chain + 1 >= stores_of_a_recoding;
    if (copies_symbols || recodes_as_bytes) found_copy_ = true;
}

bool CopyDetector::holds_its_symbols(const Store& store, std::size_t size) const {
    const Byte* symbols = &text_[store.symbols.at];
    // A zero in a wider element is far more likely a table's entry than a copied NUL.
    if (size > store.symbols.length && *symbols == 0) return false;
    return std::memcmp(store.address, symbols, store.symbols.length) == 0;
}

void CopyDetector::remember_wide_array(const Store& last, std::size_t width) {
    const std::size_t elements = last.unread + 1;
    if (last.symbols.length > 1) return;
    if (elements < stores_of_a_recoding || elements < wide_array_.elements) return;
    const auto [forwards, upwards] = last.direction;
    wide_array_ = {.first = last.address,
                   .width = width,
                   .elements = elements,
                   .first_symbol = last.symbols.at,
                   .reversed = upwards != forwards};
    if (upwards) {  // then the chain's earliest store has the lowest address
        wide_array_.first -= last.unread * width;
        wide_array_.first_symbol =
            forwards ? last.symbols.at - last.unread : last.symbols.at + last.unread;
    }
}

/// Do equal symbols have equal elements, and different symbols different ones?
bool CopyDetector::is_one_to_one(const WideArray& array) const {
    std::map<Byte, std::string_view> code_of;
    std::set<std::string_view> codes;
    for (std::size_t i = 0; i < array.elements; ++i) {
        const std::string_view code = as_chars(Bytes(array.first + i * array.width, array.width));
        const Byte symbol = text_[array.reversed ? array.first_symbol - i : array.first_symbol + i];
        code_of.try_emplace(symbol, code);
        if (code_of[symbol] != code) return false;
        codes.insert(code);
    }
    return codes.size() == code_of.size();
}

}  // namespace stringlab::plugin
