#include "harness/plugin/hosted/engine.hpp"

#include <optional>

#include "algorithms/core/trace.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/timing/own_clock.hpp"

namespace stringlab::plugin {
namespace {

class HostedEngine final : public PluginEngine {
public:
    HostedEngine(Launch what, Described described, Autopsy autopsy)
        : launch_(std::move(what)),
          described_(std::move(described)),
          autopsy_(std::move(autopsy)) {}

    void start() const override {
        if (host_ && host_->serves()) return;
        const sandbox::StartUp start_up;
        host_.emplace(launch_);
        last_query_ = 0;
        accepted([&] { return host_->greeting(); });
    }

    std::unique_ptr<Index> index(Bytes /*text*/, Observer* /*observer*/) const override {
        return nullptr;
    }

    std::unique_ptr<Searcher> prepare(const Query& query, Observer* /*observer*/) const override {
        return std::make_unique<Asker>(*this, query, ++queries_);
    }

private:
    struct Asker final : Searcher {
        Asker(const HostedEngine& owner, const Query& asked, std::uint64_t place)
            : engine(&owner), query(&asked), number(place) {}

        void search(Bytes text, const Index* /*index*/, Observer* observer,
                    Answer& answer) const override {
            const auto start = std::chrono::steady_clock::now();
            const std::chrono::nanoseconds own = engine->ask(*this, text, observer, answer);
            leave_out_of_time(std::chrono::steady_clock::now() - start - own);
        }

        const HostedEngine* engine;
        const Query* query;
        std::uint64_t number;
    };

    /// Returns the time that the host took for the algorithm itself.
    std::chrono::nanoseconds ask(const Asker& asker, Bytes text, Observer* observer,
                                 Answer& answer) const {
        start();
        std::uint64_t flags = 0;
        if (std::exchange(last_query_, asker.number) != asker.number) flags |= Host::fresh_query;
        if (observer != nullptr) flags |= Host::count;
        if (observer != nullptr && observer->trace != nullptr) flags |= Host::trace;
        const Reply reply =
            accepted([&] { return host_->ask(flags, described_, *asker.query, text, answer); });
        if (observer == nullptr) return reply.time;
        observer->counts.reads += reply.reads;
        for (std::size_t i = 0; i + 1 < reply.trace.size(); i += 2) {
            observer->trace->step(reads_log,
                                  {{"at", reply.trace[i]}, {"length", reply.trace[i + 1]}});
        }
        return reply.time;
    }

    /// Throws unless the reply is an answer.
    Reply accepted(const std::function<Reply()>& listen) const {
        try {
            Reply reply = listen();
            if (reply.kind == Reply::Kind::answered) return reply;
            if (reply.kind == Reply::Kind::declined) {
                throw Unsupported(reply.text.empty() ? "it declined the input" : reply.text);
            }
            if (reply.kind == Reply::Kind::uncounted) throw Uncounted(reply.text);
            throw sandbox::Fault(Status::error, reply.text.empty() ? "a phase failed" : reply.text,
                                 reply.source);
        } catch (const HostEnded& end) {
            const sandbox::StartUp for_its_tools;
            throw autopsy_ ? autopsy_(end) : sandbox::Fault(Status::crash, end.how);
        }
    }

    Launch launch_;
    Described described_;
    Autopsy autopsy_;
    mutable std::optional<Host> host_;
    mutable std::uint64_t queries_ = 0;
    mutable std::uint64_t last_query_ = 0;  ///< the one that the host has prepared
};

}  // namespace

std::shared_ptr<PluginEngine> hosted_engine(Launch what, Described described, double slowness,
                                            Autopsy autopsy) {
    auto engine =
        std::make_shared<HostedEngine>(std::move(what), std::move(described), std::move(autopsy));
    engine->traits.hosted = true;
    engine->traits.slowness = slowness;
    return engine;
}

}  // namespace stringlab::plugin
