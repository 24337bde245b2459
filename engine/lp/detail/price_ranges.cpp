#include "engine/lp/detail/price_ranges.h"

#include <algorithm>
#include <array>

namespace covsteiner::detail {
namespace {

constexpr double firstStep = 0.05;
constexpr double acceleration = 1.5;
constexpr double leastTrade = 1e-10;

} // namespace

void PriceRanges::add(lp::Program& program, lp::Row requirement, double guess) {
    const auto limit = [&](double price, double direction) {
        const std::array entries{lp::Entry{requirement, direction}};
        return Limit{program.addColumn({.cost = direction * price, .upper = lp::unbounded}, entries), price,
                     firstStep};
    };
    highs_.push_back(limit(guess * (1 + firstStep), 1));
    lows_.push_back(limit(guess * (1 - firstStep), -1));
}

bool PriceRanges::widen(lp::Program& program) {
    bool widened = false;
    for (Limit& high : highs_) {
        if (program.value(high.trade) > leastTrade) {
            high.price *= 1 + high.step;
            high.step = std::min(1.0, high.step * acceleration);
            program.setCost(high.trade, high.price);
            widened = true;
        }
    }
    for (Limit& low : lows_) {
        if (low.price > 0 && program.value(low.trade) > leastTrade) {
            low.price *= std::max(0.0, 1 - low.step);
            low.step *= acceleration;
            program.setCost(low.trade, -low.price);
            widened = true;
        }
    }
    return widened;
}

} // namespace covsteiner::detail
