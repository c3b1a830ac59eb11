add_test(NAME doc_quotes COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/check_quotes.sh)
add_test(NAME doc_links COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/check_links.sh)
add_test(NAME doc_folders COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/check_folders.sh)
add_test(NAME doc_reference COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/check_reference.sh)
