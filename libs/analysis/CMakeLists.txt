file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(core_periphery_analysis STATIC ${sources})
add_library(CorePeriphery::analysis ALIAS core_periphery_analysis)
set_target_properties(core_periphery_analysis PROPERTIES
    EXPORT_NAME analysis POSITION_INDEPENDENT_CODE ON)
target_include_directories(core_periphery_analysis PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(core_periphery_analysis
    PUBLIC CorePeriphery::core_periphery CorePeriphery::io)
core_periphery_configure(core_periphery_analysis 17)
