core_periphery_add_library(io
    PUBLIC CorePeriphery::core_periphery
    PRIVATE BZip2::BZip2 EXPAT::EXPAT Iconv::Iconv
    LibArchive::LibArchive LibLZMA::LibLZMA
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

foreach(name ${optional_libraries})
    target_compile_definitions(core_periphery_io PRIVATE CORE_PERIPHERY_HAS_${name})
    target_include_directories(core_periphery_io SYSTEM PRIVATE ${${name}_INCLUDE_DIR})
    target_link_libraries(core_periphery_io PRIVATE ${${name}_LIBRARY})
endforeach()
if(NOT "ISAL" IN_LIST optional_libraries)
    target_link_libraries(core_periphery_io PRIVATE ZLIB::ZLIB)
endif()
