set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)
find_package(Boost 1.74 REQUIRED COMPONENTS graph_parallel mpi program_options serialization)

add_library(parallel_bgl INTERFACE)
target_link_libraries(parallel_bgl INTERFACE CorePeriphery::core_periphery
    Boost::graph_parallel Boost::mpi Boost::serialization MPI::MPI_CXX)

# How tests and benchmarks start processes, less their number: on this machine
# alone, over shared memory, and on more of them than there are cores.
set(CORE_PERIPHERY_MPIRUN env OMPI_MCA_btl=self,vader OMPI_MCA_pml=ob1
    OMPI_MCA_oob_tcp_if_include=lo OMPI_MCA_rmaps_base_oversubscribe=1
    OMPI_MCA_hwloc_base_binding_policy=none OMPI_MCA_plm=isolated
    OMPI_MCA_btl_vader_single_copy_mechanism=none OMPI_MCA_odls_base_sigkill_timeout=0
    OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
    ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} PARENT_SCOPE)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_executable(core_periphery_mpi ${sources})
set_target_properties(core_periphery_mpi PROPERTIES OUTPUT_NAME core-periphery-mpi)
target_link_libraries(core_periphery_mpi PRIVATE CorePeriphery::core_periphery
    core_periphery_terminal Boost::mpi MPI::MPI_CXX)
core_periphery_configure(core_periphery_mpi 17)
