if(EMSCRIPTEN)
    add_executable(player Exports.cpp)
    set_target_properties(player PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    # Above -O1 the link runs wasm-opt, and conda-forge's is too old for this Emscripten.
    target_link_options(player PRIVATE -O1 --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH
                        -sSTACK_SIZE=4MB -sASSERTIONS=0 -sALLOW_TABLE_GROWTH -Wl,--strip-all)
else()
    # Only so that it is checked with everything else.
    add_library(player OBJECT EXCLUDE_FROM_ALL Exports.cpp)
endif()
target_link_libraries(player PRIVATE ecophase_player)

add_executable(declarations EXCLUDE_FROM_ALL Declarations.cpp)
target_link_libraries(declarations PRIVATE ecophase_core)
if(EMSCRIPTEN)
    target_link_options(declarations PRIVATE -O1)
endif()
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/Protocol.d.ts DEPENDS declarations
    COMMAND declarations > ${PROJECT_BINARY_DIR}/Protocol.d.ts)
add_custom_target(protocol DEPENDS ${PROJECT_BINARY_DIR}/Protocol.d.ts)
