if(NOT TARGET core_periphery_mpi)
    return()
endif()
add_executable(test_distributed agreement.cpp)
target_link_libraries(test_distributed PRIVATE test_main parallel_bgl CorePeriphery::io)
core_periphery_configure_test(test_distributed 17)

foreach(processes 1 2 3 4)
    set(start ${CORE_PERIPHERY_MPIRUN} ${processes})
    add_test(NAME distributed_${processes}
        COMMAND ${start} $<TARGET_FILE:test_distributed> --run_test=!@data)
    core_periphery_add_data_test(distributed_${processes}_data
        ${start} $<TARGET_FILE:test_distributed> --run_test=@data)
    add_test(NAME distributed_${processes}_program
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/check_program.sh
        $<TARGET_FILE:core_periphery_command> ${start} $<TARGET_FILE:core_periphery_mpi>)
    set_tests_properties(distributed_${processes} distributed_${processes}_data
        distributed_${processes}_program PROPERTIES RUN_SERIAL ON TIMEOUT 300)
endforeach()

add_test(NAME distributed_parts COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/check_parts.sh
    $<TARGET_FILE:core_periphery_command>
    ${CORE_PERIPHERY_MPIRUN} 3 $<TARGET_FILE:core_periphery_mpi>)
set_tests_properties(distributed_parts PROPERTIES RUN_SERIAL ON TIMEOUT 300)
