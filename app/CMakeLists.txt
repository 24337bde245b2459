file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(covsteiner_app OBJECT ${sources})
target_link_libraries(covsteiner_app PUBLIC covsteiner_window)
target_compile_definitions(covsteiner_app PRIVATE COVSTEINER_VERSION="${PROJECT_VERSION}")
covsteiner_qt_code(covsteiner_app)
set_source_files_properties(system.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # For the macros of windows.h.
covsteiner_programs(covsteiner covsteiner_app)
