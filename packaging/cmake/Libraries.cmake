# Finds the libraries, under the names that different systems give them.

include(CheckCXXSourceCompiles)

# Only its headers are used, so the host's serve any target.
find_path(AGG_INCLUDE_DIR agg_basics.h PATHS /usr/include /usr/local/include PATH_SUFFIXES agg2 agg
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)

option(ECOPHASE_HOST_HEADERS "Take Boost, Eigen and toml++ as the host's headers alone" ${CMAKE_CROSSCOMPILING})
if(ECOPHASE_HOST_HEADERS)
    # So they serve any target and standard library. Links keep the host's C library out of sight.
    set(borrowed ${PROJECT_BINARY_DIR}/borrowed)
    file(MAKE_DIRECTORY ${borrowed})
    foreach(header boost/version.hpp Eigen/Core unsupported/Eigen/LevenbergMarquardt toml++/toml.h)
        string(REGEX MATCH "^[^/]+" folder ${header})
        find_path(${folder}_PARENT ${header} PATHS /usr/include /usr/local/include
                  PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH REQUIRED)
        file(CREATE_LINK ${${folder}_PARENT}/${folder} ${borrowed}/${folder} SYMBOLIC)
    endforeach()
    foreach(target Boost::boost Eigen3::Eigen tomlplusplus::tomlplusplus)
        add_library(${target} INTERFACE IMPORTED)
        target_include_directories(${target} INTERFACE ${borrowed})
    endforeach()
else()
    # Eigen's own version check takes 5 to be incompatible with 3.4.
    find_package(Eigen3 REQUIRED NO_MODULE)
    if(Eigen3_VERSION VERSION_LESS 3.4)
        message(FATAL_ERROR "Eigen 3.4 or later is needed, but ${Eigen3_VERSION} was found.")
    endif()
    find_package(Boost 1.74 REQUIRED NO_MODULE)
    find_package(tomlplusplus REQUIRED)
endif()
if(NOT EMSCRIPTEN)
    find_package(Threads REQUIRED)
    link_libraries(Threads::Threads)
endif()

# libc++ before version 20, as Apple and Emscripten ship it, has stop_token only on request.
check_cxx_source_compiles("#include <stop_token>\nint main() { return std::stop_token().stop_requested(); }"
                          HAS_STOP_TOKEN)
if(NOT HAS_STOP_TOKEN)
    add_compile_options(-fexperimental-library)
endif()

if(NOT ECOPHASE_DESKTOP)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets PrintSupport)
find_package(ZLIB REQUIRED)
find_package(GIF 5 REQUIRED)

set(ECOPHASE_QCUSTOMPLOT_SOURCE "" CACHE PATH "A folder with qcustomplot.cpp, where no package has it")
if(ECOPHASE_QCUSTOMPLOT_SOURCE)
    add_library(qcustomplot STATIC ${ECOPHASE_QCUSTOMPLOT_SOURCE}/qcustomplot.cpp
                                   ${ECOPHASE_QCUSTOMPLOT_SOURCE}/qcustomplot.h)
    set_target_properties(qcustomplot PROPERTIES AUTOMOC ON UNITY_BUILD OFF)
    target_compile_options(qcustomplot PRIVATE -w)
    target_include_directories(qcustomplot SYSTEM PUBLIC ${ECOPHASE_QCUSTOMPLOT_SOURCE})
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
else()
    find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h PATH_SUFFIXES qcustomplot-qt6 qcustomplot REQUIRED)
    find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot2 qcustomplot REQUIRED)
    add_library(qcustomplot INTERFACE)
    target_include_directories(qcustomplot SYSTEM INTERFACE ${QCUSTOMPLOT_INCLUDE_DIR})
    target_compile_definitions(qcustomplot INTERFACE QCUSTOMPLOT_USE_LIBRARY)
    target_link_libraries(qcustomplot INTERFACE ${QCUSTOMPLOT_LIBRARY} Qt6::PrintSupport)
endif()
