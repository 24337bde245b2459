#include "ui/study/chips/chip_match.h"

#include "ui/base/text.h"

#include <algorithm>

namespace covsteiner::ui {

ChipMatch::ChipMatch(Player player, int groups, int chips) : player_(player), play_{Chips(groups, chips)} {
    for (GroupId g = 0; g < groups; ++g)
        groups_.push_back({qs(letterName(g)), qs(letterName(g)), paletteColor(g)});
    if (player != Player::User)
        play_ = player == Player::Slowest ? slowestPlay(play_[0]) : paperPlay(play_[0]);
    measure();
    goTo(0);
}

ChipMatch::ChipMatch(const Instance& instance, const Trace& trace)
    : player_(Player::Run), groups_(groupStyles(instance)), play_(chipsOfRun(trace)) {
    for (const Iteration& iteration : trace.iterations)
        cases_.push_back(iteration.rounding);
    measure();
}

void ChipMatch::measure() {
    const Chips& start = play_[0];
    if (activeGroups(start) <= mostGroupsToSearch
        && std::ranges::all_of(start, [](int chips) { return chips <= mostChipsToSearch; }))
        mostRounds_ = static_cast<int>(slowestPlay(start).size()) - 1;
}

void ChipMatch::leave(GroupId group, int chips) {
    marked_[group] = chips;
    broken_.reset();
}

void ChipMatch::advance() {
    if (isOver())
        return;
    if (player_ == Player::User) {
        broken_ = brokenRule(play_[position_], marked_);
        if (broken_)
            return;
        play_.resize(position_ + 1);
        play_.push_back(marked_);
    }
    goTo(position_ + 1);
}

void ChipMatch::goTo(int position) {
    position_ = std::clamp(position, 0, static_cast<int>(play_.size()) - 1);
    marked_ = play_[position_];
    broken_.reset();
}

bool ChipMatch::isRound(int move) const {
    return player_ != Player::Run || cases_[move] == RoundingCase::Threshold;
}

int ChipMatch::roundsBefore(int position) const {
    int rounds = 0;
    for (int move = 0; move < position; ++move)
        rounds += isRound(move) ? 1 : 0;
    return rounds;
}

const Chips& ChipMatch::next() const {
    return player_ == Player::User ? marked_ : play_[isOver() ? position_ : position_ + 1];
}

ChipScene ChipMatch::scene() const {
    return {groups_, play_[0], play_[position_], next()};
}

QString ChipMatch::playerName() const {
    return player_ == Player::User ? "You" : player_ == Player::Run ? "This run" : "This play";
}

QString ChipMatch::headline() const {
    if (player_ == Player::Nobody)
        return "There is no run to show";
    if (isOver())
        return "Over after " + count(roundsBefore(position_), "round");
    const QString round = QString::number(roundsBefore(position_) + 1);
    if (player_ != Player::Run)
        return "Round " + round;
    return "Iteration " + QString::number(position_ + 1)
           + (isRound(position_) ? " is Case I: round " + round : " is Case II: not a round");
}

QString ChipMatch::verdict() const {
    if (position_ == 0)
        return "Nothing is required beyond the root, so there are no chips to play with.";
    const QString bound = "Lemma 3.1 allows " + QString::number(chipBound(play_[0])) + ".";
    if (!mostRounds_)
        return "The chips are gone. " + bound;
    if (roundsBefore(position_) == mostRounds_)
        return "No play lasts longer. " + bound;
    return "The slowest play lasts " + count(*mostRounds_, "round") + ", and " + bound
           + (player_ == Player::User ? " Try to keep some stacks whole for as long as you can." : "");
}

QString ChipMatch::explain(const BrokenRule& rule) const {
    const Chips& now = play_[position_];
    if (rule.kind == BrokenRule::Kind::NotHalved)
        return "A chosen group must lose at least half of its chips. " + groups_[rule.group].name + " has "
               + QString::number(now[rule.group]) + ", so it may keep " + QString::number(now[rule.group] / 2)
               + " at most.";
    return QString("A round must halve at least half of the active groups: %1 of %2. You have chosen %3.")
        .arg(groupsToHalve(now))
        .arg(activeGroups(now))
        .arg(halvedGroups(now, marked_).size());
}

QString ChipMatch::describeMove() const {
    const Chips& now = play_[position_];
    QStringList halved;
    for (const GroupId g : halvedGroups(now, next()))
        halved << groups_[g].letter;
    if (!isRound(position_))
        return next() == now
                   ? "The coins cover nothing, so the chips stay. The game does not count this iteration."
                   : "The game does not count it. The chips that it takes can only bring the end nearer.";
    const QString quota = count(activeGroups(now), "group is", "groups are") + " active, so at least "
                          + QString::number(groupsToHalve(now)) + " must be halved. ";
    if (player_ == Player::User)
        return quota
               + (halved.isEmpty() ? "Click the stacks, then play the round."
                                   : "You have chosen " + listed(halved, 8) + ".");
    return quota + "This round halves " + listed(halved, 8) + "."
           + (player_ == Player::Run ? " A group's chips are its residual requirement." : "");
}

QString ChipMatch::narration() const {
    if (player_ == Player::Nobody)
        return "Run an instance with the paper's method. Its residual requirements will be the chips, and "
               "its iterations of Case I the rounds. While you predict, the run is hidden.";
    return isOver() ? verdict() : broken_ ? explain(*broken_) : describeMove();
}

ChartData ChipMatch::progressChart(const Theme& theme) const {
    Series played{Series::Kind::Line, playerName(), theme.accent};
    for (int position = 0; position <= position_; ++position)
        played.points.emplace_back(roundsBefore(position), activeGroups(play_[position]));
    Series allowed{Series::Kind::Line, "Bound", theme.bad, {}, true};
    const Chips& start = play_[0];
    allowed.points.emplace_back(0, activeGroups(start));
    for (int round = 1, bound = chipBound(start); round <= bound; ++round) {
        const double before = allowed.points.back().y();
        if (const int active = mostActiveAfter(start, round); active < before) {
            allowed.points.emplace_back(round, before);
            allowed.points.emplace_back(round, active);
        }
    }
    return {.title = "Active groups", .xTitle = "After round", .series = {allowed, played}, .wholeY = true};
}

ChartData ChipMatch::roundsChart(const Theme& theme) const {
    ChartData chart{.title = "Rounds",
                    .series = {{Series::Kind::Bars, {}, theme.accent}},
                    .wholeY = true,
                    .barValues = true};
    const auto add = [&chart](const QString& name, int rounds) {
        chart.series[0].points.emplace_back(chart.categories.size(), rounds);
        chart.categories << name;
    };
    add(playerName(), roundsBefore(position_));
    if (mostRounds_)
        add("Slowest", *mostRounds_);
    add("Bound", chipBound(play_[0]));
    return chart;
}

} // namespace covsteiner::ui
