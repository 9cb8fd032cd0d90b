find_package(Boost REQUIRED CONFIG COMPONENTS program_options)

stringlab_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(stringlab_program ${sources})
set_target_properties(stringlab_program PROPERTIES
    OUTPUT_NAME stringlab
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(stringlab_program PRIVATE
    stringlab_experiments stringlab_tools Boost::program_options)
set_source_files_properties(main.cpp PROPERTIES
    COMPILE_DEFINITIONS STRINGLAB_VERSION="${PROJECT_VERSION}")
