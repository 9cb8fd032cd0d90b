#pragma once

#include <vector>

#include "algorithms/multi/tuned/marks.hpp"
#include "algorithms/multi/tuned/text_model.hpp"

namespace stringlab::multi {

/// A key that holds s consecutive q-grams cannot slip between lookups that are s symbols
/// apart. A table tells, for the gram's hash, at which places in any key it stands. The cost hardly
/// depends on z until the table outgrows the caches, but short keys leave no room for a stride.
class SampledGrams {
public:
    struct Plan {
        using Filter = SampledGrams;
        double cycles;  ///< expected, for one start
        std::size_t q;
        std::size_t stride;
        unsigned table_bits;
    };

    static Plan plan(const GroupShape& group, const TextModel& model);
    SampledGrams(const GroupShape& group, const Plan& plan);

    /// Judges the starts from…to − 1, at each of which a key fits in the text.
    void mark(Bytes text, std::size_t from, std::size_t to, Marks& marks) const;

private:
    template <std::size_t Words>
    void look_up(const Byte* gram, std::size_t count, Byte* verdicts) const;

    GramHash hash_;
    std::size_t stride_;
    unsigned shift_;
    std::vector<Byte> table_;  ///< bit b: the gram stands at stride − 1 − b in some key
};

}  // namespace stringlab::multi
