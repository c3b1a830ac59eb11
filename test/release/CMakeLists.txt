# The guard on what is released: its command's outputs, and its own examples
# built against today's code. Never edit a transcript to make a change pass.
if(NOT TARGET core_periphery_command)
    return()
endif()
core_periphery_add_suite(release STANDARD 17)
target_compile_definitions(test_release PRIVATE
    CORE_PERIPHERY_COMMAND="$<TARGET_FILE:core_periphery_command>")
add_dependencies(test_release core_periphery_command)

set(release c00d509)
set(old ${CMAKE_CURRENT_BINARY_DIR}/${release})
if(NOT EXISTS ${old})
    execute_process(
        COMMAND git archive -o ${old}.tar ${release} example test/portability
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} RESULT_VARIABLE failed ERROR_QUIET)
    if(failed)
        core_periphery_add_skipped_test(released_examples "git has no commit ${release}")
        return()
    endif()
    file(ARCHIVE_EXTRACT INPUT ${old}.tar DESTINATION ${old})
endif()

function(build_released source standard)
    get_filename_component(name ${source} NAME_WE)
    add_executable(released_${name} ${old}/${source})
    set_target_properties(released_${name} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(released_${name} PRIVATE CorePeriphery::core_periphery ${ARGN})
    core_periphery_configure(released_${name} ${standard})
    target_compile_options(released_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
endfunction()

# The rest of the arguments start the program.
function(expect_released_output name)
    add_test(NAME released_${name} WORKING_DIRECTORY ${old}/example
        COMMAND sh ${PROJECT_SOURCE_DIR}/test/doc/check_output.sh output/${name}.txt
        ${ARGN} $<TARGET_FILE:released_${name}>)
endfunction()

foreach(name bundled_properties cliques compressed_sparse_row eigenvector_centrality
        external_index filtered_view first_use multiplex own_centrality profile trust)
    build_released(example/${name}.cpp 14)
    expect_released_output(${name})
endforeach()

build_released(example/load_file.cpp 17 CorePeriphery::io)
expect_released_output(load_file)

# Only built: unoptimised it is slow, and today's copy checks the same tables.
build_released(example/paper_tables.cpp 17 CorePeriphery::io)

if(TARGET parallel_bgl)
    build_released(example/distributed.cpp 14 parallel_bgl)
    expect_released_output(distributed ${CORE_PERIPHERY_MPIRUN} 3)
endif()

build_released(test/portability/every_algorithm.cpp 14)
add_test(NAME released_every_algorithm COMMAND released_every_algorithm)
