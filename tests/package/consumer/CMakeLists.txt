# Another project that uses stringlab: installed, or fetched from STRINGLAB_URL.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C CXX)

if(STRINGLAB_URL)
    include(FetchContent)
    FetchContent_Declare(stringlab GIT_REPOSITORY ${STRINGLAB_URL} GIT_TAG main)
    FetchContent_MakeAvailable(stringlab)
else()
    find_package(stringlab 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
set_target_properties(consumer PROPERTIES CXX_STANDARD 17)
target_link_libraries(consumer PRIVATE stringlab::stringlab)

add_library(plugin MODULE ${PLUGIN_SOURCE})
target_link_libraries(plugin PRIVATE stringlab::plugin)
