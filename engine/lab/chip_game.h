// The chip game of section 3. Groups hold chips, and a group with any is active. In a round, at least half
// of the active groups lose at least half of their chips. Lemma 3.1 says that the chips last only
// O(log k · log K) rounds, which bounds the iterations of Case I.
#pragma once

#include "engine/rounding/trace.h"

namespace covsteiner {

/// By group.
using Chips = std::vector<int>;

/// The positions of a game, from its start. Each round adds one.
using ChipPlay = std::vector<Chips>;

int activeGroups(const Chips& chips);

/// ⌈A/2⌉, for A active groups.
int groupsToHalve(const Chips& chips);

/// The active groups that are left with ⌊n/2⌋ of their n chips, or fewer.
std::vector<GroupId> halvedGroups(const Chips& before, const Chips& after);

struct BrokenRule {
    enum class Kind { GameOver, ChipsAdded, NotHalved, TooFewGroups };

    Kind kind;
    GroupId group = noGroup; ///< For ChipsAdded and NotHalved.
};

/// Why the move is not a round of the game, if it is not. Both positions have the same groups.
std::optional<BrokenRule> brokenRule(const Chips& before, const Chips& after);

/// The strategy that shows the lemma to be tight: halve the same half of the groups until they are empty.
ChipPlay paperPlay(const Chips& start);

inline constexpr int mostGroupsToSearch = 16;
inline constexpr int mostChipsToSearch = 255;

/// No play takes more rounds. It often beats paperPlay by a few. It is found by a search, so it throws
/// BadInput for more active groups, or more chips in one, than those above.
ChipPlay slowestPlay(const Chips& start);

/// No play takes more rounds than 4 (1 + ⌊log₂K⌋) (1 + ⌊log₂k⌋), for k active groups of up to K chips.
int chipBound(const Chips& start);

/// The bound's proof: every 4 (1 + ⌊log₂K⌋) rounds, the number of active groups has at least halved.
int mostActiveAfter(const Chips& start, int rounds);

/// The residual requirements before each iteration, and at the end. An iteration of Case I halves enough
/// groups to be a round. It may also take chips from the others, as Case II does; that only hastens the end.
ChipPlay chipsOfRun(const Trace& trace);

} // namespace covsteiner
