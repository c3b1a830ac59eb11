core_periphery_add_library(analysis PUBLIC CorePeriphery::io)
target_compile_definitions(core_periphery_analysis PRIVATE
    CORE_PERIPHERY_VERSION="${PROJECT_VERSION}")
