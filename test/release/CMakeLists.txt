# The guard on what is released: its command's outputs, and its own examples
# built against today's code. Never edit a transcript to make a change pass.
if(NOT TARGET core_periphery_command)
    return()
endif()
core_periphery_add_suite(release STANDARD 17)
target_compile_definitions(test_release PRIVATE
    CORE_PERIPHERY_COMMAND="$<TARGET_FILE:core_periphery_command>")
add_dependencies(test_release core_periphery_command)

# Builds one program of the release that is unpacked in the folder `old`.
function(guard_program release old source)
    get_filename_component(name ${source} NAME_WE)
    set(target released_${release}_${name})
    set(standard 14)
    set(libraries CorePeriphery::core_periphery)
    if(name MATCHES "^(file_to_report|load_file|paper_tables)$")
        set(standard 17)
        list(APPEND libraries CorePeriphery::report)
    elseif(name STREQUAL "distributed")
        if(NOT TARGET parallel_bgl)
            return()
        endif()
        list(APPEND libraries parallel_bgl)
        set(launcher ${CORE_PERIPHERY_MPIRUN} 3)
    endif()
    add_executable(${target} ${source})
    set_target_properties(${target} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${target} PRIVATE ${libraries})
    core_periphery_configure(${target} ${standard})
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

    # paper_tables is only built: unoptimised it is slow, and today's copy
    # checks the same tables.
    if(name STREQUAL "every_algorithm")
        add_test(NAME ${target} COMMAND ${target})
    elseif(NOT name STREQUAL "paper_tables")
        add_test(NAME ${target} WORKING_DIRECTORY ${old}/example
            COMMAND sh ${PROJECT_SOURCE_DIR}/test/doc/check_output.sh
            output/${name}.txt ${launcher} $<TARGET_FILE:${target}>)
    endif()
endfunction()

# Sets `variable` to a hash of a program in the tree at `root`, together with
# the output that it must print or the list of algorithms that it calls.
function(fingerprint variable root program)
    get_filename_component(name ${program} NAME_WE)
    set(hashes "")
    foreach(part ${program} example/output/${name}.txt test/support/${name}.hpp)
        if(EXISTS ${root}/${part})
            file(SHA256 ${root}/${part} hash)
            string(APPEND hashes ${hash})
            set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${root}/${part})
        endif()
    endforeach()
    set(${variable} ${hashes} PARENT_SCOPE)
endfunction()

function(list_programs variable root)
    file(GLOB programs RELATIVE ${root}
        ${root}/example/*.cpp ${root}/test/portability/every_algorithm.cpp)
    set(${variable} ${programs} PARENT_SCOPE)
endfunction()

# Today's programs are checked in their own folders. So a released one is built
# here only after today's copy has changed, and once for all releases.
set(guarded "")
list_programs(programs ${PROJECT_SOURCE_DIR})
foreach(program ${programs})
    fingerprint(text ${PROJECT_SOURCE_DIR} ${program})
    list(APPEND guarded ${text})
endforeach()

file(GLOB transcripts CONFIGURE_DEPENDS *.transcript)
foreach(transcript ${transcripts})
    get_filename_component(release ${transcript} NAME_WE)
    set(old ${CMAKE_CURRENT_BINARY_DIR}/${release})
    if(NOT EXISTS ${old})
        execute_process(
            COMMAND git archive -o ${old}.tar ${release}
                example test/portability test/support
            WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} RESULT_VARIABLE failed ERROR_QUIET)
        if(failed)
            core_periphery_add_skipped_test(released_${release} "git has no commit ${release}")
            continue()
        endif()
        file(ARCHIVE_EXTRACT INPUT ${old}.tar DESTINATION ${old})
    endif()

    list_programs(programs ${old})
    foreach(program ${programs})
        fingerprint(text ${old} ${program})
        if(NOT text IN_LIST guarded)
            list(APPEND guarded ${text})
            guard_program(${release} ${old} ${old}/${program})
        endif()
    endforeach()
endforeach()
