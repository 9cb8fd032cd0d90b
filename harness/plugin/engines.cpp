#include "harness/plugin/engines.hpp"

#include <algorithm>
#include <limits>

#include "algorithms/parts/costs/cost_table.hpp"
#include "harness/plugin/counting/tally.hpp"
#include "harness/sandbox/foreign_code.hpp"

namespace stringlab::plugin {
namespace {

/// Makes a call of the plug-in, and gives the observer, if there is one, what it read of the text.
int observed(Bytes text, Observer* observer, const auto& call) {
    if (observer == nullptr) return sandbox::call_foreign(call);
    const ReadTally tally(text, observer->trace);
    const int result = sandbox::call_foreign(call);
    observer->counts.reads += tally.reads();
    return result;
}

class CountingSearcher final : public Searcher {
public:
    CountingSearcher(CountFunction function, Bytes pattern)
        : function_(function), pattern_(pattern) {}

    void search(Bytes text, const Index* /*index*/, Observer* observer,
                Answer& answer) const override {
        if (std::max(pattern_.size(), text.size()) > std::numeric_limits<int>::max()) {
            throw Unsupported("the input's length does not fit an int");
        }
        const int count = observed(text, observer, [&] {
            return function_(const_cast<Byte*>(pattern_.data()), static_cast<int>(pattern_.size()),
                             const_cast<Byte*>(text.data()), static_cast<int>(text.size()));
        });
        if (count < 0) throw Unsupported("search returned a negative number");
        answer.count = count;
    }

private:
    CountFunction function_;
    Bytes pattern_;
};

void check(int code, const char* phase) {
    if (code == STRINGLAB_OK) return;
    if (code == STRINGLAB_UNSUPPORTED)
        throw Unsupported(std::string(phase) + " declined the input");
    throw std::runtime_error(std::string(phase) + " returned the code " + std::to_string(code));
}

/// What a phase stored, and how to give it back.
struct State {
    State() = default;
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        if (release != nullptr) sandbox::call_foreign([&] { release(value); });
    }

    void* value = nullptr;
    void (*release)(void*) = nullptr;
};

struct PluginIndex final : Index {
    State state;
};

constexpr stringlab_value no_parameters{.kind = STRINGLAB_RECORD, .name = ""};

class PluginQuery : public stringlab_query {
public:
    PluginQuery(const Query& query, const Described& described)
        : stringlab_query{}, strings_(std::make_unique<stringlab_bytes[]>(query.patterns.size())) {
        for (const Bytes bytes : query.patterns) {
            strings_[pattern_count++] = {bytes.data(), bytes.size()};
        }
        patterns = strings_.get();
        if (!query.costs.unit()) table_ = std::make_unique<CostTable>(query.costs);
        k = query.k;
        q = query.q;
        prosite = query.syntax == Syntax::prosite ? 1 : 0;
        unit_costs = table_ ? 0 : 1;
        cost = price;
        parameters = &no_parameters;
        if (Value own = own_values(described, query); !own.items.empty()) {
            own_ = std::make_unique<CValue>(std::move(own));
            parameters = own_->get();
        }
    }

private:
    static std::uint64_t price(const stringlab_query* query, int from, int to) {
        if (from == to) return 0;
        if (query->unit_costs != 0) return 1;
        const CostTable& table = *static_cast<const PluginQuery*>(query)->table_;
        if (from == STRINGLAB_NO_SYMBOL) return table.insert(to);
        return to == STRINGLAB_NO_SYMBOL ? table.remove(from) : table.replace(from, to);
    }

    // This object is metered with the plug-in's memory, so if it grows, stored baselines fail.
    std::unique_ptr<stringlab_bytes[]> strings_;
    std::unique_ptr<CostTable> table_;
    std::unique_ptr<CValue> own_;
};

/// No exception may unwind through a plug-in's frames, so running out of memory is kept for later.
struct Sink : stringlab_answer {
    explicit Sink(Answer& to) : stringlab_answer{add_number, add_cigar}, answer(&to) {}

    static void add(stringlab_answer* base, const auto& append) {
        Sink& sink = *static_cast<Sink*>(base);
        try {
            if (!sink.overflowed) append(*sink.answer);
        } catch (const std::exception&) {
            sink.overflowed = true;
        }
    }
    static void add_number(stringlab_answer* sink, std::uint64_t number) {
        add(sink, [&](Answer& answer) { answer.numbers.push_back(number); });
    }
    static void add_cigar(stringlab_answer* sink, const char* text, std::size_t size) {
        add(sink, [&](Answer& answer) { answer.cigar.append(text, size); });
    }

    Answer* answer;
    bool overflowed = false;
};

class PhasedSearcher final : public Searcher {
public:
    PhasedSearcher(const stringlab_algorithm& phases, const Query& query,
                   const Described& described)
        : phases_(phases), query_(query, described) {
        if (phases.prepare == nullptr) return;
        const auto call = [&] { return phases.prepare(&query_, &prepared_.value); };
        check(sandbox::call_foreign(call), "prepare");
        prepared_.release = phases.free_prepared;
    }

    void search(Bytes text, const Index* index, Observer* observer, Answer& answer) const override {
        void* built =
            index != nullptr ? static_cast<const PluginIndex*>(index)->state.value : nullptr;
        Sink sink(answer);
        const int code = observed(text, observer, [&] {
            return phases_.search(&query_, prepared_.value, {text.data(), text.size()}, built,
                                  &sink);
        });
        if (sink.overflowed) throw std::bad_alloc();
        check(code, "search");
    }

private:
    stringlab_algorithm phases_;
    PluginQuery query_;
    State prepared_;
};

class LibraryEngine final : public PluginEngine {
public:
    LibraryEngine(std::shared_ptr<const Library> plain, std::shared_ptr<const Library> counted,
                  std::size_t place, Described described)
        : plain_(std::move(plain)),
          counted_(std::move(counted)),
          place_(place),
          described_(std::move(described)) {}

    void start() const override { plain_->exports(); }

    std::unique_ptr<Index> index(Bytes text, Observer* observer) const override {
        const stringlab_algorithm phases = phases_of(exports(observer));
        if (phases.index == nullptr) return nullptr;
        auto built = std::make_unique<PluginIndex>();
        const auto call = [&] {
            const int code = phases.index({text.data(), text.size()}, &built->state.value);
            if (code == STRINGLAB_OK) built->state.release = phases.free_index;
            return code;
        };
        check(observed(text, observer, call), "index");
        return built;
    }

    std::unique_ptr<Searcher> prepare(const Query& query, Observer* observer) const override {
        const Exports& offered = exports(observer);
        if (offered.count == nullptr) {
            return std::make_unique<PhasedSearcher>(phases_of(offered), query, described_);
        }
        return std::make_unique<CountingSearcher>(offered.count, query.pattern());
    }

private:
    const Exports& exports(const Observer* observer) const {
        return (observer != nullptr ? counted_ : plain_)->exports();
    }

    stringlab_algorithm phases_of(const Exports& offered) const {
        if (offered.described == nullptr) return {.search = offered.starts};
        if (place_ < offered.described->algorithm_count)
            return offered.described->algorithms[place_];
        throw std::runtime_error("the plug-in lists fewer algorithms than it did at first");
    }

    std::shared_ptr<const Library> plain_;
    std::shared_ptr<const Library> counted_;
    std::size_t place_;
    Described described_;
};

}  // namespace

std::shared_ptr<PluginEngine> library_engine(std::shared_ptr<const Library> plain,
                                             std::shared_ptr<const Library> counted,
                                             std::size_t place, Described described) {
    return std::make_shared<LibraryEngine>(std::move(plain), std::move(counted), place,
                                           std::move(described));
}

}  // namespace stringlab::plugin
