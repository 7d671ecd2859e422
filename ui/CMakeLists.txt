# From a frame to the strokes and letters of a figure, from a gesture to an edit, and the lesson that
# holds them together, all without Qt.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS plots/*.cpp plots/*.h canvas/*.cpp canvas/*.h
     editing/*.cpp editing/*.h lesson/*.cpp lesson/*.h)
add_library(ecophase_plots STATIC ${sources})
target_link_libraries(ecophase_plots PUBLIC ecophase_core)
target_include_directories(ecophase_plots SYSTEM PRIVATE ${AGG_INCLUDE_DIR})
unite_by_folder(ecophase_plots ${sources})
if(NOT MSVC)
    set_source_files_properties(canvas/Coverage.cpp canvas/RasterCanvas.cpp PROPERTIES
        COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# What the web page runs, likewise.
file(GLOB sources CONFIGURE_DEPENDS player/*.cpp player/*.h)
add_library(ecophase_player STATIC ${sources})
target_link_libraries(ecophase_player PUBLIC ecophase_plots)
unite_by_folder(ecophase_player ${sources})

if(NOT ECOPHASE_DESKTOP)
    return()
endif()

# Files and encodings, without Qt's GUI libraries.
file(GLOB sources CONFIGURE_DEPENDS files/*.cpp files/*.h)
add_library(ecophase_files STATIC ${sources})
target_link_libraries(ecophase_files PUBLIC ecophase_plots Qt6::Core PRIVATE ZLIB::ZLIB)
unite_by_folder(ecophase_files ${sources})
include(${PROJECT_SOURCE_DIR}/resources/translations/Translations.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/ui/(plots|plots/[a-z]+|canvas|editing|lesson|player|files)/[^/]*$")
add_library(ecophase_ui STATIC ${sources})
set_target_properties(ecophase_ui PROPERTIES AUTOMOC ON)
target_link_libraries(ecophase_ui
    PUBLIC ecophase_files Qt6::Widgets
    PRIVATE qcustomplot GIF::GIF)
qt_add_resources(ecophase_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES
    ${PROJECT_SOURCE_DIR}/resources/ecophase.svg
    ${PROJECT_SOURCE_DIR}/resources/icons.svg
    ${PROJECT_SOURCE_DIR}/resources/site.html
    ${PROJECT_SOURCE_DIR}/docs/first-five-minutes.md
    ${PROJECT_SOURCE_DIR}/docs/shortcuts.md
    ${PROJECT_SOURCE_DIR}/docs/model-language.md)
unite_by_folder(ecophase_ui ${sources})
