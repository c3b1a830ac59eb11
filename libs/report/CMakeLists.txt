find_package(nlohmann_json 3 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_library(core_periphery_report STATIC ${sources})
add_library(CorePeriphery::report ALIAS core_periphery_report)
set_target_properties(core_periphery_report PROPERTIES
    EXPORT_NAME report POSITION_INDEPENDENT_CODE ON)
target_include_directories(core_periphery_report PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(core_periphery_report PUBLIC CorePeriphery::analysis
    PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
core_periphery_configure(core_periphery_report 17)
