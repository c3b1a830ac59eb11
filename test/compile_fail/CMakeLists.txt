# Each misuse must fail to compile, and with its own sentence.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    return()
endif()

function(expect_refusal misuse sentence)
    add_test(NAME compile_fail_${misuse} COMMAND ${CMAKE_CXX_COMPILER} -std=c++14
        -fsyntax-only -Wfatal-errors -I${PROJECT_SOURCE_DIR} -I${Boost_INCLUDE_DIRS}
        -D${misuse} ${CMAKE_CURRENT_SOURCE_DIR}/misuses.cpp)
    set_tests_properties(compile_fail_${misuse} PROPERTIES
        PASS_REGULAR_EXPRESSION "error[^\n]*${sentence}")
endfunction()

expect_refusal(NOT_A_GRAPH "The graph must be a VertexListGraph")
expect_refusal(NO_INDEX "The graph has no vertex_index property")
expect_refusal(REAL_INDEX "The index map must be a readable property map")
expect_refusal(CONTAINER_FOR_MAP "The output map must be a writable property map")
expect_refusal(CONST_MAP "The output map must be a writable property map")
expect_refusal(WHOLE_NUMBER_MAP "The output map must hold floating-point values")
expect_refusal(INDEX_FOR_RICHNESS "The richness must be mcc_degree")
expect_refusal(GRAPH_FOR_LAYERS "The layers must be a range of graphs")
expect_refusal(FIXED_RANKING_REWIRED "The richness must be one that can be found anew")
