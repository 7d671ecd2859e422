set(player_page ${PROJECT_BINARY_DIR}/player.html)
set(icon_folder ${CMAKE_CURRENT_BINARY_DIR})
set(CPACK_PACKAGE_NAME ecophase)

add_executable(make_icons EXCLUDE_FROM_ALL icons/MakeIcons.cpp ../ui/widgets/LineArt.cpp)
target_include_directories(make_icons PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(make_icons PRIVATE Qt6::Gui)
add_custom_command(OUTPUT ecophase.ico ecophase.icns DEPENDS ../resources/ecophase.svg
    COMMAND make_icons ${PROJECT_SOURCE_DIR}/resources/ecophase.svg ecophase.ico ecophase.icns)
add_custom_target(icons DEPENDS ecophase.ico ecophase.icns)

if(WIN32)
    include(windows/Installer.cmake)
elseif(APPLE)
    include(macos/Bundle.cmake)
else()
    include(cmake/Linux.cmake)
endif()
include(CPack)
