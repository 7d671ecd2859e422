file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h commands/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(ecophase_commands STATIC ${sources})
target_link_libraries(ecophase_commands PUBLIC ecophase_files)
target_compile_definitions(ecophase_commands PUBLIC ECOPHASE_VERSION="${PROJECT_VERSION}")
set_target_properties(ecophase_commands PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

file(GLOB sources CONFIGURE_DEPENDS window/*.cpp window/*.h)
add_executable(ecophase-window ${sources})
target_link_libraries(ecophase-window PRIVATE ecophase_commands ecophase_ui)

add_executable(ecophase main.cpp)
add_dependencies(ecophase ecophase-window)
target_link_libraries(ecophase PRIVATE ecophase_commands)
file(RELATIVE_PATH to_window_program ${CMAKE_INSTALL_FULL_BINDIR}
     ${CMAKE_INSTALL_PREFIX}/${window_program_folder})
if(APPLE)
    set(to_window_program Ecophase.app/Contents/MacOS)
endif()
target_compile_definitions(ecophase PRIVATE ECOPHASE_INSTALLED_PROGRAMS="${to_window_program}"
    ECOPHASE_WINDOW_PROGRAM="$<TARGET_FILE_NAME:ecophase-window>")
set_target_properties(ecophase ecophase-window PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
