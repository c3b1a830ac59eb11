# The .deb that CPack makes.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME core-periphery)
set(CPACK_PACKAGE_CONTACT "The core-periphery authors")
set(CPACK_PACKAGE_DESCRIPTION "Headers that extend the Boost Graph Library, a library that reads
network files, and the command core-periphery.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
# What the command loads is found from the binary. These serve programs that
# use the headers and the readers' static library.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libboost-dev (>= 1.74), libexpat1-dev, libarchive-dev, zlib1g-dev, libbz2-dev, liblzma-dev, libisal-dev, libzstd-dev")
include(CPack)
