#include "engine/rounding/classes.h"

#include "engine/model/numbers.h"

#include <algorithm>
#include <cmath>

namespace covsteiner {

double defaultLambda(const Instance& instance) {
    return std::max(provenLambda, 2 * std::log2(std::max(1, largestGroup(instance))));
}

FlowBands flowBands(const std::vector<NodeId>& leaves, const std::vector<double>& x, double lambda) {
    FlowBands flow;
    for (const NodeId leaf : leaves) {
        if (atLeast(x[leaf], threshold))
            flow.thick += x[leaf];
        else if (atLeast(x[leaf], 1 / lambda))
            flow.medium += x[leaf];
        else
            flow.thin += x[leaf];
    }
    return flow;
}

GroupClass classify(const FlowBands& flow, int residual, double lambda) {
    if (residual == 0)
        return GroupClass::Inactive;
    if (atLeast(flow.thick, residual / 2.0)) // (1/2, 4)-covered
        return GroupClass::G1;
    if (1 / lambda < threshold && atLeast(flow.thick + flow.medium, 3 * residual / 4.0)) // (3/4, λ)-covered
        return GroupClass::G3;
    return GroupClass::G2;
}

RoundingCase chooseCase(const std::vector<GroupClass>& classes) {
    const auto active =
        std::ssize(classes) - std::count(classes.begin(), classes.end(), GroupClass::Inactive);
    const auto inG1 = std::count(classes.begin(), classes.end(), GroupClass::G1);
    return 2 * inG1 >= active ? RoundingCase::Threshold : RoundingCase::Random;
}

} // namespace covsteiner
