# What `cmake --install` installs, as two components: "program", and "engine" for other programs to link.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

function(covsteiner_install_program)
    set(desktop "${PROJECT_SOURCE_DIR}/resources/desktop")
    set(data "${CMAKE_INSTALL_DATADIR}")
    install(TARGETS covsteiner COMPONENT program)
    if(TARGET covsteiner_desktop)
        install(TARGETS covsteiner_desktop COMPONENT program BUNDLE DESTINATION . COMPONENT program)
    endif()
    install(DIRECTORY docs/ DESTINATION "${CMAKE_INSTALL_DOCDIR}" COMPONENT program)
    install(DIRECTORY resources/lessons DESTINATION "${data}/covsteiner" COMPONENT program)
    install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME copyright COMPONENT program)
    if(NOT UNIX)
        return()
    endif()

    set(manual "${PROJECT_BINARY_DIR}/covsteiner.1")
    configure_file("${desktop}/covsteiner.1.in" "${manual}" @ONLY)
    file(ARCHIVE_CREATE OUTPUT "${manual}.gz" PATHS "${manual}" FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
    install(FILES "${manual}.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" COMPONENT program)
    install(FILES "${desktop}/completion.bash" DESTINATION "${data}/bash-completion/completions"
            RENAME covsteiner COMPONENT program)
    if(APPLE)
        return()
    endif()

    install(FILES "${desktop}/covsteiner.desktop" DESTINATION "${data}/applications" COMPONENT program)
    install(FILES "${desktop}/covsteiner.xml" DESTINATION "${data}/mime/packages" COMPONENT program)
    install(FILES "${desktop}/covsteiner.svg" DESTINATION "${data}/icons/hicolor/scalable/apps" COMPONENT program)
    install(FILES "${desktop}/covsteiner.png" DESTINATION "${data}/icons/hicolor/128x128/apps" COMPONENT program)
endfunction()

# find_package(covsteiner) then gives covsteiner::engine, which stands for all of the engine's modules.
function(covsteiner_install_engine)
    get_directory_property(targets DIRECTORY engine BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        string(REPLACE covsteiner_ "" name ${target})
        set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
    endforeach()
    set(include "${CMAKE_INSTALL_INCLUDEDIR}/covsteiner")
    set(package "${CMAKE_INSTALL_LIBDIR}/cmake/covsteiner")
    install(TARGETS ${targets} EXPORT covsteinerTargets COMPONENT engine INCLUDES DESTINATION "${include}")
    install(DIRECTORY engine DESTINATION "${include}" COMPONENT engine
            FILES_MATCHING PATTERN *.h PATTERN detail EXCLUDE)
    install(EXPORT covsteinerTargets NAMESPACE covsteiner:: DESTINATION "${package}" COMPONENT engine)
    write_basic_package_version_file(covsteinerConfigVersion.cmake COMPATIBILITY SameMajorVersion)
    install(FILES .cmake/covsteinerConfig.cmake .cmake/FindGLPK.cmake
                  "${PROJECT_BINARY_DIR}/covsteinerConfigVersion.cmake" DESTINATION "${package}" COMPONENT engine)
    install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/libcovsteiner-dev" RENAME copyright
            COMPONENT engine)
endfunction()

covsteiner_install_program()
covsteiner_install_engine()
