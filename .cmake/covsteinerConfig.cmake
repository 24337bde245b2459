# Read by find_package(covsteiner). Defines the target covsteiner::engine.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(Qt6 6.4 COMPONENTS Core)

list(PREPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}")
find_dependency(GLPK)
list(POP_FRONT CMAKE_MODULE_PATH)

include("${CMAKE_CURRENT_LIST_DIR}/covsteinerTargets.cmake")
