# Each example is a test too: it must print what output/ holds.

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    set(standard 14)
    set(libraries CorePeriphery::core_periphery)
    if(name MATCHES "^(load_file|paper_tables)$")
        if(NOT TARGET CorePeriphery::io)
            continue()
        endif()
        set(standard 17)
        list(APPEND libraries CorePeriphery::io)
    endif()
    add_executable(example_${name} ${source})
    set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name}
        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(example_${name} PRIVATE ${libraries})
    core_periphery_configure(example_${name} ${standard})

    set(check sh ${PROJECT_SOURCE_DIR}/test/doc/check_output.sh
        ${CMAKE_CURRENT_SOURCE_DIR}/output/${name}.txt $<TARGET_FILE:example_${name}>)
    if(name STREQUAL "paper_tables")
        core_periphery_add_data_test(example_${name} ${check} ${CORE_PERIPHERY_DATA_DIR})
    else()
        add_test(NAME example_${name} COMMAND ${check}
            WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    endif()
endforeach()
