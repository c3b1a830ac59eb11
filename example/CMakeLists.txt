# Each example is a test too: it must print what output/ holds.

set(scripts ${PROJECT_SOURCE_DIR}/test/doc)

function(build_example target name source standard)
    add_executable(${target} ${source})
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name}
        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${target} PRIVATE CorePeriphery::core_periphery ${ARGN})
    core_periphery_configure(${target} ${standard})
    # Only paper_tables runs long enough to repay the optimiser.
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE $<IF:$<STREQUAL:${name},paper_tables>,-O1,-O0>)
    endif()
endfunction()

# The rest of the arguments are the command that runs the example.
function(expect_output name)
    add_test(NAME example_${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
        COMMAND sh ${scripts}/check_output.sh output/${name}.txt ${ARGN})
endfunction()

if(TARGET CorePeriphery::report)
    foreach(name file_to_report load_file paper_tables)
        build_example(example_${name} ${name} ${name}.cpp 17 CorePeriphery::report)
    endforeach()
    expect_output(file_to_report $<TARGET_FILE:example_file_to_report>)
    expect_output(load_file $<TARGET_FILE:example_load_file>)
    core_periphery_add_data_test(example_paper_tables sh ${scripts}/check_output.sh
        ${CMAKE_CURRENT_SOURCE_DIR}/output/paper_tables.txt
        $<TARGET_FILE:example_paper_tables> ${CORE_PERIPHERY_DATA_DIR})
endif()

if(TARGET parallel_bgl)
    build_example(example_distributed distributed distributed.cpp 14 parallel_bgl)
    expect_output(distributed ${CORE_PERIPHERY_MPIRUN} 3 $<TARGET_FILE:example_distributed>)
endif()

# The others need only the headers, and are compiled as one program.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(distributed|file_to_report|load_file|paper_tables)\\.cpp$")
execute_process(COMMAND sh ${scripts}/join_examples.sh ${sources} OUTPUT_VARIABLE joined)
file(CONFIGURE OUTPUT unity_examples.cpp CONTENT "@joined@" @ONLY)
build_example(examples examples ${CMAKE_CURRENT_BINARY_DIR}/unity_examples.cpp 14)
# Outside the real main, a missing return is undefined behaviour.
target_compile_options(examples PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Werror=return-type>)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    if(name STREQUAL trade_tiers)
        core_periphery_add_data_test(example_${name} sh ${scripts}/check_output.sh
            ${CMAKE_CURRENT_SOURCE_DIR}/output/${name}.txt sh -c "\"$0\" ${name} <\"$1\""
            $<TARGET_FILE:examples> ${CORE_PERIPHERY_DATA_DIR}/known-flows/trade-1986.txt)
    else()
        expect_output(${name} $<TARGET_FILE:examples> ${name})
    endif()
endforeach()
