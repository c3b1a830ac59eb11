core_periphery_add_library(io
    PUBLIC CorePeriphery::core_periphery
    PRIVATE BZip2::BZip2 EXPAT::EXPAT Iconv::Iconv
    LibArchive::LibArchive LibLZMA::LibLZMA
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

if(ISAL_INCLUDE_DIR AND ISAL_LIBRARY)
    target_compile_definitions(core_periphery_io PRIVATE CORE_PERIPHERY_HAS_ISAL)
    target_include_directories(core_periphery_io SYSTEM PRIVATE ${ISAL_INCLUDE_DIR})
    target_link_libraries(core_periphery_io PRIVATE ${ISAL_LIBRARY})
else()
    target_link_libraries(core_periphery_io PRIVATE ZLIB::ZLIB)
endif()
