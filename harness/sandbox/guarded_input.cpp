#include "harness/sandbox/guarded_input.hpp"

#include <algorithm>

namespace stringlab::sandbox {
namespace {

constexpr std::size_t patterns_alone = 8;

bool same(Bytes a, Bytes b) { return as_chars(a) == as_chars(b); }

}  // namespace

void GuardedStrings::load(std::span<const Bytes> originals, Placement placement,
                          std::span<Bytes> copies) {
    const std::size_t slack = guarding_.slack;
    std::size_t size = 0;
    for (const Bytes original : originals) size += original.size() + 2 * slack;

    const bool mirrored = slack == 0 && guarding_.reloaded_often;
    const bool sealed = slack == 0 && !mirrored;
    if (sealed || !block_ || block_->view().size() < size + placement.gap) {
        block_.reset();
        block_ = std::make_unique<GuardedBlock>(
            size + placement.gap,
            mirrored ? GuardedBlock::Access::mirrored : GuardedBlock::Access::writable, label_);
    }
    const std::span<Byte> pages = block_->to_fill();
    const std::size_t first = placement.edge == Placement::Edge::start
                                  ? placement.gap
                                  : pages.size() - placement.gap - size;
    Byte* next = pages.data() + first;
    for (std::size_t i = 0; i < originals.size(); ++i) {
        next = std::fill_n(next, slack, 0);
        copies[i] = block_->view().subspan(next - pages.data(), originals[i].size());
        next = std::copy(originals[i].begin(), originals[i].end(), next);
        next = std::fill_n(next, slack, 0);
    }
    block_->set_content(block_->view().subspan(first + slack, size - 2 * slack));
    if (sealed) block_->seal();
}

Bytes GuardedText::load(Bytes original, Placement placement) {
    strings_.load({&original, 1}, placement, {&copy_, 1});
    return copy_;
}

bool GuardedText::intact(Bytes original) const { return same(copy_, original); }

GuardedQuery::GuardedQuery(Guarding guarding) {
    for (std::size_t i = 0; i < patterns_alone; ++i) blocks_.emplace_back(guarding, "pattern");
    blocks_.emplace_back(guarding, "patterns");
}

const Query& GuardedQuery::load(const Query& original, Placement placement) {
    copy_ = original;
    const std::size_t z = original.patterns.size();
    for (std::size_t i = 0; i < std::min(z, blocks_.size()); ++i) {
        const std::size_t count = i < patterns_alone ? 1 : z - i;
        blocks_[i].load(std::span(original.patterns).subspan(i, count), placement,
                        std::span(copy_.patterns).subspan(i, count));
    }
    return copy_;
}

bool GuardedQuery::intact(const Query& original) const {
    return std::equal(copy_.patterns.begin(), copy_.patterns.end(), original.patterns.begin(),
                      original.patterns.end(), same);
}

}  // namespace stringlab::sandbox
