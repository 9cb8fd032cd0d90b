#include <deque>

#include "specimen.hpp"

namespace specimens {
namespace {

int prepare(const stringlab_query* /*query*/, void** prepared) {
    *prepared = new std::size_t(0);
    return STRINGLAB_OK;
}

void release(void* prepared) { delete static_cast<std::size_t*>(prepared); }

std::vector<stringlab_algorithm> both_forms() {
    static std::deque<std::string> names;
    std::vector<stringlab_algorithm> algorithms;
    for (const auto& group : {exact_searches(), pattern_searches(), distances()}) {
        for (const Specimen& specimen : group) {
            for (const bool slip : {true, false}) {
                algorithms.push_back(
                    {.problem = specimen.problem,
                     .name = names.emplace_back(specimen.name + (slip ? "" : "-mended")).c_str(),
                     .prepare = prepare,
                     .free_prepared = release,
                     .search = slip ? specimen.faulty : specimen.mended});
            }
        }
    }
    return algorithms;
}

}  // namespace
}  // namespace specimens

const stringlab_library* stringlab_plugin() {
    static const std::vector<stringlab_algorithm> algorithms = specimens::both_forms();
    static const stringlab_library library{STRINGLAB_PLUGIN_VERSION, algorithms.size(),
                                           algorithms.data()};
    return &library;
}
