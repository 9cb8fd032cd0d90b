#include "harness/explain/recording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "algorithms/core/scan_watcher.hpp"
#include "algorithms/core/trace_listener.hpp"
#include "harness/cases/answer_check.hpp"
#include "harness/explain/explanation.hpp"
#include "harness/explain/script_json.hpp"

namespace stringlab {
namespace {

namespace json = script_json;

std::string counts_json(const Counts& counts) {
    return json::list(all_counts, [&](Count count) { return std::to_string(counts[count]); });
}

/// Writes down one phase. An event is its kind, the counts up to it, and what its kind has.
class Recorder final : public TraceListener, public ScanWatcher {
public:
    /// Tuples that the phase appends to `answer` are events too.
    Recorder(const Algorithm& algorithm, const Case& input, const Answer& answer)
        : input_(&input), answer_(&answer) {
        trace_.listener = this;
        observer.trace = &trace_;
        if (algorithm.traits().counted_from_outside) return;  // only its reads are seen
        observer.watcher = this;
        const AnswerShape& shape = algorithm.problem->answer;
        if (algorithm.problem->is_search && shape.kind == AnswerShape::Kind::list) {
            tuple_ = shape.fields.size();
        }
    }
    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;

    /// Call it before the answer is sorted.
    std::string finish(Phase phase) {
        catch_up();
        return fmt::format(R"({{"name":"{}","counts":{},"events":[{}]}})", name_of(phase),
                           counts_json(observer.counts), events_);
    }

    Observer observer;

private:
    void read(const Byte* symbol) override { add("read", place_of(symbol)); }

    std::vector<std::uint64_t>* arrive(std::size_t start, Counts so_far) override {
        trace_.so_far = so_far;
        add("arrive", start);
        return nullptr;
    }

    void compared(const Byte* a, const Byte* b) override {
        add("compare", place_of(a), place_of(b));
    }

    void window(std::size_t start, std::size_t length) override { add("window", start, length); }

    void uses(std::string_view table, Trace::Field key,
              std::optional<std::int64_t> value) override {
        add("uses", json::words(table), json::words(key.first),
            json::number(static_cast<std::int64_t>(key.second)),
            value ? json::number(*value) : "null");
    }

    void active(std::size_t node) override { add("active", node); }

    void origin(std::size_t row, std::size_t column, bool backwards) override {
        add("origin", row, column, backwards ? -1 : 1);
    }

    void added(List list) override {
        switch (list) {
            case List::tables: {
                const auto& [name, values] = trace_.tables.back();
                add("table", json::words(name), json::list(values, json::number));
                return shown_tables_.push_back(values);
            }
            case List::comparisons:
                return;  // `compared` has heard it
            case List::cells: {
                const auto& [row, column, value, from] = trace_.cells.back();
                return add("cell", row, column, json::number(value), static_cast<int>(from));
            }
            case List::path:
                return add("path", trace_.path.back().first, trace_.path.back().second);
            case List::steps:
                return add_line(trace_.steps.back());
            case List::bit_rows: {
                const auto& [name, at, bits] = trace_.bit_rows.back();
                return add("bits", json::words(name), at, json::words(bits));
            }
            case List::nodes: {
                const auto& [id, label, marked] = trace_.nodes.back();
                return add("node", id, json::symbols(label), marked);
            }
            case List::edges: {
                const auto& [from, to, label, kind] = trace_.edges.back();
                return add("edge", from, to, json::symbols(label), static_cast<int>(kind));
            }
        }
    }

    void add_line(const Trace::Step& line) {
        if (line.name == reads_log) {
            const auto first = static_cast<std::size_t>(line.fields[0].second);
            const std::size_t end = first + line.fields[1].second;
            for (std::size_t at = first; at < end; ++at) {
                ++trace_.so_far.reads;
                if (at < input_->text.size()) read(&as_bytes(input_->text)[at]);
            }
            return;
        }
        add("line", json::words(line.name), json::list(line.fields, [](const auto& field) {
                return fmt::format("[{},{}]", json::words(field.first), json::number(field.second));
            }));
    }

    /// The symbol and, unless it is a copy, its string (−1 for the text) and its position.
    std::string place_of(const Byte* symbol) const {
        for (std::ptrdiff_t string = -1; string < std::ssize(input_->patterns); ++string) {
            const Bytes bytes = as_bytes(string < 0 ? input_->text : input_->patterns[string]);
            if (std::less()(symbol, bytes.data())) continue;
            if (!std::less()(symbol, bytes.data() + bytes.size())) continue;
            return fmt::format("[{},{},{}]", *symbol, string, symbol - bytes.data());
        }
        return fmt::format("[{}]", *symbol);
    }

    /// Adds what has happened without a call since the last event: matches, and changed tables.
    void catch_up() {
        for (std::size_t t = 0; t < std::min(shown_tables_.size(), trace_.tables.size()); ++t) {
            const auto& [name, values] = trace_.tables[t];
            for (std::size_t at = 0; at < std::min(values.size(), shown_tables_[t].size()); ++at) {
                if (std::exchange(shown_tables_[t][at], values[at]) == values[at]) continue;
                write("entry", json::words(name), at, json::number(values[at]));
            }
        }
        for (; tuple_ > 0 && found_ + tuple_ <= answer_->numbers.size(); found_ += tuple_) {
            write("found",
                  json::list(std::span(answer_->numbers).subspan(found_, tuple_), json::number));
        }
    }

    void add(std::string_view kind, const auto&... parts) {
        catch_up();
        written_ = trace_.so_far;
        write(kind, parts...);
    }

    void write(std::string_view kind, const auto&... parts) {
        events_ +=
            fmt::format(R"({}["{}",{})", events_.empty() ? "" : ",", kind, counts_json(written_));
        ((events_ += fmt::format(",{}", parts)), ...);
        events_ += ']';
    }

    const Case* input_;
    const Answer* answer_;
    std::size_t tuple_ = 0;  ///< the numbers of one match; 0 if the answer is not followed
    std::size_t found_ = 0;
    Trace trace_;
    Counts written_;
    std::vector<std::vector<std::int64_t>> shown_tables_;
    std::string events_;
};

}  // namespace

Recording record(const Algorithm& algorithm, const Case& input, const Catalog& catalog) {
    require_explainable(algorithm, input, Recording::most_work);

    // Not `solve`, whose answer could not be watched as it grows.
    const Query query = input.query();
    const Bytes text = as_bytes(input.text);
    Answer answer;
    Recorder prepare(algorithm, input, answer);
    Recorder indexing(algorithm, input, answer);
    Recorder search(algorithm, input, answer);
    const auto searcher = algorithm.engine->prepare(query, &prepare.observer);
    const auto index = algorithm.engine->index(text, &indexing.observer);
    std::string phases = indexing.finish(Phase::index) + ',' + prepare.finish(Phase::prepare);
    searcher->search(text, index.get(), &search.observer, answer);
    phases += ',' + search.finish(Phase::search);
    require_at_most(Recording::most_bytes, phases.size(), "bytes of steps");

    normalise(*algorithm.problem, answer);
    const std::string fault = fault_in(answer, algorithm, input, catalog);
    return {fmt::format(R"({{"name":{},"idea":{},"work":"{}","phases":[{}],)"
                        R"("numbers":{},"cigar":{},"count":{},"fault":{}}})",
                        json::words(algorithm.name()), json::words(algorithm.about.idea),
                        name_of(algorithm.about.work), phases,
                        json::list(answer.numbers, json::number), json::words(answer.cigar),
                        answer.count ? std::to_string(*answer.count) : "null", json::words(fault)),
            fault.empty()};
}

}  // namespace stringlab
