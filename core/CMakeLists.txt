# Odeint's Rosenbrock stepper needs uBLAS, which in Boost 1.74 is not valid C++20.
add_library(ecophase_implicit OBJECT orbit/Rosenbrock.cpp)
set_target_properties(ecophase_implicit PROPERTIES CXX_STANDARD 17)
target_include_directories(ecophase_implicit PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(ecophase_implicit PRIVATE Boost::boost)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/Rosenbrock\\.cpp$")
add_library(ecophase_core STATIC ${sources} $<TARGET_OBJECTS:ecophase_implicit>)
set_target_properties(ecophase_core PROPERTIES AUTOMOC ON AUTORCC ON)
target_include_directories(ecophase_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(ecophase_core
    PUBLIC Qt6::Core Threads::Threads
    PRIVATE Boost::boost Eigen3::Eigen tomlplusplus::tomlplusplus)
target_precompile_headers(ecophase_core PRIVATE
    <algorithm> <cmath> <complex> <functional> <map> <memory> <mutex> <optional> <set> <span>
    <stop_token> <string> <unordered_map> <vector>)
if(NOT MSVC)
    set_source_files_properties(expression/Lanes.cpp orbit/DormandPrince.cpp orbit/LaneStepper.cpp
        PROPERTIES
        COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> SKIP_PRECOMPILE_HEADERS ON
        SKIP_UNITY_BUILD_INCLUSION ON)
endif()
