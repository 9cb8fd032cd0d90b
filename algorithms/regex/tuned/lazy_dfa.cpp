#include "algorithms/regex/tuned/lazy_dfa.hpp"

#include <algorithm>

#include "algorithms/regex/tuned/thresholds.hpp"

namespace stringlab::regex::tuned {
namespace {

/// What the map and the allocator spend on a state.
constexpr std::size_t state_overhead = 96;

}  // namespace

LazyDfa::LazyDfa(const Expression& expression, std::size_t cache_bytes)
    : automaton_(expression), sets_(automaton_), cache_bytes_(cache_bytes) {
    SymbolSet borders;
    for (StateId id = 0; id < automaton_.size(); ++id) {
        borders |= automaton_[id].symbols ^ (automaton_[id].symbols << 1);
    }
    for (std::size_t symbol = 1; symbol < byte_values; ++symbol) {
        column_[symbol] = column_[symbol - 1] + (borders[symbol] ? 1 : 0);
    }
    columns_ = column_.back() + 1;
    empty_cache();
}

void LazyDfa::search(Bytes text, Found found) {
    begin();
    advance(text, text.size(), unknown, found);
    finish(text, found);
}

void LazyDfa::search(Bytes text, const BitStreams& head, Found found) {
    begin();
    head.search(text, [&](std::span<const std::uint64_t> ends) {
        for (const std::size_t end : ends) {
            const std::size_t start = end - std::min(end, head.longest());
            advance(text, start, idle, found);
            position_ = std::max(position_, start);
            advance(text, end, unknown, found);
        }
    });
    advance(text, text.size(), idle, found);
    finish(text, found);
}

void LazyDfa::begin() {
    position_ = 0;
    state_ = columns_;
}

void LazyDfa::advance(Bytes text, std::size_t to, Row stop, Found found) {
    while (position_ < to && state_ != stop) {
        const Row* const table = table_.data();
        std::size_t state = state_;
        std::size_t at = position_;
        for (; at < to && state != stop; ++at) {
            const Row* const column = table + column_[text[at]];  // off the chain of lookups
            std::size_t entry = column[state];
            if (entry >= accepting) [[unlikely]] {
                if (entry == unknown) break;
                found(at + 1);
                entry -= accepting;
            }
            state = entry;
        }
        symbols_served_ += at - position_;
        position_ = at;
        state_ = state;
        if (at < to && state != stop) advance_by_sets(text, to, found);
    }
}

/// The table takes `$` as closed, so a match that needs it is still to be reported.
void LazyDfa::finish(Bytes text, Found found) {
    if (state_ == idle || text.empty()) return;
    load_sets();
    if (!sets_.close(false, probe_) && sets_.close(true, probe_)) found(text.size());
}

void LazyDfa::advance_by_sets(Bytes text, std::size_t to, Found found) {
    load_sets();
    sets_.close(false, probe_);
    const std::size_t cell = state_ + column_[text[position_]];
    sets_.read(text[position_++], probe_);

    const bool full = bytes_used_ > cache_bytes_;
    if (full) {
        const std::size_t price = thresholds::symbols_per_built_state * subsets_.size();
        const std::size_t stretch =
            symbols_served_ < price ? thresholds::plain_stretch_factor * price : 0;
        for (to = std::min(to, position_ + stretch); position_ < to; ++position_) {
            if (sets_.close(false, probe_)) found(position_);
            sets_.read(text[position_], probe_);
        }
        empty_cache();
    }
    const Row entry = entry_of_sets();
    if (!full) table_[cell] = entry;
    if (entry >= accepting) found(position_);
    state_ = entry & ~accepting;
}

LazyDfa::Row LazyDfa::entry_of_sets() {
    Subset subset = sets_.arrived();
    std::sort(subset.begin(), subset.end());
    subset.erase(std::unique(subset.begin(), subset.end()), subset.end());
    const auto [place, is_new] = entries_.try_emplace(std::move(subset), table_.size());
    if (is_new) {
        if (sets_.close(false, probe_)) place->second += accepting;
        subsets_.push_back(&place->first);
        table_.resize(table_.size() + columns_, unknown);
        bytes_used_ +=
            state_overhead + columns_ * sizeof(Row) + place->first.capacity() * sizeof(StateId);
    }
    return place->second;
}

void LazyDfa::load_sets() { sets_.restart(position_, *subsets_[state_ / columns_]); }

void LazyDfa::empty_cache() {
    entries_ = {{Subset(), idle}};
    subsets_.assign(2, &entries_.begin()->first);
    table_.assign(2 * columns_, unknown);
    bytes_used_ = symbols_served_ = 0;
}

}  // namespace stringlab::regex::tuned
