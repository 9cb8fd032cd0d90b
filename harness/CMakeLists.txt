find_package(benchmark REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(muparser REQUIRED)
find_package(Threads REQUIRED)
find_library(XXHASH_LIBRARY xxhash REQUIRED)

stringlab_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
stringlab_sources(analysis ${CMAKE_CURRENT_SOURCE_DIR}/analyze)
list(REMOVE_ITEM sources ${analysis})

# The exact analysis is not timed, but users wait for its loops, so it keeps the build's flags.
add_library(stringlab_analysis OBJECT ${analysis})
target_link_libraries(stringlab_analysis
    PRIVATE stringlab_algorithms stringlab_generators fmt::fmt nlohmann_json::nlohmann_json)
stringlab_join_folders(stringlab_analysis)

add_library(stringlab_harness STATIC ${sources} $<TARGET_OBJECTS:stringlab_analysis>)
target_include_directories(stringlab_harness PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(stringlab_harness
    PUBLIC stringlab_algorithms stringlab_generators fmt::fmt nlohmann_json::nlohmann_json
           rapidcheck Threads::Threads
    PRIVATE benchmark::benchmark muparser::muparser ${XXHASH_LIBRARY} ${CMAKE_DL_LIBS})
stringlab_untimed(stringlab_harness
    EXCEPT measure/memory_meter.cpp plugin/engines.cpp timing/timed_algorithm.cpp)
stringlab_share_headers(stringlab_harness)

# A plug-in's counting build finds its hooks in the program that loads it.
target_link_options(stringlab_harness
    INTERFACE "LINKER:--dynamic-list=${CMAKE_CURRENT_SOURCE_DIR}/plugin/counting/exports.list")
set_property(TARGET stringlab_harness APPEND PROPERTY
    INTERFACE_LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/plugin/counting/exports.list)
include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
stringlab_embed_runtime(stringlab_harness)
stringlab_embed_page(stringlab_harness)

include(${PROJECT_SOURCE_DIR}/cmake/BuildFacts.cmake)
stringlab_build_facts(stringlab_harness)
