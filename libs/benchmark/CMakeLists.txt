enable_language(C)
find_package(benchmark REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_path(SPECTRA_INCLUDE_DIR Spectra/SymEigsSolver.h REQUIRED)
find_path(IGRAPH_INCLUDE_DIR igraph.h PATH_SUFFIXES igraph REQUIRED)
find_library(IGRAPH_LIBRARY igraph REQUIRED)
find_path(CLIQUER_INCLUDE_DIR cliquer/cliquer.h REQUIRED)
find_library(CLIQUER_LIBRARY cliquer REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp src/*.c)
add_executable(core_periphery_benchmark ${sources})
set_target_properties(core_periphery_benchmark PROPERTIES
    OUTPUT_NAME core-periphery-benchmark)
core_periphery_configure(core_periphery_benchmark 17)
target_include_directories(core_periphery_benchmark SYSTEM PRIVATE
    ${SPECTRA_INCLUDE_DIR} ${IGRAPH_INCLUDE_DIR} ${CLIQUER_INCLUDE_DIR})
target_compile_definitions(core_periphery_benchmark PRIVATE
    CORE_PERIPHERY_DATA_DIR="${CORE_PERIPHERY_DATA_DIR}"
    CORE_PERIPHERY_PEERS_DIR="${CMAKE_CURRENT_SOURCE_DIR}/peers"
    CORE_PERIPHERY_SCRATCH_DIR="${CMAKE_CURRENT_BINARY_DIR}"
    CORE_PERIPHERY_COMMAND="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/core-periphery")
target_link_libraries(core_periphery_benchmark PRIVATE
    CorePeriphery::core_periphery CorePeriphery::io
    benchmark::benchmark Eigen3::Eigen ${IGRAPH_LIBRARY} ${CLIQUER_LIBRARY})

if(TARGET core_periphery_mpi)
    list(JOIN CORE_PERIPHERY_MPIRUN " " mpirun)
    target_compile_definitions(core_periphery_benchmark PRIVATE
        CORE_PERIPHERY_MPIRUN="${mpirun}"
        CORE_PERIPHERY_MPI_COMMAND="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/core-periphery-mpi")
    add_executable(core_periphery_mpi_benchmark mpi/main.cpp src/generators.cpp)
    set_target_properties(core_periphery_mpi_benchmark PROPERTIES
        OUTPUT_NAME core-periphery-mpi-benchmark)
    core_periphery_configure(core_periphery_mpi_benchmark 17)
    target_link_libraries(core_periphery_mpi_benchmark PRIVATE parallel_bgl)
    add_dependencies(core_periphery_benchmark core_periphery_mpi core_periphery_mpi_benchmark)
endif()
