# Finds what the readers, the command and the Python extension are built with,
# and names all that is missing in one message.

set(missing_packages "")
set(optional_libraries "")

# The arguments after the Debian package are those of find_package.
macro(core_periphery_find debian_package name)
    find_package(${name} ${ARGN} QUIET)
    if(NOT ${name}_FOUND)
        list(APPEND missing_packages ${debian_package})
    endif()
endmacro()

# Adds the name to optional_libraries, if the library is there.
function(core_periphery_find_optional name header)
    find_path(${name}_INCLUDE_DIR ${header})
    string(TOLOWER ${name} library)
    find_library(${name}_LIBRARY ${library})
    if(${name}_INCLUDE_DIR AND ${name}_LIBRARY)
        list(APPEND optional_libraries ${name})
        set(optional_libraries ${optional_libraries} PARENT_SCOPE)
    endif()
endfunction()

core_periphery_find(libboost-dev Boost 1.74)

if(CORE_PERIPHERY_BUILD_COMMAND OR CORE_PERIPHERY_BUILD_PYTHON)
    core_periphery_find(libbz2-dev BZip2)
    core_periphery_find(libexpat1-dev EXPAT)
    core_periphery_find(libc6-dev Iconv)
    core_periphery_find(libarchive-dev LibArchive)
    core_periphery_find(liblzma-dev LibLZMA)
    core_periphery_find(nlohmann-json3-dev nlohmann_json 3)

    core_periphery_find_optional(ZSTD zstd.h)
    # ISA-L unpacks gzip faster than zlib, which serves where it is missing.
    core_periphery_find_optional(ISAL isa-l/igzip_lib.h)
    if(NOT "ISAL" IN_LIST optional_libraries)
        core_periphery_find(zlib1g-dev ZLIB)
    endif()
endif()

if(CORE_PERIPHERY_BUILD_PYTHON)
    core_periphery_find(python3-dev Python 3.9 COMPONENTS Interpreter Development.Module)
    find_path(PYBIND11_INCLUDE_DIR pybind11/pybind11.h)
    if(NOT PYBIND11_INCLUDE_DIR)
        list(APPEND missing_packages pybind11-dev)
    endif()
endif()

if(CORE_PERIPHERY_BUILD_COMMAND)
    core_periphery_find(libboost-program-options-dev Boost 1.74 COMPONENTS program_options)
elseif(CORE_PERIPHERY_BUILD_PYTHON)
    # The Python package is of use without the command, and has it if it can.
    find_package(Boost 1.74 QUIET COMPONENTS program_options)
endif()

if(missing_packages)
    list(JOIN missing_packages " " missing_packages)
    message(FATAL_ERROR "core-periphery needs system packages that are missing or "
        "too old. On Debian and Ubuntu, this installs them:\n"
        "  sudo apt install ${missing_packages}\n")
endif()
