# Neither target is part of "all": setup.py and the benchmark ask for them.
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
Python_add_library(core_periphery_python MODULE WITH_SOABI ${sources})
set_target_properties(core_periphery_python PROPERTIES
    OUTPUT_NAME _native EXCLUDE_FROM_ALL ON CXX_VISIBILITY_PRESET hidden)
target_include_directories(core_periphery_python SYSTEM PRIVATE ${PYBIND11_INCLUDE_DIR})
target_compile_definitions(core_periphery_python PRIVATE
    CORE_PERIPHERY_VERSION="${PROJECT_VERSION}")
target_link_libraries(core_periphery_python PRIVATE CorePeriphery::report)
# Another extension in the process may have its own copy of a static library.
target_link_options(core_periphery_python PRIVATE
    $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
core_periphery_configure(core_periphery_python 17)
if(TARGET core_periphery_command)
    add_dependencies(core_periphery_python core_periphery_command)
endif()

add_library(core_periphery_csr_peer MODULE EXCLUDE_FROM_ALL benchmark/csr_peer.cpp)
target_link_libraries(core_periphery_csr_peer PRIVATE CorePeriphery::core_periphery)
core_periphery_configure(core_periphery_csr_peer 17)
