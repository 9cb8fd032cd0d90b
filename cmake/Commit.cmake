# Run at every build: writes the checkout's commit to OUTPUT, touching it only if that changes it.
set(commit "unknown")
if(EXISTS ${SOURCE}/.git)
    execute_process(COMMAND git describe --always --abbrev=12 --dirty --exclude=*
        WORKING_DIRECTORY ${SOURCE} RESULT_VARIABLE failed OUTPUT_VARIABLE described
        OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    execute_process(COMMAND git log -1 --format=%cI
        WORKING_DIRECTORY ${SOURCE} OUTPUT_VARIABLE date
        OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    if(NOT failed)
        set(commit ${described})
    endif()
elseif(DEFINED ENV{STRINGLAB_COMMIT})
    set(commit $ENV{STRINGLAB_COMMIT})
endif()
file(CONFIGURE OUTPUT ${OUTPUT} CONTENT [[
#include "harness/results/build_facts.hpp"
const stringlab::Commit stringlab::built_commit{"@commit@", "@date@"};
]] @ONLY)
