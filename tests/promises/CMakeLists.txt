# What a user wrote against a release, built twice: with that release's headers, as if it had not
# been compiled since, and with today's.
foreach(headers released current)
    foreach(source 0.1.0/quick_search.c 0.1.0/shift_or.c 0.1.0/library.cpp
                   6a67092/windows.c 6a67092/mismatches.cpp)
        get_filename_component(release ${source} DIRECTORY)
        get_filename_component(name ${source} NAME_WE)
        set(target promised_${name}_${headers})
        if(source MATCHES "cpp$")
            add_executable(${target} ${source})
            target_link_libraries(${target} PRIVATE stringlab::stringlab)
        else()
            add_library(${target} MODULE ${source})
            target_link_libraries(${target} PRIVATE stringlab::plugin)
        endif()
        if(headers STREQUAL released)
            target_include_directories(${target} BEFORE PRIVATE ${release}/include)
        endif()
        target_compile_options(${target} PRIVATE -O0 -fno-sanitize=all)
        set_target_properties(${target} PROPERTIES
            PREFIX "" OUTPUT_NAME ${name} CXX_STANDARD 17
            RUNTIME_OUTPUT_DIRECTORY ${headers} LIBRARY_OUTPUT_DIRECTORY ${headers})
    endforeach()
endforeach()
