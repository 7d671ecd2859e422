add_subdirectory(portable)
if(NOT ECOPHASE_DESKTOP)
    return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)

# The time goes into the product's code, so optimizing the tests' own would only slow the build.
set(unoptimized $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)

# One program for each folder, since Qt Test is slow to compile and link many times over.
function(add_test_suite folder library)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${folder}_tests ${sources})
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(${folder}_tests PRIVATE test_support ${library})
    target_compile_options(${folder}_tests PRIVATE ${unoptimized})
    add_test(NAME ${folder} COMMAND ${folder}_tests)
    set_tests_properties(${folder} PROPERTIES TIMEOUT 3000
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_DISABLE_STACK_DUMP=1;QTEST_FUNCTION_TIMEOUT=1500000")
endfunction()

add_library(test_support OBJECT support/Main.cpp)
target_link_libraries(test_support PUBLIC ecophase_core Qt6::Test Qt6::Widgets)
target_compile_definitions(test_support PUBLIC ECOPHASE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_library(libcxx_bridge STATIC EXCLUDE_FROM_ALL support/LibcxxBridge.cpp)
target_link_libraries(libcxx_bridge PRIVATE Qt6::Core)
if(CMAKE_CXX_FLAGS MATCHES "-stdlib=libc" AND NOT APPLE)
    target_link_libraries(test_support PUBLIC libcxx_bridge)
    target_link_libraries(ecophase_files PUBLIC libcxx_bridge)
endif()

foreach(folder base expression model orbit analysis studies)
    add_test_suite(${folder} ecophase_core)
endforeach()
add_test_suite(lesson ecophase_plots)
add_test_suite(document ecophase_files)
add_test_suite(engine ecophase_ui)
add_test_suite(ui "ecophase_ui;ecophase_player")
add_test(NAME scaled_screen COMMAND ui_tests PaintingTest repaintingOnlyWhatChangedLeavesNoTrace)
set_tests_properties(scaled_screen PROPERTIES
    ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_SCALE_FACTOR=1.25")
add_test_suite(stress ecophase_ui)
add_test_suite(app ecophase_files)
target_compile_definitions(app_tests PRIVATE ECOPHASE_PROGRAM="$<TARGET_FILE:ecophase>"
    ECOPHASE_BUILD_DIR="${PROJECT_BINARY_DIR}" ECOPHASE_CMAKE="${CMAKE_COMMAND}")
add_dependencies(app_tests ecophase)

# Outside the test run; the target `extras` builds them, so that they keep compiling.
file(GLOB sources CONFIGURE_DEPENDS benchmarks/*.cpp)
add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
target_link_libraries(benchmarks PRIVATE ecophase_ui Qt6::Test Boost::boost)
target_compile_definitions(benchmarks PRIVATE ECOPHASE_PROGRAM="$<TARGET_FILE:ecophase>"
    ECOPHASE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(benchmarks ecophase)
add_executable(scene_results EXCLUDE_FROM_ALL page/SceneResults.cpp)
target_link_libraries(scene_results PRIVATE ecophase_player)
add_custom_target(extras DEPENDS benchmarks scene_results player protocol icons libcxx_bridge)

foreach(reader model document ode foreign table player)
    set(sources fuzz/Entry.cpp fuzz/${reader}.cpp)
    if(ECOPHASE_SANITIZE MATCHES fuzzer)
        add_executable(fuzz_${reader} EXCLUDE_FROM_ALL ${sources})
        target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz_${reader} OBJECT EXCLUDE_FROM_ALL ${sources})
    endif()
    target_link_libraries(fuzz_${reader} PRIVATE ecophase_files ecophase_player)
    add_dependencies(extras fuzz_${reader})
endforeach()
