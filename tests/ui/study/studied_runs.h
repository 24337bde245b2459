// Runs for the tests of the LP tab, the proof tab and the Compare window.
#pragma once

#include "engine/io/files.h"
#include "tests/support/suite.h"
#include "ui/story/playback.h"

#include <QLabel>

namespace covsteiner::test::studied {

inline const QStringList lessons{"first-steps",   "integrality-gap", "shrinking-requirement", "case-two",
                                 "three-classes", "both-cases",      "unlucky-coins"};

inline Instance lesson(const QString& name) {
    return readInstance(sourcePath("resources/lessons/" + name + ".csteiner").toStdString()).instance;
}

inline Instance corner(const QString& name) {
    return readInstance(sourcePath("tests/instances/corners/" + name + ".csteiner").toStdString()).instance;
}

inline std::shared_ptr<const ui::Storyboard>
boardOf(const Instance& instance, const SolveOptions& options = {}, std::optional<double> optimum = {}) {
    return std::make_shared<ui::Storyboard>(std::make_shared<Instance>(instance),
                                            std::make_shared<Result>(solve(instance, options)),
                                            std::vector<QPointF>(), optimum);
}

/// A panel on show, at the LP step of a run's first iteration.
template <typename Panel>
struct Shown {
    ui::Playback playback;
    Panel panel{playback};

    explicit Shown(std::shared_ptr<const ui::Storyboard> board) {
        playback.setBoard(std::move(board));
        goTo(ui::StepKind::Lp);
        panel.resize(420, 400);
        panel.show();
    }

    void goTo(ui::StepKind kind, int iteration = 0) {
        playback.goTo(playback.board().nearest({kind, iteration}));
    }

    template <typename Widget>
    Widget& part(const QString& name = {}) const {
        return *panel.template findChild<Widget*>(name);
    }

    QString text(const QString& label) const { return part<QLabel>(label).text(); }
};

} // namespace covsteiner::test::studied
