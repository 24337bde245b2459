// One claim of the analysis as it is shown, as a plain value. All of its text is plain text.
#pragma once

#include "engine/rounding/proof.h"

#include <QString>

namespace covsteiner::ui {

enum class Verdict {
    Holds,
    Fails,
    Consistent, ///< Only a consequence of the claim can be checked, and it is true.
    Vacuous,    ///< It speaks of a class that is empty.
    NoPremise,
    Waiting, ///< The verdict would give away a step that is still to be predicted.
};

/// One side of an inequality: "4 · 9 = 36", over "4 · LP value".
struct ClaimSide {
    QString value;
    QString caption;
    bool operator==(const ClaimSide&) const = default;
};

struct ClaimRelation {
    ClaimSide left;
    QString sign;
    ClaimSide right;
    bool operator==(const ClaimRelation&) const = default;
};

/// A probability, drawn as a bar.
struct ClaimChance {
    QString name;
    std::optional<double> value; ///< Absent while it is being measured.
    bool operator==(const ClaimChance&) const = default;
};

/// The claim for one group.
struct ClaimLine {
    GroupId group = noGroup;
    QString text;
    std::optional<bool> holds; ///< Absent if nothing is promised for this group.
    std::vector<ClaimChance> chances;
    bool operator==(const ClaimLine&) const = default;
};

struct ClaimCard {
    ClaimKind kind = ClaimKind::LowerBound;
    QString scope; ///< "Case I".
    QString title;
    QString statement; ///< The claim and its reason, in general terms.
    Verdict verdict = Verdict::Waiting;
    std::optional<ClaimRelation> relation;
    std::vector<ClaimLine> lines;
    QString remark; ///< On this iteration: what else was seen, or why the premise does not hold.
    bool operator==(const ClaimCard&) const = default;
};

/// The claim in general terms, with no numbers yet.
ClaimCard blankCard(ClaimKind kind);

QString verdictText(Verdict verdict);

/// "39.3 %". Only certainty reads as 100 %, and only impossibility as 0 %.
QString chanceText(const ClaimChance& chance);

} // namespace covsteiner::ui
