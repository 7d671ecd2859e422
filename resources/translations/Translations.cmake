# Compiles each catalogue, and puts both of its forms into ecophase_files.
find_program(LRELEASE_PROGRAM NAMES lrelease lrelease-qt6 lrelease6 REQUIRED
    HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_LIBEXECS})
file(GLOB catalogues CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/ecophase_*.ts)
set(translations "")
foreach(catalogue IN LISTS catalogues)
    get_filename_component(name ${catalogue} NAME_WE)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${catalogue} VERBATIM
        COMMAND ${LRELEASE_PROGRAM} -silent -nounfinished ${catalogue} -qm ${compiled})
    set_source_files_properties(${catalogue} PROPERTIES QT_RESOURCE_ALIAS ${name}.ts)
    set_source_files_properties(${compiled} PROPERTIES QT_RESOURCE_ALIAS ${name}.qm)
    list(APPEND translations ${catalogue} ${compiled})
endforeach()
# By default only what shrinks by 70% is compressed.
qt_add_resources(ecophase_files translations PREFIX /translations FILES ${translations}
    OPTIONS --threshold 10)
