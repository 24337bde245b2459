# Each folder of engine/ and ui/ is one static library, which names the folders that it may use.

# covsteiner_module(FOLDER [USES folders...] [PUBLIC libraries...] [PRIVATE libraries...])
function(covsteiner_module folder)
    cmake_parse_arguments(ARG "" "" "USES;PUBLIC;PRIVATE" ${ARGN})
    set(target covsteiner_${folder})
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(${target} STATIC ${files})
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    list(TRANSFORM ARG_USES PREPEND covsteiner_ OUTPUT_VARIABLE used)
    target_link_libraries(${target} PUBLIC ${used} ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})

    set(allowed ${folder})
    foreach(other IN LISTS used)
        get_target_property(inherited ${other} COVSTEINER_MAY_USE)
        list(APPEND allowed ${inherited})
    endforeach()
    list(REMOVE_DUPLICATES allowed)
    set_target_properties(${target} PROPERTIES COVSTEINER_MAY_USE "${allowed}")
    covsteiner_check_includes("${allowed}" ${files})
endfunction()

# Stops the configuration when a file includes a folder that its library does not link.
function(covsteiner_check_includes allowed)
    foreach(file IN LISTS ARGN)
        file(STRINGS "${file}" lines REGEX "^#include \"(engine|ui)/")
        foreach(line IN LISTS lines)
            string(REGEX MATCH "\"(engine|ui)/([a-z_]+)/" found "${line}")
            if(NOT CMAKE_MATCH_2 IN_LIST allowed)
                message(SEND_ERROR "${file}: ${line} runs against the direction of the modules")
            endif()
        endforeach()
    endforeach()
endfunction()

# Code that mostly calls Qt gains nothing from -O2, and parsing Qt's headers is most of its build.
function(covsteiner_qt_code target)
    if(NOT TARGET covsteiner_qt_headers)
        file(CONFIGURE OUTPUT qt_headers.cpp CONTENT "")
        add_library(covsteiner_qt_headers OBJECT "${CMAKE_CURRENT_BINARY_DIR}/qt_headers.cpp")
        target_precompile_headers(covsteiner_qt_headers PRIVATE
            <QAbstractItemView> <QApplication> <QBoxLayout> <QDialog> <QLabel> <QMouseEvent> <QPainter>
            <QPainterPath> <QPushButton> <algorithm> <functional> <map> <memory> <optional> <span>)
        covsteiner_qt_flags(covsteiner_qt_headers)
    endif()
    covsteiner_qt_flags(${target})
    target_precompile_headers(${target} REUSE_FROM covsteiner_qt_headers)

    # Left alone, AUTOMOC does not run again when a glob finds a new file.
    get_target_property(files ${target} SOURCES)
    if(NOT files STREQUAL "${COVSTEINER_FILES_OF_${target}}")
        set(COVSTEINER_FILES_OF_${target} "${files}" CACHE INTERNAL "")
        file(REMOVE "${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp")
    endif()
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
endfunction()

function(covsteiner_qt_flags target)
    target_link_libraries(${target} PRIVATE Qt6::Widgets)
    if(NOT MSVC)
        # A precompiled header serves only the same flags, and programs would get -fPIE.
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1> $<$<NOT:$<PLATFORM_ID:Windows>>:-fPIC>)
    endif()
endfunction()
