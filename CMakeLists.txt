cmake_minimum_required(VERSION 3.22)
project(Ecophase VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Phase-plane explorer for teaching predator-prey dynamics")

option(ECOPHASE_WERROR "Treat compiler warnings as errors" OFF)
option(CMAKE_UNITY_BUILD "Compile each folder as one unit" ON)
option(ECOPHASE_TESTS "Build the tests" ON)
option(ECOPHASE_PRECOMPILE "Precompile the commonest library headers, for a build without unity" OFF)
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
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(GIF 5 REQUIRED)
find_path(AGG_INCLUDE_DIR agg_basics.h PATH_SUFFIXES agg2 agg REQUIRED)
find_library(AGG_LIBRARY NAMES agg_pic agg REQUIRED)

if(MSVC)
    add_compile_options(/W3 /utf-8 /permissive-)
    add_compile_definitions(NOMINMAX)
else()
    # Without contraction every processor computes the same bits. Neither errno nor floating-point
    # traps are used, and saying so lets roots and comparisons run in vector lanes.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                        -ffp-contract=off -fno-math-errno -fno-trapping-math)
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
add_subdirectory(app)
add_subdirectory(packaging)
if(ECOPHASE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

# Without unity, reading the libraries' headers again for each file would take most of the time.
if(NOT CMAKE_UNITY_BUILD)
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

if(ECOPHASE_PRECOMPILE)
    set(common <algorithm> <complex> <functional> <map> <memory> <mutex> <optional> <set> <span>
        <stop_token> <string> <unordered_map> <vector>)
    foreach(target ecophase_core ecophase_plots)
        target_precompile_headers(${target} PRIVATE ${common})
    endforeach()
    target_precompile_headers(ecophase_commands PRIVATE ${common} <QObject>)
    target_precompile_headers(ecophase_ui PRIVATE ${common} <QWidget>)
endif()
