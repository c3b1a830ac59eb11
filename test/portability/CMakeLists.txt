# Scripts compile these sources in their own ways. This target is never built:
# it puts them in the compilation database, for clang-tidy and editors.
if(NOT TARGET core_periphery_io)
    return()
endif()
file(GLOB sources CONFIGURE_DEPENDS *.cpp ../compile_fail/*.cpp ../fuzz/*.cpp)
add_library(compiled_by_scripts OBJECT EXCLUDE_FROM_ALL ${sources})
set_target_properties(compiled_by_scripts PROPERTIES UNITY_BUILD OFF)
target_link_libraries(compiled_by_scripts PRIVATE
    CorePeriphery::core_periphery CorePeriphery::io)
core_periphery_configure(compiled_by_scripts 17)
