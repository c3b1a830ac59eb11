file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_executable(core_periphery_command ${sources})
set_target_properties(core_periphery_command PROPERTIES OUTPUT_NAME core-periphery)
target_compile_definitions(core_periphery_command PRIVATE
    CORE_PERIPHERY_VERSION="${PROJECT_VERSION}")
target_link_libraries(core_periphery_command PRIVATE
    CorePeriphery::report Boost::program_options)
core_periphery_configure(core_periphery_command 17)
