option(CORE_PERIPHERY_FUZZ "Build the readers' libFuzzer harness; needs Clang" OFF)
if(NOT CORE_PERIPHERY_FUZZ)
    return()
endif()

set(sanitizers address,undefined)
target_compile_options(core_periphery_io PRIVATE
    -fsanitize=fuzzer-no-link,${sanitizers} -fno-sanitize-recover=all)
target_link_options(core_periphery_io INTERFACE -fsanitize=${sanitizers})

add_executable(fuzz_readers fuzz_readers.cpp)
target_link_libraries(fuzz_readers PRIVATE CorePeriphery::io)
target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
core_periphery_configure(fuzz_readers 17)
