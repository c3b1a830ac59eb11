core_periphery_add_suite(graph_types STANDARD 14 LIBRARIES CorePeriphery::core_periphery)
# Every algorithm is built for every type, and then runs on thirty vertices.
target_compile_options(test_graph_types PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

add_test(NAME every_algorithm_is_listed COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/check_list.sh)
