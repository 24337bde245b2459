// One game of chips and the place in it that is being shown, with what there is to say about that place.
// Its moves are the user's, a strategy's, or the iterations of a run.
#pragma once

#include "ui/charts/chart_data.h"
#include "ui/study/chips/chip_board.h"

namespace covsteiner::ui {

class ChipMatch {
public:
    enum class Player { Nobody, User, Slowest, Paper, Run };

    ChipMatch() = default;

    /// `player` is User, Slowest or Paper.
    ChipMatch(Player player, int groups, int chips);
    ChipMatch(const Instance& instance, const Trace& trace);

    Player player() const { return player_; }
    int position() const { return position_; }
    bool isOver() const { return activeGroups(play_[position_]) == 0; }

    /// Marks part of the user's next move.
    void leave(GroupId group, int chips);

    /// Makes the next move. The user's is refused if it breaks a rule; the narration then says which.
    void advance();
    void goTo(int position);
    bool wasRefused() const { return broken_.has_value(); }

    ChipScene scene() const;
    QString headline() const;
    QString narration() const;

    /// The active groups after each round, under the lemma's staircase.
    ChartData progressChart(const Theme& theme) const;

    /// The rounds so far, beside the most that are possible and the bound.
    ChartData roundsChart(const Theme& theme) const;

private:
    void measure();
    bool isRound(int move) const;
    int roundsBefore(int position) const;
    const Chips& next() const;
    QString playerName() const;
    QString verdict() const;
    QString explain(const BrokenRule& rule) const;
    QString describeMove() const;

    Player player_ = Player::Nobody;
    std::vector<GroupStyle> groups_;
    ChipPlay play_{Chips()};
    std::vector<RoundingCase> cases_; ///< By move, for a run.
    std::optional<int> mostRounds_;   ///< Unless the game is too large to search.
    int position_ = 0;
    Chips marked_;
    std::optional<BrokenRule> broken_;
};

} // namespace covsteiner::ui
