find_package(BZip2 REQUIRED)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(LibArchive REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(core_periphery_io STATIC ${sources})
add_library(CorePeriphery::io ALIAS core_periphery_io)
set_target_properties(core_periphery_io PROPERTIES
    EXPORT_NAME io POSITION_INDEPENDENT_CODE ON)
target_include_directories(core_periphery_io PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(core_periphery_io PRIVATE src)
target_compile_features(core_periphery_io PUBLIC cxx_std_17)
target_link_libraries(core_periphery_io
    PUBLIC CorePeriphery::core_periphery
    PRIVATE BZip2::BZip2 EXPAT::EXPAT Iconv::Iconv
    LibArchive::LibArchive LibLZMA::LibLZMA
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
core_periphery_configure(core_periphery_io 17)

# ISA-L unpacks gzip faster than zlib, which serves where it is missing.
find_path(ISAL_INCLUDE_DIR isa-l/igzip_lib.h)
find_library(ISAL_LIBRARY isal)
if(ISAL_INCLUDE_DIR AND ISAL_LIBRARY)
    target_compile_definitions(core_periphery_io PRIVATE CORE_PERIPHERY_HAS_ISAL)
    target_include_directories(core_periphery_io SYSTEM PRIVATE ${ISAL_INCLUDE_DIR})
    target_link_libraries(core_periphery_io PRIVATE ${ISAL_LIBRARY})
else()
    find_package(ZLIB REQUIRED)
    target_link_libraries(core_periphery_io PRIVATE ZLIB::ZLIB)
endif()
