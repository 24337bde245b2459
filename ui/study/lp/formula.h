// A line of the LP as it is written out: symbols above, and under each the number that it stands for.
#pragma once

#include "engine/lp/listing.h"
#include "ui/story/rounding/rounding_story.h"

namespace covsteiner::ui {

/// A term, a sign or a number.
struct FormulaCell {
    QString symbol;    ///< "2x", "+", "≤".
    QString subscript; ///< The name of the term's edge.
    QString value;     ///< "2×1/4"; empty while x is hidden.
    NodeId edge = noNode;
};

using Formula = std::vector<FormulaCell>;

class FormulaWriter {
public:
    /// Both must outlive the writer.
    FormulaWriter(const RoundingStory& story, const LpListing& listing, bool showsX);

    /// A sum of more than `most` terms is cut short, and one last term stands for the rest. The edge
    /// `favourite` is then among those written out, followed by those with flow if x is shown.
    Formula objective(int most, NodeId favourite = noNode) const;
    Formula constraint(const LpRow& row, int most, NodeId favourite = noNode) const;

    /// What the constraint asks for, in a sentence.
    QString meaning(const LpRow& row) const;

    /// Those that cost something.
    const std::vector<NodeId>& objectiveEdges() const { return objectiveEdges_; }

private:
    FormulaCell cell(const QString& symbol, const QString& value) const;
    FormulaCell term(NodeId edge, double coefficient) const;
    std::vector<NodeId> chosen(std::span<const NodeId> edges, int most, NodeId favourite) const;
    Formula sum(std::span<const NodeId> edges, bool withCosts, int most, NodeId favourite) const;

    const RoundingStory& story_;
    const LpListing& listing_;
    bool showsX_;
    std::vector<NodeId> objectiveEdges_;
};

/// "x(r–a) + x(r–b) = 1", and on a second line "1/2 + 1/2 = 1" if x is shown.
QString plainFormula(const Formula& formula);

} // namespace covsteiner::ui
