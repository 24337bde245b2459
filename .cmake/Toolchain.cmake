# How everything is compiled: the standard, warnings, sanitizers, and tools that shorten a build.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

# Boost 1.74 would use std::unary_function, which libc++ has dropped.
add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE=)

if(MSVC)
    add_compile_options(/W3 /utf-8 /bigobj $<$<BOOL:${COVSTEINER_WERROR}>:/WX>)
    return()
endif()

# Designated initializers leave fields at their defaults on purpose. Fused multiply-adds would make a
# seed give different runs on different processors.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -Wno-sign-compare
                    -ffp-contract=off $<$<BOOL:${COVSTEINER_WERROR}>:-Werror>)
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_compile_options(-Wa,-mbig-obj)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(COVSTEINER_SANITIZE)
    add_compile_options(-fsanitize=${COVSTEINER_SANITIZE} -fno-sanitize-recover=all -g1
                        -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${COVSTEINER_SANITIZE})
endif()

# Most of a file's build goes into the headers and templates that its neighbours use too, so the files of a
# library are compiled in batches. File-local names must therefore be distinct within a library.
option(CMAKE_UNITY_BUILD "Compile the files of a library in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 26)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_compile_options(--param=ggc-min-heapsize=600000) # GCC collects no garbage below so many kB.
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Relative paths let two checkouts share one cache, the depend mode saves preprocessing twice, and the rest
    # lets it hold precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}"
        CCACHE_DEPEND=1 CCACHE_INODECACHE=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime "${CCACHE}")
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold COVSTEINER_HAVE_MOLD)
if(COVSTEINER_HAVE_MOLD AND NOT COVSTEINER_SANITIZE)
    add_link_options(-fuse-ld=mold)
endif()
