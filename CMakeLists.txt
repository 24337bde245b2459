cmake_minimum_required(VERSION 3.22)
project(covsteiner VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Teaches the Gupta-Srinivasan algorithm for the Covering Steiner problem")

option(COVSTEINER_TESTS "Build the tests and benchmarks" ON)
option(COVSTEINER_WERROR "Treat warnings as errors" OFF)
set(COVSTEINER_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/.cmake")
include(Toolchain)
include(Modules)
include(Programs)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(GLPK REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(engine)
add_subdirectory(ui)
add_subdirectory(resources)
add_subdirectory(app)
include(Install)
include(Package)

if(COVSTEINER_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
