core_periphery_add_library(report
    PUBLIC CorePeriphery::analysis
    PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
