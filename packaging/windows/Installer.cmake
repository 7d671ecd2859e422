enable_language(RC)
configure_file(windows/ecophase.rc.in ecophase.rc @ONLY)
foreach(program ecophase ecophase-window)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/ecophase.rc)
    add_dependencies(${program} icons)
    if(MSVC)
        target_link_options(${program} PRIVATE /MANIFEST:NO)
    endif()
endforeach()
set_target_properties(ecophase-window PROPERTIES WIN32_EXECUTABLE ON)

install(TARGETS ecophase ecophase-window RUNTIME_DEPENDENCIES
        DIRECTORIES $<TARGET_FILE_DIR:Qt6::Core>
        PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32"
        RUNTIME DESTINATION bin)
install(FILES ${player_page} DESTINATION bin OPTIONAL)
qt_generate_deploy_app_script(TARGET ecophase-window OUTPUT_SCRIPT deploy)
install(SCRIPT ${deploy})

set(CPACK_GENERATOR ZIP NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Ecophase)
set(CPACK_PACKAGE_EXECUTABLES ecophase-window Ecophase)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_MUI_ICON ${icon_folder}/ecophase.ico)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
WriteRegStr SHCTX 'Software\Classes\.ecophase' '' 'Ecophase.Document'
WriteRegStr SHCTX 'Software\Classes\Ecophase.Document\shell\open\command' '' '"$INSTDIR\bin\ecophase-window.exe" "%1"']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
DeleteRegKey SHCTX 'Software\Classes\.ecophase'
DeleteRegKey SHCTX 'Software\Classes\Ecophase.Document']])
set(CPACK_VERBATIM_VARIABLES ON)
