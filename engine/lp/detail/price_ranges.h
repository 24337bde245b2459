// A program over few blocks has wild duals, which would call for thousands of useless splits. So each row of
// (4.1) may buy missing flow at a high price and sell spare flow at a low one, which keeps its dual between
// the two. A range widens for as long as there is such trade; without any, the ranges change nothing.
#pragma once

#include "engine/lp/program.h"

namespace covsteiner::detail {

class PriceRanges {
public:
    void add(lp::Program& program, lp::Row requirement, double guess);

    /// Returns false if the last solution made no trade.
    bool widen(lp::Program& program);

private:
    struct Limit {
        lp::Column trade;
        double price;
        double step; ///< The share by which it moves next.
    };

    std::vector<Limit> highs_;
    std::vector<Limit> lows_;
};

} // namespace covsteiner::detail
