#include "harness/timing/yardsticks.hpp"

#include <algorithm>
#include <cstring>

namespace stringlab {
namespace {

/// Reads a text once, as fast as the C library can, by looking for a byte that it lacks.
class Memchr final : public Engine, public Searcher {
public:
    explicit Memchr(int absent) : absent_(absent) {}

    std::unique_ptr<Index> index(Bytes /*text*/, Observer* /*observer*/) const override {
        return nullptr;
    }
    std::unique_ptr<Searcher> prepare(const Query& /*query*/,
                                      Observer* /*observer*/) const override {
        return std::make_unique<Memchr>(absent_);
    }
    void search(Bytes text, const Index* /*index*/, Observer* /*observer*/,
                Answer& /*answer*/) const override {
        if (std::memchr(text.data(), absent_, text.size()) != nullptr) {
            throw std::logic_error("a text changed while it was timed");
        }
    }

private:
    int absent_;
};

/// Without an engine if the texts hold all 256 bytes.
Algorithm memchr_on(const TimedInput& input) {
    std::array<bool, byte_values> present{};
    for (const std::vector<Bytes>& records : input.texts()) {
        for (const Bytes record : records) {
            for (const Byte symbol : record) present[symbol] = true;
        }
    }
    const auto absent = std::find(present.begin(), present.end(), false) - present.begin();
    if (absent == byte_values) return {};
    return {.engine = std::make_shared<Memchr>(static_cast<int>(absent))};
}

}  // namespace

std::vector<Yardstick> yardsticks_for(const Measures& measures, const TimedInput& input) {
    std::vector<Yardstick> yardsticks;
    if (measures.memchr) yardsticks.push_back({"memchr", memchr_on(input)});
    std::erase_if(yardsticks, [](const Yardstick& one) { return !one.algorithm.engine; });
    return yardsticks;
}

}  // namespace stringlab
