// The Run menu's commands, apart from stepping: the method, the what-ifs, predicting, and notes.
#pragma once

#include <QObject>

class QAction;
class QMenu;

namespace covsteiner::ui {

class Document;
class Playback;
class Runner;

class RunActions : public QObject {
    Q_OBJECT

public:
    RunActions(Document& document, Playback& playback, Runner& runner, QWidget* window);

    void addTo(QMenu& menu);

    /// Off, the actions with plain letters for keys are disabled.
    void setActive(bool active);

    QList<QAction*> whatIf() const { return {throwAgain_, restoreCoins_}; }
    QAction& nextSeed() const { return *nextSeed_; }
    QAction& predict() const { return *predict_; }

private:
    void refresh();
    void editNote();

    Document& document_;
    Playback& playback_;
    Runner& runner_;
    QWidget* window_;
    bool active_ = false;
    QAction* predict_;
    QAction* throwAgain_;
    QAction* restoreCoins_;
    QAction* nextSeed_;
    QAction* usualLambda_;
    QAction* randomized_;
    QAction* polish_;
    QAction* note_;
    QAction* keep_;
};

} // namespace covsteiner::ui
