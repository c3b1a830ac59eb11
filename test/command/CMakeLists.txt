if(NOT TARGET core_periphery_command)
    return()
endif()
core_periphery_add_suite(command DATA STANDARD 17
    LIBRARIES CorePeriphery::report)
target_compile_definitions(test_command PRIVATE
    CORE_PERIPHERY_COMMAND="$<TARGET_FILE:core_periphery_command>")
add_dependencies(test_command core_periphery_command)

# These need other programs, and exit with 77 where those are missing.
foreach(check graphml_in_peers report_in_browser)
    add_test(NAME ${check} COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/${check}.sh
        $<TARGET_FILE:core_periphery_command>)
    set_tests_properties(${check} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
