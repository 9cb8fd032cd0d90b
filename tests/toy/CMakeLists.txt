# The program again, with one more problem. As in ../planted, the linker sends its calls of
# Catalog::built_in to this folder, so no line of the harness or the commands knows of the problem.
add_executable(stringlab_toy problem.cpp weights.cpp catalog.cpp $<TARGET_OBJECTS:stringlab_program>)
get_target_property(libraries stringlab_program LINK_LIBRARIES)
find_package(Boost REQUIRED CONFIG COMPONENTS program_options)
target_link_libraries(stringlab_toy PRIVATE ${libraries})
get_target_property(options stringlab_program LINK_OPTIONS)
target_link_options(stringlab_toy PRIVATE ${options} -Wl,--wrap=_ZN9stringlab7Catalog8built_inEv)
set_target_properties(stringlab_toy PROPERTIES OUTPUT_NAME stringlab)
stringlab_untimed(stringlab_toy)
stringlab_share_headers(stringlab_toy)
