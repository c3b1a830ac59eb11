find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.9 REQUIRED CONFIG)

# Neither target is part of "all": setup.py and the benchmark ask for them.
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
pybind11_add_module(core_periphery_python MODULE EXCLUDE_FROM_ALL NO_EXTRAS ${sources})
set_target_properties(core_periphery_python PROPERTIES OUTPUT_NAME _native)
target_compile_definitions(core_periphery_python PRIVATE
    CORE_PERIPHERY_VERSION="${PROJECT_VERSION}")
target_link_libraries(core_periphery_python PRIVATE CorePeriphery::report)
core_periphery_configure(core_periphery_python 17)

add_library(core_periphery_csr_peer MODULE EXCLUDE_FROM_ALL benchmark/csr_peer.cpp)
target_link_libraries(core_periphery_csr_peer PRIVATE CorePeriphery::core_periphery)
core_periphery_configure(core_periphery_csr_peer 17)
