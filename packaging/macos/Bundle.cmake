set_target_properties(ecophase-window PROPERTIES MACOSX_BUNDLE ON OUTPUT_NAME Ecophase
    MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/Info.plist.in
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
add_dependencies(ecophase-window icons)

# The window's program runs every command too, so the bundle needs no other.
install(TARGETS ecophase-window BUNDLE DESTINATION .)
install(FILES ${icon_folder}/ecophase.icns DESTINATION Ecophase.app/Contents/Resources)
install(FILES ${player_page} DESTINATION Ecophase.app/Contents/Resources OPTIONAL)
qt_generate_deploy_app_script(TARGET ecophase-window OUTPUT_SCRIPT deploy)
install(SCRIPT ${deploy})

set(CPACK_GENERATOR DragNDrop)
