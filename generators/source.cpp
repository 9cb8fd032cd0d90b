#include "generators/source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "generators/corpora.hpp"
#include "generators/words.hpp"

namespace stringlab::generators {
namespace {

class Uniform final : public Source {
public:
    explicit Uniform(std::string symbols) : symbols_(std::move(symbols)) {}

    std::string sample(std::size_t n, Random& random) const override {
        return uniform(symbols_, n, random);
    }

    std::optional<TextModel> model() const override { return uniform_model(symbols_); }

private:
    std::string symbols_;
};

class Weighted final : public Source {
public:
    explicit Weighted(const std::vector<std::pair<char, double>>& weights) : weights_(weights) {
        double heaviest = 0;
        for (const auto& entry : weights) heaviest = std::max(heaviest, entry.second);
        std::uint64_t sum = 0;
        for (const auto& [symbol, weight] : weights) {
            symbols_ += symbol;
            sums_.push_back(sum += static_cast<std::uint64_t>(weight / heaviest * 0x1p40));
        }
    }

    std::string sample(std::size_t n, Random& random) const override {
        std::string text(n, '\0');
        for (char& symbol : text) {
            const auto at =
                std::upper_bound(sums_.begin(), sums_.end(), random.below(sums_.back()));
            symbol = symbols_[at - sums_.begin()];
        }
        return text;
    }

    /// The weights as stated. Samples follow them to 2⁻⁴⁰ of the heaviest.
    std::optional<TextModel> model() const override { return independent_model(weights_); }

private:
    std::string symbols_;
    std::vector<std::pair<char, double>> weights_;
    std::vector<std::uint64_t> sums_;
};

class Word final : public Source {
public:
    explicit Word(std::function<std::string(std::size_t)> prefix) : prefix_(std::move(prefix)) {}

    std::string sample(std::size_t n, Random& random) const override {
        const std::size_t start = random.below(n + 4096);
        return prefix_(start + n).substr(start);
    }

    std::string text(std::size_t n, Random& /*random*/) const override { return prefix_(n); }

private:
    std::function<std::string(std::size_t)> prefix_;
};

class Stored final : public Source {
public:
    explicit Stored(std::shared_ptr<const files::SymbolText> text) : text_(std::move(text)) {}

    std::string sample(std::size_t n, Random& random) const override {
        if (!starts_ || starts_length_ != n) starts_ = FactorStarts(text_->record_ends, n);
        starts_length_ = n;
        return text_->symbols.substr(starts_->draw(random), n);
    }

    const files::SymbolText* whole() const override { return text_.get(); }

    std::string encode(std::string_view pattern) const override { return text_->encode(pattern); }

private:
    std::shared_ptr<const files::SymbolText> text_;
    // Samples come in long runs of one length, and a file may have millions of records.
    mutable std::optional<FactorStarts> starts_;
    mutable std::size_t starts_length_ = 0;
};

}  // namespace

SourcePointer uniform_source(std::string symbols) {
    return std::make_shared<Uniform>(std::move(symbols));
}

SourcePointer weighted_source(const std::vector<std::pair<char, double>>& weights) {
    return std::make_shared<Weighted>(weights);
}

SourcePointer word_source(std::function<std::string(std::size_t)> prefix) {
    return std::make_shared<Word>(std::move(prefix));
}

SourcePointer stored_source(std::shared_ptr<const files::SymbolText> text) {
    return std::make_shared<Stored>(std::move(text));
}

FactorStarts::FactorStarts(const std::vector<std::size_t>& record_ends, std::size_t length) {
    std::size_t start = 0;
    for (const std::size_t end : record_ends) {
        if (end - start >= length) {
            record_starts_.push_back(start);
            starts_before_.push_back(starts_before_.back() + (end - start - length + 1));
        }
        start = end;
    }
    if (record_starts_.empty()) {
        throw Unavailable(fmt::format("no record of the text has {} symbols", length));
    }
}

std::size_t FactorStarts::draw(Random& random) const {
    const std::size_t rank = random.below(starts_before_.back());
    const auto before = std::upper_bound(starts_before_.begin(), starts_before_.end(), rank) - 1;
    return record_starts_[before - starts_before_.begin()] + (rank - *before);
}

}  // namespace stringlab::generators
