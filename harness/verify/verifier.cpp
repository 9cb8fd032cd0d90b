#include "harness/verify/verifier.hpp"

#include <algorithm>

#include "harness/plugin/build/cache.hpp"
#include "harness/verify/campaign.hpp"
#include "harness/verify/findings.hpp"
#include "harness/verify/needs.hpp"

namespace stringlab::verify {
namespace {

constexpr std::size_t most_investigations = 16;
/// No finding is taken up once those before it have taken this many times `Options::seconds`.
constexpr double investigating_share = 2;
/// A finding gives way this often to a case that has refuted its cause.
constexpr std::size_t most_refutations = 2;
constexpr std::size_t most_explained_declines = 4;

/// A case in another process takes several times as long, and a watched one longer still.
constexpr std::size_t hosted_thinning = 5;
constexpr std::size_t watched_thinning = 10;
/// The pass that confirms a range runs one in this many tests of the stages other than the limits.
constexpr std::size_t confirming_thinning = 16;
/// A watched pass and a confirming one each get this part of the time of the pass that they follow.
constexpr double later_share_of_time = 0.18;
/// Round r of confirming adds r times this to the seed, which no user's next seed is likely to be.
constexpr std::uint64_t confirming_seed_step = 1'000'003;

/// The verification of one algorithm. It goes on after each finding: outside the corner that it
/// needs, with the slack that it needs, or else past all failures that are like it.
class Verification {
public:
    Verification(const Algorithm& algorithm, const Catalog& catalog, const Options& options)
        : options_(options),
          traits_(algorithm.traits()),
          subject_{.algorithm = &algorithm,
                   .catalog = &catalog,
                   .slack = options.slack,
                   .timeout_seconds = options.timeout_seconds,
                   .memory_bytes = options.memory_bytes,
                   .range = options.assumed,
                   .seconds = options.seconds},
          verdict_{.algorithm = &algorithm} {
        if (algorithm.about.kind == Kind::tuned) verdict_.targets = options.targets;
    }

    Verdict verdict() {
        const Pass first{.seed = options_.seed,
                         .thinning = traits_.hosted && !options_.cases ? hosted_thinning : 1};
        verdict_.stages = pursue(first);
        verdict_.tried = verdict_.total().passed;
        if (traits_.watched) watch(first, true);
        if (options_.strict) count_declines_as_findings();
        confirm(first);
        if (out_of_time_) verdict_.stages.back().out_of_time = true;
        conclude();
        return std::move(verdict_);
    }

private:
    const Problem& problem() const { return *subject_.algorithm->problem; }

    bool is_known(const Outcome& outcome) const {
        // A watched run is slower, and in Python it is the same code, so those failures are the
        // plain build's to show.
        const bool watched = !subject_.records.empty();
        if (watched && (outcome.status == Status::timeout || !traits_.compiled)) return true;
        return std::ranges::any_of(known_,
                                   [&](const Outcome& one) { return one.is_like(outcome); });
    }

    std::vector<Tally> pursue(const Pass& pass) {
        Campaign campaign(problem(), options_, verdict_.targets, pass);
        while (!stopped_) {
            const Knowledge knowledge{
                .is_known = [&](const Outcome& outcome) { return is_known(outcome); },
                .declines = surveyed_ ? &verdict_.declines : nullptr,
                .wants_declines = !verdict_.declines.is_unexplained() &&
                                  explained_declines_ < most_explained_declines};
            const std::optional<Failure> failure = campaign.resume(subject_, knowledge);
            if (!failure) break;
            if (failure->outcome.status == Status::unsupported) {
                learn_from(*failure);
            } else if (!cured_by_more_slack(*failure)) {
                take_up(failure->subject, failure->suspects, failure->outcome);
            }
        }
        return campaign.tallies();
    }

    void learn_from(const Failure& decline) {
        if (!std::exchange(surveyed_, true)) {
            verdict_.declines.corners = survey_declines(decline.subject);
            return;
        }
        ++explained_declines_;
        DeclinedCase declined = explain_decline(decline.subject, decline.suspects);
        if (!verdict_.declines.other || declined.answered_twin)
            verdict_.declines.other = std::move(declined);
    }

    /// Slack often has to grow with the pattern, which is nothing new.
    bool cured_by_more_slack(const Failure& failure) {
        const Trial& trial = failure.suspects.front();
        if (!findings_.any_needs_slack()) return false;
        if (!has_ordinary_sizes(problem(), trial.input)) {
            // If a longer text cures it, that is a finding of its own.
            const std::vector<Trial> longer = lengthened(failure.subject, trial);
            if (probe(failure.subject, failure.outcome, longer).alike.empty()) return false;
        }
        const std::optional<std::size_t> slack = slack_for(failure.subject, trial, failure.outcome);
        if (slack) subject_.slack = *slack;
        return slack.has_value();
    }

    /// Shrinks a failure, finds its causes, notes it, and arranges not to meet it again.
    void take_up(const Subject& subject, const std::vector<Trial>& suspects, const Outcome& seen) {
        const double start = seconds_spent();
        Finding finding = diagnosed(subject, suspects, seen);
        const bool keeps_falling = findings_.note(finding);
        steer_clear_of(finding, seen, keeps_falling);
        stopped_ |= options_.first_only || ++investigations_ == most_investigations;
        investigating_ += seconds_spent() - start;
        out_of_time_ =
            options_.seconds > 0 && investigating_ > investigating_share * options_.seconds;
        stopped_ |= out_of_time_;
    }

    static Finding diagnosed(const Subject& subject, const std::vector<Trial>& suspects,
                             const Outcome& seen) {
        Finding finding = investigate(subject, suspects, seen);
        Diagnosis diagnosis = diagnose(subject, finding);
        // Each replay of a hang takes the whole time limit.
        const std::size_t tries = finding.outcome.status == Status::timeout ? 0 : most_refutations;
        for (std::size_t i = 0; i < tries && diagnosis.refutation && diagnosis.needs.empty(); ++i) {
            Finding plainer = investigate(subject, {*diagnosis.refutation}, finding.outcome);
            if (!plainer.alone || !plainer.outcome.is_like(finding.outcome)) break;
            finding = std::move(plainer);
            diagnosis = diagnose(subject, finding);
        }
        finding.needs = std::move(diagnosis.needs);
        if (finding.needs.empty()) finding.unproven_limit = diagnosis.unproven_limit;
        return finding;
    }

    void steer_clear_of(const Finding& finding, const Outcome& seen, bool keeps_falling) {
        const bool hangs = finding.outcome.status == Status::timeout;
        if (needs_slack(finding)) {
            subject_.slack = finding.needs[0].value;
        } else if (!finding.needs.empty() && !keeps_falling) {
            subject_.range.exclude(finding.needs[0]);
        } else if (finding.unproven_limit && !keeps_falling && !hangs) {
            // No range will be stated, but other faults may show below the limit.
            subject_.range.exclude(*finding.unproven_limit);
        } else {
            known_.insert(known_.end(), {finding.outcome, seen});
            if (hangs) keep_well_below(finding.unproven_limit);
        }
        stopped_ |= subject_.range.is_empty();
    }

    /// After a hang without a proven cause, only much smaller cases are worth the wait.
    void keep_well_below(const std::optional<Corner>& limit) {
        constexpr std::size_t margin = 8;
        if (limit && limit->value >= margin * margin) {
            subject_.range.exclude(Corner::above(limit->what, limit->value / margin));
        } else {
            stopped_ = true;
        }
    }

    /// Asks the sanitizers about a finding of the plain build.
    void trace_to_source(const Finding& plain) {
        if (!plain.alone || plain.outcome.status == Status::timeout) return;
        Subject subject = subject_;
        subject.slack = plain.slack;
        subject.range = plain.range;
        Finding watched = replayed(subject, plain.trial);
        const Outcome said = watched.outcome;
        if (said.source.empty()) return;
        if (is_known(plain.outcome)) known_.push_back(said);
        const Status status = plain.outcome.status;
        if (status == Status::wrong_answer || status == Status::input_modified) {
            // The answer is wrong for a reason that may show in other cases too, so that reason
            // needs a diagnosis of its own.
            if (!findings_.has_one_like(said)) add_watched(subject, watched, said);
        } else if (status == Status::crash && said.status == Status::out_of_bounds) {
            // An overrun starts well before the size at which it crashes.
            findings_.remove(plain);
            add_watched(subject, watched, said);
        } else {
            findings_.add_source(plain, said);
        }
    }

    void add_watched(const Subject& subject, const Finding& watched, const Outcome& said) {
        Finding finding = diagnosed(subject, {watched.trial}, said);
        const bool keeps_falling = findings_.note(finding);
        steer_clear_of(finding, said, keeps_falling);
    }

    /// Runs a thinner pass under the sanitizers, or with Python's lines traced.
    void watch(Pass pass, bool wants_lines) {
        const plugin::ScratchFolder records;
        subject_.records = records.path();
        if (traits_.compiled) {
            for (const Finding& plain : findings_.take_untraced()) trace_to_source(plain);
        }
        if (!stopped_) {
            pass.thinning *= watched_thinning;
            pass.thorough = false;
            pass.share_of_time *= later_share_of_time;
            const Tally watched = sum_of(pursue(pass));
            verdict_.watched_cases = verdict_.watched_cases.value_or(0) + watched.cases;
            verdict_.stages.back().out_of_time |= watched.out_of_time;
            if (wants_lines) note_unreached_lines(records.path());
        }
        subject_.records.clear();
    }

    void note_unreached_lines(const std::filesystem::path& records) {
        try {
            verdict_.unreached = traits_.unreached(records);
        } catch (const std::runtime_error& reason) {
            verdict_.why_no_lines = reason.what();
        }
    }

    void count_declines_as_findings() {
        Subject subject = subject_;
        subject.range = {};
        const auto note = [&](const Trial& trial, const std::vector<Corner>& needs) {
            if (options_.first_only && !findings_.empty()) return;
            Finding finding = replayed(subject, trial);
            if (finding.outcome.status != Status::unsupported) {
                finding.outcome = {Status::unsupported, "it declined the input"};
                finding.alone = false;
            }
            finding.needs = needs;
            findings_.note(finding);
        };
        if (verdict_.declines.other) note(verdict_.declines.other->trial, {});
        for (const DeclinedCorner& declined : verdict_.declines.corners) {
            note(declined.example,
                 declined.always ? std::vector{declined.corner} : std::vector<Corner>());
            subject_.range.exclude(declined.corner);
        }
        stopped_ |= options_.first_only && !findings_.empty();
    }

    bool has_range() const { return !stopped_ && known_.empty() && findings_.all_have_causes(); }

    /// Runs fresh cases inside the range that the findings have left, until a round finds nothing.
    void confirm(Pass pass) {
        if (findings_.empty()) return;
        pass.thinning *= confirming_thinning;
        pass.confirming = true;
        pass.share_of_time = later_share_of_time;
        Tally rounds{.stage = "inside the range"};
        for (bool found_more = true; found_more && has_range();) {
            const std::size_t noted = findings_.times_noted();
            pass.seed += confirming_seed_step;
            const Tally round = sum_of(pursue(pass));
            if (traits_.watched && traits_.compiled) watch(pass, false);
            rounds.add(round);
            verdict_.tried = round.passed;
            found_more = findings_.times_noted() > noted;
        }
        if (rounds.cases > 0) verdict_.stages.push_back(rounds);
    }

    void conclude() {
        const Tally total = verdict_.total();
        std::vector<DeclinedCorner>& corners = verdict_.declines.corners;
        for (std::size_t i = 0; i < std::min(corners.size(), total.answered_in.size()); ++i)
            corners[i].always = corners[i].always && !total.answered_in[i];
        const bool answered_none = total.cases == total.unsupported;
        if (answered_none) {
            verdict_.status = Status::unsupported;
            verdict_.declines = {};  // There is nothing to tell them from.
        }
        verdict_.all_assumed_away =
            total.cases == 0 && findings_.empty() && !options_.assumed.is_whole();
        if (has_range() && !answered_none && verdict_.tried.z > 0) verdict_.sound = subject_.range;
        verdict_.findings = findings_.most_ordinary_first(problem());
        if (!verdict_.findings.empty()) verdict_.status = verdict_.findings[0].outcome.status;
        verdict_.slack = subject_.slack;
    }

    const Options& options_;
    const Traits& traits_;
    Subject subject_;
    Verdict verdict_;
    Findings findings_;
    /// The failures that have no corner to keep out of, and are passed over instead.
    std::vector<Outcome> known_;
    bool surveyed_ = false;
    std::size_t explained_declines_ = 0;
    std::size_t investigations_ = 0;
    double investigating_ = 0;  ///< seconds
    bool out_of_time_ = false;
    bool stopped_ = false;
};

}  // namespace

void Tally::add(const Tally& other) {
    cases += other.cases;
    unsupported += other.unsupported;
    out_of_time = out_of_time || other.out_of_time;
    passed.include(other.passed);
    answered_in |= other.answered_in;
}

Tally sum_of(const std::vector<Tally>& tallies) {
    Tally sum;
    for (const Tally& tally : tallies) sum.add(tally);
    return sum;
}

Verdict verify(const Algorithm& algorithm, const Catalog& catalog, const Options& options) {
    if (!algorithm.traits().broken.empty())
        return {.algorithm = &algorithm, .status = Status::error};
    return Verification(algorithm, catalog, options).verdict();
}

}  // namespace stringlab::verify
