find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

add_library(test_support INTERFACE)
target_include_directories(test_support INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_support INTERFACE
    CORE_PERIPHERY_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    CORE_PERIPHERY_DATA_DIR="${CORE_PERIPHERY_DATA_DIR}")
target_link_libraries(test_support INTERFACE Boost::unit_test_framework)

add_library(test_main OBJECT support/main.cpp)
target_link_libraries(test_main PUBLIC test_support)
core_periphery_configure(test_main 14)

# Tests take longer to optimise than to run.
function(core_periphery_configure_test target standard)
    core_periphery_configure(${target} ${standard})
    target_compile_options(${target} PRIVATE
        $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
endfunction()

function(core_periphery_add_skipped_test name reason)
    add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "skipped: ${reason}")
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "skipped")
endfunction()

# Registers a test that needs the public networks, or its skipped stand-in.
function(core_periphery_add_data_test name)
    if(CORE_PERIPHERY_DATA_DIR)
        add_test(NAME ${name} COMMAND ${ARGN})
    else()
        core_periphery_add_skipped_test(${name} "CORE_PERIPHERY_DATA_DIR is not set")
    endif()
endfunction()

# Builds every source of the current folder into the program test_<name>.
# DATA says that some of its cases read the public networks.
function(core_periphery_add_suite name)
    cmake_parse_arguments(suite "DATA" "STANDARD" "LIBRARIES" ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    add_executable(test_${name} ${sources})
    target_link_libraries(test_${name} PRIVATE test_main ${suite_LIBRARIES})
    core_periphery_configure_test(test_${name} ${suite_STANDARD})
    if(suite_DATA)
        add_test(NAME ${name} COMMAND test_${name} --run_test=!@data)
        core_periphery_add_data_test(${name}_data test_${name} --run_test=@data)
    else()
        add_test(NAME ${name} COMMAND test_${name})
    endif()
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
    get_filename_component(folder ${suite} DIRECTORY)
    add_subdirectory(${folder})
endforeach()
