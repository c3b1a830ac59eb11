find_package(nlohmann_json 3 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_library(core_periphery_report STATIC ${sources})
target_include_directories(core_periphery_report PUBLIC include)
target_link_libraries(core_periphery_report
    PUBLIC CorePeriphery::core_periphery PRIVATE nlohmann_json::nlohmann_json)
core_periphery_configure(core_periphery_report 17)
