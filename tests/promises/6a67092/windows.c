/* A user's plug-in for the problem that plugin.h gained in this release. */
#include <stringlab/plugin.h>

static int search(const stringlab_query* query, void* prepared, stringlab_bytes text, void* index,
                  stringlab_answer* answer) {
    (void)prepared;
    (void)index;
    const stringlab_bytes pattern = query->patterns[0];
    for (size_t start = 0; start + pattern.size <= text.size; ++start) {
        uint64_t mismatches = 0;
        for (size_t j = 0; j < pattern.size; ++j) {
            mismatches += pattern.data[j] != text.data[start + j];
        }
        if (mismatches > query->k) continue;
        answer->put(answer, start);
        answer->put(answer, mismatches);
    }
    return STRINGLAB_OK;
}

const stringlab_library* stringlab_plugin(void) {
    static const stringlab_algorithm algorithms[] = {
        {.problem = "mismatch", .name = "windows", .search = search}};
    static const stringlab_library library = {STRINGLAB_PLUGIN_VERSION, 1, algorithms};
    return &library;
}
