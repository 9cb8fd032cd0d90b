#pragma once

#include <memory>
#include <span>

#include "tools/search/prepared.hpp"
#include "tools/search/targets.hpp"

namespace stringlab::tools {

/// The matchers that a request needs for one kind of file: sequences, or plain text.
class Plan {
public:
    /// Throws std::invalid_argument for a bad pattern, or an algorithm that does not fit.
    Plan(const Request& request, bool sequences, const Workshop& workshop);

    /// Symbols by which windows must overlap on each side.
    std::size_t reach() const { return reach_; }
    /// Can a hit start before the window that owns it?
    bool remembers_starts() const { return remembers_starts_; }
    /// Supplied if a pattern asks for a line end.
    LastLineEnd last_line_end() const { return last_line_end_; }

    /// The hits that the window owns: in the order of their starts, or of their ends for the best
    /// hit and where starts are remembered. The next call overwrites them.
    std::span<const Hit> find(const Window& window);

private:
    /// Patterns that share an alphabet, and so one encoding of each window.
    struct Group {
        Alphabet alphabet;
        std::vector<std::unique_ptr<Matcher>> matchers;
    };

    std::string_view problem_for_literals(std::size_t count) const;
    void add_groups(std::span<const Target> targets, std::string_view problem);
    void add_matchers(std::span<const Target> targets, std::string_view problem, Group& group);
    std::unique_ptr<Matcher> matcher_for(const Target& target, std::string_view problem,
                                         const Alphabet& alphabet) const;

    const Request* request_;
    Workshop workshop_;
    Folding folding_;
    std::vector<Group> groups_;
    std::size_t reach_ = 0;
    bool remembers_starts_ = false;
    LastLineEnd last_line_end_ = LastLineEnd::dropped;
    std::string symbols_;
    std::vector<Hit> hits_;
};

}  // namespace stringlab::tools
