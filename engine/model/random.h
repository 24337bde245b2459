// Random numbers that are the same on every platform. The standard distributions are not, so
// everything is built on the generator's raw output.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>
#include <utility>
#include <vector>

namespace covsteiner {

class Random {
public:
    /// `stream` names one of many independent sequences that a seed gives, such as {root, iteration}.
    explicit Random(std::uint64_t seed, std::initializer_list<std::uint64_t> stream = {});

    std::uint64_t bits() { return generator_(); }

    /// Uniform in [0, 1).
    double uniform() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

    /// Uniform in 0 to count - 1.
    int below(int count);

    /// Uniform in low to high, both included.
    int between(int low, int high) { return low + below(high - low + 1); }

    template <typename T>
    void shuffle(std::vector<T>& items) {
        for (int i = static_cast<int>(items.size()) - 1; i > 0; --i)
            std::swap(items[i], items[below(i + 1)]);
    }

private:
    std::mt19937_64 generator_;
};

} // namespace covsteiner
