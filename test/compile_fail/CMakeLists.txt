# Each misuse must fail to compile, with one error and its own sentence.
foreach(compiler g++ clang++)
    string(MAKE_C_IDENTIFIER ${compiler} name)
    find_program(CORE_PERIPHERY_${name} ${compiler})
    mark_as_advanced(CORE_PERIPHERY_${name})
    if(NOT CORE_PERIPHERY_${name})
        core_periphery_add_skipped_test(compile_fail_${compiler} "there is no ${compiler}")
        continue()
    endif()
    add_test(NAME compile_fail_${compiler} COMMAND bash
        ${CMAKE_CURRENT_SOURCE_DIR}/count_errors.sh ${CMAKE_CURRENT_SOURCE_DIR}/misuses.cpp
        ${CORE_PERIPHERY_${name}} -I${PROJECT_SOURCE_DIR} -I${Boost_INCLUDE_DIRS})
endforeach()
