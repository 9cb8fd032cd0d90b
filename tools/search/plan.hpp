#pragma once

#include <memory>
#include <span>

#include "tools/search/collector.hpp"
#include "tools/search/longest_matcher.hpp"
#include "tools/search/prepared.hpp"
#include "tools/search/targets.hpp"

namespace stringlab::tools {

/// The matchers that a request needs for one kind of record: nucleotides, protein or plain text.
class Plan {
public:
    /// Throws std::invalid_argument for a bad pattern, or an algorithm that does not fit.
    /// Hits that are `only_counted` may come in any order.
    Plan(const Request& request, files::Molecule molecule, const Workshop& workshop,
         bool only_counted);

    /// Symbols by which windows must overlap on each side.
    std::size_t reach() const {
        return longest_matcher_ ? longest_matcher_->reach() : collector_.reach();
    }
    /// Can a hit start before the window that owns it?
    bool remembers_starts() const {
        return longest_matcher_ ? longest_matcher_->remembers_starts()
                                : collector_.remembers_starts();
    }
    /// Does a pattern ask for a `*`? Then it is shown the one that ends a sequence too.
    bool names_stop() const { return names_stop_; }
    /// Does every pattern ask for an alignment's gap?
    bool names_gaps() const { return names_gaps_; }
    /// About the first pattern that may not mean what its writer thinks; empty if there is none.
    const std::string& warning() const { return warning_; }

    /// Gives the hits that the window owns, record by record: in the order of their starts, or of
    /// their ends for the best hit and where starts are remembered.
    void find(const Window& window, const TakeHits& take);

private:
    void survey(std::span<const Target> targets);
    std::string_view problem_for_literals(std::size_t count) const;
    void add_longest_matcher(std::span<const Target> targets);
    void add_alike(std::span<Target> targets, bool see_stops);
    void add_groups(std::span<const Target> targets, std::string_view problem, bool see_stops);
    void add_literal_sets(std::span<const Target> targets, Group& group);
    std::unique_ptr<Matcher> matcher_for(const Target& target, std::string_view problem,
                                         const Alphabet& alphabet) const;

    const Request* request_;
    Workshop workshop_;
    Collector collector_;
    /// These take the collector's place for regular expressions with `longest`.
    std::optional<LongestMatcher> longest_matcher_;
    std::optional<Alphabet> longest_alphabet_;
    std::string symbols_;
    bool names_stop_ = false;
    bool names_gaps_ = true;
    std::string warning_;
};

}  // namespace stringlab::tools
