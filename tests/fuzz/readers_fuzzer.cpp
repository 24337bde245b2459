// libFuzzer's entry to the readers: `--format=.dot` chooses one. Any input must be refused with BadInput,
// or give a sound instance that survives being written and read again.
#include "engine/io/files.h"

#include <cstdio>
#include <cstdlib>

using namespace covsteiner;

namespace {
Format fuzzedFormat = Format::Csteiner;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    Instance instance;
    try {
        instance = parseInstance({data, size}, fuzzedFormat, "input").instance;
    } catch (const BadInput&) {
        return 0;
    }
    if (parseInstance(formatInstance(instance, fuzzedFormat).bytes, fuzzedFormat, "x").instance != instance)
        std::abort();
    return 0;
}
