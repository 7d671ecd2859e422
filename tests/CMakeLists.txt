find_package(Qt6 REQUIRED COMPONENTS Test)

# One program for each folder, since Qt Test is slow to compile and link many times over.
function(add_test_suite folder library)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${folder}_tests ${sources})
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(${folder}_tests PRIVATE test_support ${library})
    add_test(NAME ${folder} COMMAND ${folder}_tests)
    set_tests_properties(${folder} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 1200)
endfunction()

add_library(test_support OBJECT support/Main.cpp)
target_link_libraries(test_support PUBLIC ecophase_core Qt6::Test Qt6::Widgets)
target_compile_definitions(test_support PUBLIC ECOPHASE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

foreach(folder expression model orbit analysis document engine)
    add_test_suite(${folder} ecophase_core)
endforeach()
add_test_suite(ui "ecophase_ui;Qt6::Svg")
add_test_suite(stress ecophase_ui)
add_test_suite(app ecophase_core)
target_compile_definitions(app_tests PRIVATE ECOPHASE_PROGRAM="$<TARGET_FILE:ecophase>")
add_dependencies(app_tests ecophase)
