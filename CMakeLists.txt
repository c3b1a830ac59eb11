cmake_minimum_required(VERSION 3.18)
project(CorePeriphery VERSION 1.0.0 LANGUAGES CXX
    DESCRIPTION "Core-periphery structure and cliques for the Boost Graph Library")

# Inside another project only the header target is wanted.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(CORE_PERIPHERY_BUILD_COMMAND "Build the readers and the command" ${top_level})
option(CORE_PERIPHERY_BUILD_TESTS "Build the tests and examples" ${top_level})
option(CORE_PERIPHERY_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(CORE_PERIPHERY_BUILD_MPI "Build the Parallel BGL program and tests" OFF)
option(CORE_PERIPHERY_WERROR "Treat warnings as errors" OFF)
set(CORE_PERIPHERY_DATA_DIR "" CACHE PATH
    "Folder of public networks for the tests; without it they are skipped")

include(GNUInstallDirs)
find_package(Boost 1.74 REQUIRED)

add_library(core_periphery INTERFACE)
add_library(CorePeriphery::core_periphery ALIAS core_periphery)
target_include_directories(core_periphery INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(core_periphery INTERFACE cxx_std_14)
target_link_libraries(core_periphery INTERFACE Boost::headers)

if(CORE_PERIPHERY_BUILD_COMMAND OR CORE_PERIPHERY_BUILD_TESTS)
    include(cmake/settings.cmake)
endif()
if(CORE_PERIPHERY_BUILD_COMMAND)
    foreach(part io report cli)
        if(EXISTS ${PROJECT_SOURCE_DIR}/libs/${part}/CMakeLists.txt)
            add_subdirectory(libs/${part})
        endif()
    endforeach()
endif()
if(CORE_PERIPHERY_BUILD_MPI)
    add_subdirectory(libs/mpi)
endif()
if(CORE_PERIPHERY_BUILD_BENCHMARKS)
    add_subdirectory(libs/benchmark)
endif()
if(CORE_PERIPHERY_BUILD_TESTS)
    enable_testing()
    add_subdirectory(test)
endif()
