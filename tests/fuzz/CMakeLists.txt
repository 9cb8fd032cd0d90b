if(NOT STRINGLAB_SANITIZE OR NOT CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    return()
endif()

# The parsers are compiled again, so that their coverage alone guides libFuzzer. The library's copies
# come along with the rest of their folders, and the linker takes the first.
set(parsers parts/notation/reader.cpp regex/parser.cpp regex/expression.cpp wildcard/notation.cpp)
list(TRANSFORM parsers PREPEND ${PROJECT_SOURCE_DIR}/algorithms/)
add_executable(fuzz_parsers EXCLUDE_FROM_ALL parsers.cpp ${parsers})
target_compile_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer LINKER:--allow-multiple-definition)
target_link_libraries(fuzz_parsers PRIVATE stringlab_algorithms)

# The same for the readers, with the library's own settings.
get_target_property(readers stringlab_files SOURCES)
add_executable(fuzz_readers EXCLUDE_FROM_ALL readers.cpp ${readers})
target_compile_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
target_include_directories(fuzz_readers PRIVATE $<TARGET_PROPERTY:stringlab_files,INCLUDE_DIRECTORIES>)
get_target_property(libraries stringlab_files LINK_LIBRARIES)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
target_link_libraries(fuzz_readers PRIVATE ${libraries})
stringlab_join_folders(fuzz_readers)
