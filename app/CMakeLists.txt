set(common ${CMAKE_CURRENT_SOURCE_DIR}/Invocation.cpp ${CMAKE_CURRENT_SOURCE_DIR}/Output.cpp)
add_library(ecophase_invocation STATIC ${common})
target_link_libraries(ecophase_invocation PUBLIC ecophase_core)
target_compile_definitions(ecophase_invocation PUBLIC ECOPHASE_VERSION="${PROJECT_VERSION}")
unite_by_folder(ecophase_invocation ${common})

file(GLOB sources CONFIGURE_DEPENDS graphics/*.cpp graphics/*.h)
add_library(ecophase_graphics MODULE ${sources})
set_target_properties(ecophase_graphics PROPERTIES PREFIX ""
    OUTPUT_NAME ecophase-graphics-${PROJECT_VERSION} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(ecophase_graphics PRIVATE ecophase_invocation ecophase_ui)
unite_by_folder(ecophase_graphics ${sources})

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
list(REMOVE_ITEM sources ${common})
add_executable(ecophase ${sources})
add_dependencies(ecophase ecophase_graphics)
set_target_properties(ecophase PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(ecophase PRIVATE ecophase_invocation)
file(RELATIVE_PATH to_modules ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_PREFIX}/${module_folder})
target_compile_definitions(ecophase PRIVATE ECOPHASE_INSTALLED_MODULES="${to_modules}"
    ECOPHASE_GRAPHICS_MODULE="$<TARGET_FILE_NAME:ecophase_graphics>")
unite_by_folder(ecophase ${sources})

if(UNIX AND NOT APPLE)
    # Calls within the module stay direct, and a missing symbol fails the build, not the window.
    target_link_options(ecophase_graphics PRIVATE LINKER:--exclude-libs,ALL)
    if(NOT ECOPHASE_SANITIZE)
        target_link_options(ecophase_graphics PRIVATE LINKER:--no-undefined)
    endif()
    # Qt loads the module, and only the older kind of search path holds for a program's libraries.
    # Not BUILD_RPATH: CMake pads that with empty entries, which mean the current folder.
    target_link_options(ecophase PRIVATE LINKER:--disable-new-dtags
                        -Xlinker -rpath=${PROJECT_BINARY_DIR})
endif()
