# Adds to `target` the definitions of harness/results/build_facts.hpp.

function(stringlab_build_facts target)
    set(libraries "\"benchmark\": \"${benchmark_VERSION}\"")
    # Peers state their versions in different ways or not at all, so ask whoever installed them.
    find_program(DPKG_QUERY dpkg-query)
    foreach(name HIGHWAY HYPERSCAN EDLIB WFA2)
        if(NOT STRINGLAB_HAVE_${name})
            continue()
        endif()
        file(REAL_PATH ${${name}_LIBRARY} library)
        get_filename_component(version ${library} NAME)
        if(DPKG_QUERY)
            execute_process(COMMAND ${DPKG_QUERY} -S ${library} OUTPUT_VARIABLE owner ERROR_QUIET)
            if(owner MATCHES "^([^:]+)")
                execute_process(COMMAND ${DPKG_QUERY} -W -f "\${Version}" ${CMAKE_MATCH_1}
                    OUTPUT_VARIABLE version)
            endif()
        endif()
        string(TOLOWER ${name} key)
        string(APPEND libraries ", \"${key}\": \"${version}\"")
    endforeach()

    string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
    get_target_property(options stringlab_algorithms COMPILE_OPTIONS)
    list(FILTER options EXCLUDE REGEX "^-W")
    string(JOIN " " flags ${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}} ${options})
    file(CONFIGURE OUTPUT build_facts.cpp CONTENT [[
#include "harness/results/build_facts.hpp"
const char* const stringlab::built_version = "@PROJECT_VERSION@";
const char* const stringlab::built_compiler = "@CMAKE_CXX_COMPILER_ID@ @CMAKE_CXX_COMPILER_VERSION@";
const char* const stringlab::built_flags = R"facts(@flags@)facts";
const char* const stringlab::built_libraries = R"facts({@libraries@})facts";
]] @ONLY)

    set(commit_file ${CMAKE_CURRENT_BINARY_DIR}/commit.cpp)
    add_custom_target(stringlab_commit BYPRODUCTS ${commit_file} COMMENT "Reading the commit"
        COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUTPUT=${commit_file}
                -P ${PROJECT_SOURCE_DIR}/cmake/Commit.cmake)
    add_dependencies(${target} stringlab_commit)
    target_sources(${target} PRIVATE ${commit_file} ${CMAKE_CURRENT_BINARY_DIR}/build_facts.cpp)
endfunction()
