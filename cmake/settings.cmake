# How the project's own programs and libraries are compiled.

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(CORE_PERIPHERY_OPENMP "Use OpenMP where the compiler has it" ON)
if(CORE_PERIPHERY_OPENMP)
    find_package(OpenMP COMPONENTS CXX)
endif()

# Gives a target its language standard, the warnings and OpenMP.
function(core_periphery_configure target standard)
    set_target_properties(${target} PROPERTIES
        CXX_STANDARD ${standard} CXX_STANDARD_REQUIRED ON)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE -Wall -Wextra
            $<$<BOOL:${CORE_PERIPHERY_WERROR}>:-Werror>)
    endif()
    target_compile_definitions(${target} PRIVATE
        BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
    if(CORE_PERIPHERY_OPENMP AND OpenMP_CXX_FOUND)
        target_link_libraries(${target} PRIVATE OpenMP::OpenMP_CXX)
    endif()
endfunction()

# Makes CorePeriphery::<name> of the current folder's src/ and include/. The
# other arguments are those of target_link_libraries.
function(core_periphery_add_library name)
    set(target core_periphery_${name})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
    add_library(${target} STATIC ${sources})
    add_library(CorePeriphery::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES
        EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
    target_include_directories(${target} PRIVATE src PUBLIC
        $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
    target_compile_features(${target} PUBLIC cxx_std_17)
    target_link_libraries(${target} ${ARGN})
    core_periphery_configure(${target} 17)
endfunction()
