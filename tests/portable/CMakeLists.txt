# These need no Qt, so they run with any compiler and under any emulator.

add_executable(portable_tests Main.cpp)
target_link_libraries(portable_tests PRIVATE ecophase_plots)
add_test(NAME portable COMMAND portable_tests)

add_executable(toolchain_tests Toolchain.cpp)
target_link_libraries(toolchain_tests PRIVATE ecophase_player)
add_test(NAME toolchain COMMAND toolchain_tests)

# On ARM, char has no sign.
if(NOT MSVC)
    add_executable(unsigned_char_tests UnsignedChar.cpp ../../core/document/TomlWriter.cpp)
    set_target_properties(unsigned_char_tests PROPERTIES UNITY_BUILD OFF)
    target_compile_options(unsigned_char_tests PRIVATE -funsigned-char)
    target_compile_definitions(unsigned_char_tests PRIVATE writeToml=writeTomlWithUnsignedChar)
    target_link_libraries(unsigned_char_tests PRIVATE ecophase_core)
    add_test(NAME unsigned_char COMMAND unsigned_char_tests)
endif()
