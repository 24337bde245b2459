# Each test folder is one program, and each *_test.cpp in it is one CTest test.
find_package(Qt6 REQUIRED COMPONENTS Test)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(covsteiner_test_support STATIC ${support})
target_link_libraries(covsteiner_test_support PUBLIC covsteiner_io Qt6::Test Qt6::Widgets)
target_compile_definitions(covsteiner_test_support PRIVATE
    COVSTEINER_SOURCE_DIR="${PROJECT_SOURCE_DIR}" COVSTEINER_BINARY_DIR="${PROJECT_BINARY_DIR}")

# covsteiner_tests(FOLDER libraries...). CTest lists a test as skipped if part of it was and none failed.
function(covsteiner_tests folder)
    file(GLOB files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    get_filename_component(name ${folder} NAME)
    add_executable(${name}_tests ${files})
    target_link_libraries(${name}_tests PRIVATE covsteiner_test_support ${ARGN})
    covsteiner_qt_code(${name}_tests)
    list(FILTER files INCLUDE REGEX "_test\\.cpp$")
    foreach(file IN LISTS files)
        get_filename_component(suite "${file}" NAME_WE)
        add_test(NAME ${name}/${suite} COMMAND ${name}_tests ${suite})
        set_tests_properties(${name}/${suite} PROPERTIES TIMEOUT 600
                             SKIP_REGULAR_EXPRESSION " 0 failed, [1-9][0-9]* skipped")
    endforeach()
endfunction()

foreach(module model tree moats lp rounding solvers lab io)
    covsteiner_tests(engine/${module} covsteiner_${module})
endforeach()
foreach(module base canvas document editor story charts study export window)
    covsteiner_tests(ui/${module} covsteiner_${module} covsteiner_lab)
endforeach()
covsteiner_tests(app covsteiner_lab)
covsteiner_tests(package)
set_property(SOURCE package/install_test.cpp PROPERTY COMPILE_DEFINITIONS
    COVSTEINER_GENERATOR="${CMAKE_GENERATOR}" COVSTEINER_COMPILER="${CMAKE_CXX_COMPILER}"
    COVSTEINER_SANITIZE="${COVSTEINER_SANITIZE}")
# These write CMake's lists of installed files, in the build folder.
set_tests_properties(package/install_test package/deb_test package/portable_test
                     PROPERTIES RESOURCE_LOCK install_manifest)
foreach(runs_the_program app_tests document_tests export_tests package_tests window_tests)
    add_dependencies(${runs_the_program} covsteiner)
endforeach()

# Each file in benchmarks/ is a program of its own, built on request: `ninja benchmarks`.
add_custom_target(benchmarks)
file(GLOB benchmarks CONFIGURE_DEPENDS benchmarks/*.cpp)
foreach(file IN LISTS benchmarks)
    get_filename_component(name "${file}" NAME_WE)
    add_executable(${name} EXCLUDE_FROM_ALL "${file}")
    target_link_libraries(${name} PRIVATE covsteiner_lab covsteiner_io Qt6::Core)
    if(name MATCHES "^window")
        target_link_libraries(${name} PRIVATE covsteiner_window)
    endif()
    add_dependencies(benchmarks ${name})
endforeach()
