find_program(ASCIIDOCTOR asciidoctor)
if(NOT ASCIIDOCTOR)
    message(STATUS "No asciidoctor, so no man page and no target for the manual")
    return()
endif()

set(html ${CMAKE_CURRENT_BINARY_DIR}/html)
set(render ${ASCIIDOCTOR} --failure-level WARN --safe-mode unsafe
    -a webfonts! -a nofooter -a source-highlighter=rouge
    -a docinfo=shared -a docinfodir=${CMAKE_CURRENT_SOURCE_DIR}/style)
add_custom_target(manual
    COMMAND ${render} -a top=. -D ${html} *.adoc
    COMMAND ${render} -a top=.. -D ${html}/reference reference/*.adoc
    COMMAND ${CMAKE_COMMAND} -E copy_directory images ${html}/images
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM)

if(TARGET core_periphery_command)
    set(man_page ${CMAKE_CURRENT_BINARY_DIR}/core-periphery.1)
    add_custom_command(OUTPUT ${man_page} DEPENDS command.adoc
        COMMAND ${ASCIIDOCTOR} --failure-level WARN -b manpage -a reproducible
            -o ${man_page} ${CMAKE_CURRENT_SOURCE_DIR}/command.adoc VERBATIM)
    add_custom_target(man_page ALL DEPENDS ${man_page})
    if(CORE_PERIPHERY_INSTALL)
        install(FILES ${man_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    endif()
    if(CORE_PERIPHERY_BUILD_TESTS)
        add_test(NAME man_page COMMAND sh ${PROJECT_SOURCE_DIR}/test/doc/check_man_page.sh
            $<TARGET_FILE:core_periphery_command> ${man_page})
    endif()
endif()
