#include "harness/analyze/pattern_sets.hpp"

#include <algorithm>
#include <set>

#include "harness/analyze/text_law.hpp"
#include "harness/worst_case/every_string.hpp"

namespace stringlab::analysis {

std::optional<PatternSet> all_patterns(const generators::TextModel& model, std::size_t m, Scan scan,
                                       std::size_t most) {
    PatternSet set{PatternSet::Kind::all, {}, scan == Scan::equality && model.uniform()};
    const Naming naming = set.up_to_renaming ? Naming::first_use : Naming::every;
    const std::size_t sigma = model.symbols.size();
    if (number_of_strings(sigma, m, naming) > static_cast<double>(most)) return std::nullopt;
    const TextLaw law(model);
    for_each_string(model.symbols, m, naming, [&](const std::string& pattern) {
        Ball weight = law.probability(pattern);
        if (set.up_to_renaming) {
            const std::size_t distinct = std::set(pattern.begin(), pattern.end()).size();
            for (std::size_t i = 0; i < distinct; ++i) {
                weight = weight * static_cast<double>(sigma - i);
            }
        }
        set.members.push_back({{pattern}, weight});
    });
    return set;
}

PatternSet sampled_patterns(const generators::Source& source, std::size_t m, std::size_t count,
                            std::uint64_t seed) {
    PatternSet set{PatternSet::Kind::sampled};
    generators::Random random(seed, "analysed patterns");
    set.members.resize(count);
    for (PatternSet::Member& member : set.members) member.patterns = {source.sample(m, random)};
    return set;
}

std::vector<PatternSet::Member> repetitive_patterns(const generators::TextModel& model,
                                                    std::size_t m) {
    const char a = model.symbols.at(0);
    const char b = model.symbols.at(1);
    const std::string run(m - 1, a);
    return {{{run + a}}, {{run + b}}, {{b + run}}};
}

}  // namespace stringlab::analysis
