# What cmake --install puts in place.

include(CMakePackageConfigHelpers)
set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/CorePeriphery)

install(DIRECTORY boost DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/core-periphery
    RENAME copyright)
install(TARGETS core_periphery EXPORT header_targets)
install(EXPORT header_targets NAMESPACE CorePeriphery:: DESTINATION ${config_dir})

# The compiled libraries have an export of their own, so that the headers can be
# found where the readers' dependencies cannot.
if(TARGET core_periphery_io)
    foreach(library io analysis report)
        install(DIRECTORY libs/${library}/include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
        install(TARGETS core_periphery_${library} EXPORT io_targets)
    endforeach()
    get_target_property(io_links core_periphery_io LINK_LIBRARIES)
    install(EXPORT io_targets NAMESPACE CorePeriphery:: DESTINATION ${config_dir})
endif()
if(TARGET core_periphery_command)
    install(TARGETS core_periphery_command)
endif()
if(TARGET core_periphery_mpi)
    install(TARGETS core_periphery_mpi)
endif()

configure_package_config_file(cmake/CorePeripheryConfig.cmake.in
    CorePeripheryConfig.cmake INSTALL_DESTINATION ${config_dir})
# A later release runs every program written for an earlier one.
write_basic_package_version_file(CorePeripheryConfigVersion.cmake
    COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/CorePeripheryConfig.cmake
    ${PROJECT_BINARY_DIR}/CorePeripheryConfigVersion.cmake DESTINATION ${config_dir})

if(top_level)
    include(cmake/debian.cmake)
endif()
