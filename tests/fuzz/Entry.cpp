#include "core/base/Errors.h"
#include "tests/fuzz/Target.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        readInput({data, data + size});
    } catch (const ecophase::InputError&) {
        return 0;
    }
    return 0;
}
