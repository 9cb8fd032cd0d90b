#include "experiments/claims/listings/listing.hpp"

#include "algorithms/catalog.hpp"

namespace stringlab::claims {
namespace {

struct ListedSearcher final : Searcher {
    ListedSearcher(const Query& query, const ListedSearch& search) : query(&query), run(&search) {}

    void search(Bytes text, const Index* /*index*/, Observer* /*observer*/,
                Answer& answer) const override {
        (*run)(*query, text, Found(answer));
    }

    const Query* query;
    const ListedSearch* run;
};

struct ListedEngine final : Engine {
    explicit ListedEngine(ListedSearch search) : search(std::move(search)) {}

    std::unique_ptr<Index> index(Bytes /*text*/, Observer* /*observer*/) const override {
        return nullptr;
    }
    std::unique_ptr<Searcher> prepare(const Query& query, Observer* /*observer*/) const override {
        return std::make_unique<ListedSearcher>(query, search);
    }

    ListedSearch search;
};

}  // namespace

Listing listing(std::string_view problem, std::string name, ListedSearch search) {
    return {{.problem = &Catalog::built_in().problem(problem),
             .about = {.name = std::move(name)},
             .engine = std::make_shared<ListedEngine>(std::move(search))}};
}

}  // namespace stringlab::claims
