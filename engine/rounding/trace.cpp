#include "engine/rounding/trace.h"

namespace covsteiner {

std::vector<bool> boughtBefore(const Trace& trace, int index) {
    std::vector<bool> bought(trace.tree.size());
    bought[rootNode] = true;
    for (int t = 0; t < index; ++t)
        for (const NodeId n : trace.iterations[t].picked)
            bought[n] = true;
    return bought;
}

double paidBefore(const Trace& trace, int index) {
    double paid = 0;
    for (int t = 0; t < index; ++t)
        paid += trace.iterations[t].paid;
    return paid;
}

} // namespace covsteiner
