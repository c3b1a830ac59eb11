find_program(ASCIIDOCTOR asciidoctor)
if(NOT ASCIIDOCTOR)
    message(STATUS "No asciidoctor, so no target for the manual")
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
