#include "tools/search/plan.hpp"

#include <algorithm>
#include <limits>

#include "files/unicode.hpp"
#include "tools/search/literal_sets.hpp"
#include "tools/search/matchers.hpp"

namespace stringlab::tools {
namespace {

/// Up to this many literals, a pass of exact search for each is faster than one pass for all.
constexpr std::size_t few_literals = 4;

/// Stands in the place of a problem's name.
constexpr std::string_view classes_with_errors = "classes with errors";

bool allows_errors(const Request& request) { return request.best || request.k.value_or(0) > 0; }

bool asks_for_stop(const Target& target) { return names(target, '*'); }

Collector::Order order_for(const Request& request, bool only_counted) {
    if (request.best) return Collector::Order::by_end;
    if (request.longest) return Collector::Order::longest;
    return only_counted ? Collector::Order::any : Collector::Order::by_start;
}

/// `exact` is the problem that is faster where no mismatch is allowed.
std::string_view problem_for_mismatches(const Request& request, const Choice& choice,
                                        std::string_view exact) {
    if (allows_errors(request) || choice.stated()) return choice.problem_among({"mismatch"});
    return exact;
}

bool asks_for_gap(const Target& target) {
    return target.motif && std::ranges::any_of(target.motif->sets(), [](const CharacterSet& set) {
               return set.size() == 1 && set.containsNone(0x80, 0x10ffff) != 0 &&
                      files::is_gap(static_cast<char>(set.charAt(0)));
           });
}

/// For patterns that would miss hits because of what is kept of a sequence, or left out.
std::string sequence_warning(const Request& request, std::span<const Target> targets) {
    if (request.reading.ungap && std::ranges::any_of(targets, asks_for_gap)) {
        return "a pattern has a gap, and --ungap leaves none for it to match; take it out";
    }
    if (is_longest_regex(request) && std::ranges::any_of(targets, asks_for_stop) &&
        !std::ranges::all_of(targets, asks_for_stop)) {
        return "a pattern names *, so the others take a final stop for a residue; search it apart";
    }
    return "";
}

std::string_view problem_for_motifs(const Request& request, const Choice& choice) {
    if (is_regular(request.notation)) return choice.problem_among({"regex"});
    if (request.mismatches) return problem_for_mismatches(request, choice, "wildcard");
    if (!allows_errors(request)) return choice.problem_among({"wildcard", "regex"});
    if (!choice.stated()) return classes_with_errors;
    throw std::invalid_argument(
        "no algorithm of the catalog takes both classes and errors; leave out --algorithm");
}

/// For targets with one folding.
Alphabet alphabet_of(std::span<const Target> targets) {
    const Folding& folding = targets.front().folding;
    Distinctions distinctions;
    std::vector<std::uint8_t> seen(byte_values);
    std::vector<char32_t> singles;
    for (const Target& target : targets) {
        if (target.motif) {
            for (const CharacterSet& set : target.motif->sets())
                distinctions.classes.push_back(&set);
        }
        for (std::size_t at = 0; !folding.bytes && at < target.literal.size();) {
            char32_t character = static_cast<Byte>(target.literal[at]);
            if (character < 0x80) {  // a long list is nearly all ASCII
                ++at;
            } else {
                character = files::next_character(target.literal, at);
            }
            if (character >= seen.size()) seen.resize(character + 1);
            if (seen[character] != 0) continue;
            seen[character] = 1;
            singles.push_back(folding(character));
        }
    }
    std::ranges::sort(singles);  // a set grows in constant time only at its end
    for (const char32_t single : singles) distinctions.singles.add(static_cast<UChar32>(single));
    return {distinctions, folding};
}

}  // namespace

Plan::Plan(const Request& request, files::Molecule molecule, const Workshop& workshop,
           bool only_counted)
    : request_(&request),
      workshop_(workshop),
      collector_(order_for(request, only_counted), request.chunk) {
    std::vector<Target> targets = targets_of(request, molecule);
    survey(targets);
    const bool sequences = molecule != files::Molecule::none;
    if (warning_.empty() && sequences) warning_ = sequence_warning(request, targets);
    if (is_longest_regex(request)) {
        add_longest_matcher(targets);
        return;
    }
    // Each pattern sees the text as it would alone. In sequences that may differ in the final stop,
    // and in plain text in whether case counts.
    const auto others = std::partition(targets.begin(), targets.end(), [&](const Target& target) {
        return sequences ? asks_for_stop(target) : target.folding.ignore_case;
    });
    add_alike({targets.begin(), others}, true);
    add_alike({others, targets.end()}, !names_stop_);
}

void Plan::add_longest_matcher(std::span<const Target> targets) {
    workshop_.choice->problem_among({"regex"});  // refuses an algorithm of another problem
    const Alphabet& alphabet = longest_alphabet_.emplace(alphabet_of(targets));
    if (alphabet.width() != 1) {
        throw std::invalid_argument(
            "with --longest, all expressions together may have 255 different characters; use "
            "fewer");
    }
    std::vector<std::string> patterns;
    std::vector<Sought> sought;
    for (const Target& target : targets) {
        patterns.push_back(target.motif->regex(alphabet));
        sought.push_back(target.sought);
    }
    longest_matcher_.emplace(workshop_, std::move(patterns), sought);
}

/// For targets with one folding.
void Plan::add_alike(std::span<Target> targets, bool see_stops) {
    const auto first_motif = std::partition(targets.begin(), targets.end(),
                                            [](const Target& target) { return !target.motif; });
    const std::span literals(targets.begin(), first_motif);
    const std::span motifs(first_motif, targets.end());
    if (!motifs.empty()) {
        add_groups(motifs, problem_for_motifs(*request_, *workshop_.choice), see_stops);
    }
    if (literals.empty()) return;

    const std::string_view problem = problem_for_literals(literals.size());
    for (Target& target : literals) {
        if (problem != "wildcard" && problem != "regex") break;
        target.motif =
            std::make_unique<Motif>(target.literal, Notation::literal, target.folding, Codes::none);
        target.literal.clear();
    }
    add_groups(literals, problem, see_stops);
}

void Plan::survey(std::span<const Target> targets) {
    for (const Target& target : targets) {
        names_stop_ = names_stop_ || asks_for_stop(target);
        names_gaps_ = names_gaps_ && std::ranges::any_of(files::gap_signs, [&](char sign) {
                          return names(target, sign);
                      });
        if (!warning_.empty() || !target.motif || target.motif->warning().empty()) continue;
        const std::string& place = request_->patterns[target.sought.pattern].place;
        warning_ = (place.empty() ? "" : place + ": ") + target.motif->warning();
    }
}

std::string_view Plan::problem_for_literals(std::size_t count) const {
    const Choice& choice = *workshop_.choice;
    if (request_->mismatches) {
        return problem_for_mismatches(*request_, choice, count > few_literals ? "multi" : "exact");
    }
    if (request_->best) {
        return request_->k ? choice.problem_among({"approximate", "best-match"})
                           : choice.problem_among({"best-match", "approximate"});
    }
    if (allows_errors(*request_)) return choice.problem_among({"approximate"});
    std::vector<std::string_view> problems{"exact", "multi", "approximate", "wildcard", "regex"};
    if (count > few_literals) std::swap(problems[0], problems[1]);
    return choice.problem_among(problems);
}

/// Halves the targets until their characters fit in bytes; only exact search can do without that.
void Plan::add_groups(std::span<const Target> targets, std::string_view problem, bool see_stops) {
    Group group{alphabet_of(targets), see_stops, {}};
    if (problem == "multi") {
        add_literal_sets(targets, group);
        collector_.add(std::move(group));
    } else if (group.alphabet.width() == 1 || problem == "exact") {
        for (const Target& target : targets) {
            group.matchers.push_back(matcher_for(target, problem, group.alphabet));
        }
        collector_.add(std::move(group));
    } else if (targets.size() > 1) {
        add_groups(targets.first(targets.size() / 2), problem, see_stops);
        add_groups(targets.subspan(targets.size() / 2), problem, see_stops);
    } else {
        const std::string& place = request_->patterns[targets.front().sought.pattern].place;
        throw std::invalid_argument(
            (place.empty() ? "" : place + ": ") +
            "with errors or notation, a pattern may have 255 different characters; shorten it");
    }
}

void Plan::add_literal_sets(std::span<const Target> targets, Group& group) {
    std::vector<std::string> literals;
    literals.reserve(targets.size());
    for (const Target& target : targets) literals.push_back(group.alphabet.encode(target.literal));
    const auto [sets, twins] = literal_sets_of(literals);
    for (const auto& [index, twin] : twins) {
        collector_.add_twin(targets[index].sought, targets[twin].sought);
    }
    for (const std::vector<std::size_t>& set : sets) {
        std::vector<std::string> patterns;
        std::vector<Sought> sought;
        patterns.reserve(set.size());
        for (const std::size_t index : set) {
            patterns.push_back(std::move(literals[index]));
            sought.push_back(targets[index].sought);
        }
        group.matchers.push_back(literal_matcher(workshop_, "multi", std::move(patterns),
                                                 std::move(sought), group.alphabet.width()));
    }
}

std::unique_ptr<Matcher> Plan::matcher_for(const Target& target, std::string_view problem,
                                           const Alphabet& alphabet) const {
    const Sought sought = target.sought;
    const std::size_t k =
        request_->k.value_or(request_->best ? std::numeric_limits<std::int64_t>::max() : 0);
    if (problem == "regex") return regex_matcher(workshop_, target.motif->regex(alphabet), sought);
    if (target.motif) {
        wildcard::Positions positions = target.motif->positions(alphabet);
        if (problem == "mismatch") return mismatch_matcher(workshop_, positions, k, sought);
        if (problem != "wildcard")
            return approximate_class_matcher(std::move(positions), k, sought);
        std::optional<Byte> stray;
        if (target.folding.strays) stray = alphabet.encode(files::stray_utf8).front();
        return wildcard_matcher(workshop_, std::move(positions), sought, stray);
    }
    std::string pattern = alphabet.encode(target.literal);
    if (problem == "mismatch") return mismatch_matcher(workshop_, std::move(pattern), k, sought);
    if (problem == "best-match") return best_matcher(workshop_, std::move(pattern), k, sought);
    if (problem == "approximate")
        return approximate_matcher(workshop_, std::move(pattern), k, sought);
    return literal_matcher(workshop_, problem, {std::move(pattern)}, {sought}, alphabet.width());
}

void Plan::find(const Window& window, const TakeHits& take) {
    if (longest_matcher_) {
        longest_matcher_->find(window, longest_alphabet_->encode(window, symbols_), take);
    } else {
        collector_.find(window, take);
    }
}

}  // namespace stringlab::tools
