// Union-find over 0 to count - 1.
#pragma once

#include <numeric>
#include <vector>

namespace covsteiner {

class DisjointSets {
public:
    explicit DisjointSets(int count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

    int find(int item) {
        while (parent_[item] != item) {
            parent_[item] = parent_[parent_[item]];
            item = parent_[item];
        }
        return item;
    }

    /// Returns false if the two were in one set already.
    bool join(int a, int b) {
        a = find(a);
        b = find(b);
        parent_[a] = b;
        return a != b;
    }

private:
    std::vector<int> parent_;
};

} // namespace covsteiner
