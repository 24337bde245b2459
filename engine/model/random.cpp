#include "engine/model/random.h"

namespace covsteiner {
namespace {

/// SplitMix64's finalizer: neighbouring inputs give unrelated outputs.
std::uint64_t scramble(std::uint64_t value) {
    value += 0x9e3779b97f4a7c15;
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
    value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
    return value ^ (value >> 31);
}

std::uint64_t streamSeed(std::uint64_t seed, std::initializer_list<std::uint64_t> stream) {
    std::uint64_t state = scramble(seed);
    for (const std::uint64_t part : stream)
        state = scramble(state + scramble(part));
    return state;
}

} // namespace

Random::Random(std::uint64_t seed, std::initializer_list<std::uint64_t> stream)
    : generator_(streamSeed(seed, stream)) {}

int Random::below(int count) {
    // With 64 bits and a count below 2^31, the remainder's bias is under 2^-33.
    return static_cast<int>(bits() % static_cast<std::uint64_t>(count));
}

} // namespace covsteiner
