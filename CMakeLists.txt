cmake_minimum_required(VERSION 3.22)
project(Ecophase VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Phase-plane explorer for teaching predator-prey dynamics")

option(ECOPHASE_WERROR "Treat compiler warnings as errors" OFF)
option(CMAKE_UNITY_BUILD "Compile each folder as one unit" ON)
option(ECOPHASE_DESKTOP "Build the programs; without them Qt is not needed" ON)
option(ECOPHASE_TESTS "Build the tests" ON)
set(ECOPHASE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# -O3 builds much longer, and only a few inner loops gain from it; they ask for it themselves.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT EMSCRIPTEN)
    set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()

include(packaging/cmake/Libraries.cmake)

if(MSVC)
    add_compile_options(/W3 /utf-8 /permissive- /bigobj)
else()
    # Without contraction every processor computes the same bits. Neither errno nor floating-point
    # traps are used, and saying so lets roots and comparisons run in vector lanes.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                        -ffp-contract=off -fno-math-errno -fno-trapping-math)
endif()
if(WIN32)
    add_compile_definitions(NOMINMAX)
endif()
if(MINGW)
    add_compile_options(-Wa,-mbig-obj)
endif()
if(EMSCRIPTEN)
    add_compile_options(-fwasm-exceptions -msimd128)
    add_link_options(-fwasm-exceptions)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 raises these falsely inside its own "text" + std::string.
    add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-array-bounds)
endif()
if(ECOPHASE_WERROR)
    add_compile_options($<IF:$<CXX_COMPILER_ID:MSVC>,/WX,-Werror>)
endif()
if(ECOPHASE_SANITIZE)
    add_compile_options(-fsanitize=${ECOPHASE_SANITIZE} -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${ECOPHASE_SANITIZE})
endif()

include(GNUInstallDirs)
set(window_program_folder lib/ecophase)

# Compiles each folder of a target as one unit, if CMAKE_UNITY_BUILD is on. Qt's headers are then
# read once for a folder, which makes building and linting several times faster.
function(unite_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS ARGN)
        get_filename_component(folder ${source} DIRECTORY)
        get_filename_component(group ${folder} NAME)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app/player)
if(ECOPHASE_DESKTOP)
    add_subdirectory(app)
    add_subdirectory(packaging)
endif()
if(ECOPHASE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

# Without unity, reading the libraries' headers again for each file would take most of the time.
if(NOT CMAKE_UNITY_BUILD AND ECOPHASE_DESKTOP)
    set(standard <algorithm> <any> <array> <cmath> <complex> <functional> <map> <memory> <numeric>
                 <optional> <set> <span> <stop_token> <string> <vector>)
    foreach(target ecophase_core ecophase_plots)
        target_precompile_headers(${target} PRIVATE ${standard})
    endforeach()
    target_precompile_headers(ecophase_commands PRIVATE ${standard} <QCommandLineParser> <QJsonObject>)
    target_precompile_headers(ecophase_ui PRIVATE ${standard} <QApplication> <QPainter> <QWidget>)
    foreach(target analysis_tests document_tests orbit_tests ui_tests)
        if(TARGET ${target})
            target_precompile_headers(${target} PRIVATE ${standard} <QTest>)
        endif()
    endforeach()
endif()
