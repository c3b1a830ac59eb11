find_package(Boost 1.74 REQUIRED COMPONENTS iostreams)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(LibArchive REQUIRED)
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
    PUBLIC Boost::headers
    PRIVATE CorePeriphery::core_periphery Boost::iostreams EXPAT::EXPAT Iconv::Iconv
    LibArchive::LibArchive $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
core_periphery_configure(core_periphery_io 17)
