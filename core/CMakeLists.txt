# Odeint's Rosenbrock stepper needs uBLAS, which in Boost 1.74 is not valid C++20.
add_library(ecophase_implicit OBJECT orbit/steppers/Rosenbrock.cpp)
set_target_properties(ecophase_implicit PROPERTIES CXX_STANDARD 17 UNITY_BUILD OFF)
target_include_directories(ecophase_implicit PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(ecophase_implicit PRIVATE Boost::boost)
target_compile_definitions(ecophase_implicit PRIVATE _LIBCPP_DISABLE_DEPRECATION_WARNINGS)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/Rosenbrock\\.cpp$")
add_library(ecophase_core STATIC ${sources} $<TARGET_OBJECTS:ecophase_implicit>)
target_include_directories(ecophase_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(ecophase_core
    PRIVATE Boost::boost Eigen3::Eigen tomlplusplus::tomlplusplus)
file(GLOB presets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/*.toml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${presets})
set(entries "")
foreach(preset IN LISTS presets)
    get_filename_component(name ${preset} NAME_WE)
    file(READ ${preset} bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" escaped ${bytes})
    string(APPEND entries "{\"${name}\", \"${escaped}\"},\n")
endforeach()
file(CONFIGURE OUTPUT PresetTexts.inc CONTENT "${entries}" @ONLY)
target_include_directories(ecophase_core PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
if(NOT MSVC)
    set_source_files_properties(expression/Lanes.cpp orbit/steppers/LaneStepper.cpp
        analysis/maps/SweptOrbits.cpp PROPERTIES
        COMPILE_OPTIONS "$<$<CONFIG:Release>:-O3;-funroll-loops>" SKIP_UNITY_BUILD_INCLUSION ON)
    # Rates are stored one by one, and loading them as a vector would stall on every stage.
    set_source_files_properties(orbit/steppers/DormandPrince.cpp PROPERTIES
        COMPILE_OPTIONS "$<$<CONFIG:Release>:-O3;-fno-tree-vectorize>" SKIP_UNITY_BUILD_INCLUSION ON)
endif()
unite_by_folder(ecophase_core ${sources})
set_source_files_properties(numerics/Linear.cpp numerics/LeastSquares.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON)
