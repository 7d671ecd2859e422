install(TARGETS ecophase RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(TARGETS ecophase-window RUNTIME DESTINATION ${window_program_folder})
install(FILES ${player_page} DESTINATION share/ecophase OPTIONAL)

set(id org.ecophase.Ecophase)
set(share ${CMAKE_INSTALL_DATADIR})
set(doc ${share}/doc/ecophase)
install(FILES ${id}.desktop DESTINATION ${share}/applications)
install(FILES ${id}.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ${id}.xml DESTINATION ${share}/mime/packages)
install(FILES ../resources/ecophase.svg DESTINATION ${share}/icons/hicolor/scalable/apps RENAME ${id}.svg)
install(FILES ecophase.bash DESTINATION ${share}/bash-completion/completions RENAME ecophase)
install(FILES copyright ../README.md DESTINATION ${doc})
install(DIRECTORY ../docs DESTINATION ${doc})

# Debian wants a changelog, and both it and the manual page compressed.
set(maintainer "The Ecophase developers <maintainers@ecophase.example>")
file(CONFIGURE OUTPUT changelog CONTENT "ecophase (${PROJECT_VERSION}) unstable; urgency=medium

  * Release ${PROJECT_VERSION}.

 -- ${maintainer}  Mon, 21 Dec 2026 12:00:00 +0000
")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ecophase.1)
foreach(source ${CMAKE_CURRENT_SOURCE_DIR}/ecophase.1 ${CMAKE_CURRENT_BINARY_DIR}/changelog)
    get_filename_component(name ${source} NAME)
    execute_process(COMMAND gzip -9nc ${source} OUTPUT_FILE ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz
                    COMMAND_ERROR_IS_FATAL ANY)
endforeach()
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ecophase.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${doc})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT ${maintainer})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "phase-plane explorer for teaching predator-prey dynamics")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Move a slider and the phase portrait follows at once. Ecophase runs any model
that is typed, with regions, modes and delays; finds equilibria, cycles, basins
and bifurcations unaided; and exports figures as PNG, SVG and PDF, and lessons
as web pages.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ
    GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, so no linker knows of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n")
string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", fonts-liberation2 | fonts-liberation, fonts-dejavu-core, fonts-wqy-microhei")
