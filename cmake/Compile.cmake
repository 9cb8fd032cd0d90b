# How every target of this project is compiled.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    # The level that distributions build their libraries with, and so the peers' level.
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

# Fused multiply-add would make statistics differ between machines in their last digit.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)
if(STRINGLAB_WERROR)
    add_compile_options(-Werror)
endif()
if(STRINGLAB_SANITIZE)
    add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
    add_compile_definitions(STRINGLAB_SANITIZED=1)
endif()

# Sets `variable` to every .cpp file below the given folders, so that adding a file needs no edit.
function(stringlab_sources variable)
    list(TRANSFORM ARGN APPEND "/*.cpp")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Timed loops start on a cache line, so that their speed does not depend on the code before them.
set(STRINGLAB_TIMED_CODE_FLAGS -falign-functions=64 -falign-loops=64)
