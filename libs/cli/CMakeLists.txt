# The flags and the messages, which core-periphery-mpi has too.
add_library(core_periphery_terminal OBJECT src/console.cpp src/flags.cpp)
target_include_directories(core_periphery_terminal PUBLIC include)
target_link_libraries(core_periphery_terminal PUBLIC
    CorePeriphery::report Boost::program_options)
core_periphery_configure(core_periphery_terminal 17)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(console|flags)[.]cpp$")
add_executable(core_periphery_command ${sources})
set_target_properties(core_periphery_command PROPERTIES OUTPUT_NAME core-periphery)
target_compile_definitions(core_periphery_command PRIVATE
    CORE_PERIPHERY_VERSION="${PROJECT_VERSION}")
target_link_libraries(core_periphery_command PRIVATE core_periphery_terminal)
core_periphery_configure(core_periphery_command 17)
