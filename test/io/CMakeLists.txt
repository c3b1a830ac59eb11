if(NOT TARGET core_periphery_io)
    return()
endif()
find_package(Boost 1.74 REQUIRED COMPONENTS iostreams)
find_package(Iconv REQUIRED)
find_package(LibArchive REQUIRED)
core_periphery_add_suite(io DATA STANDARD 17
    LIBRARIES CorePeriphery::io Boost::iostreams Iconv::Iconv LibArchive::LibArchive)
