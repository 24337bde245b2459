#include "ui/window/run_actions.h"

#include "ui/document/document.h"
#include "ui/story/narration.h"
#include "ui/story/tree_state.h"
#include "ui/window/actions.h"
#include "ui/window/runner.h"

#include <QInputDialog>
#include <QMenu>
#include <QPlainTextEdit>
#include <QShortcut>

namespace covsteiner::ui {

RunActions::RunActions(Document& document, Playback& playback, Runner& runner, QWidget* window)
    : QObject(window), document_(document), playback_(playback), runner_(runner), window_(window) {
    predict_ = makeToggle(this, "&Predict, Then Reveal", {Qt::Key_Q},
                          [this](bool on) { playback_.setPredicting(on); });
    predict_->setIconText("Predict");
    throwAgain_ = makeAction(this, "&Throw the Coins Again", {Qt::Key_T},
                             [this] { runner_.throwAgain(playback_.step().iteration); });
    throwAgain_->setIconText("Throw again");
    restoreCoins_ =
        makeAction(this, "&Restore the Coins", {Qt::SHIFT | Qt::Key_T}, [this] { runner_.restoreCoins(); });
    restoreCoins_->setIconText("Restore");
    nextSeed_ = makeAction(this, "Next &Seed", {Qt::Key_S}, [this] { runner_.setSeed(runner_.seed() + 1); });
    nextSeed_->setIconText("+1");
    usualLambda_ = makeAction(this, "Reset λ", {}, [this] { runner_.setLambda(std::nullopt); });
    randomized_ = makeToggle(this, "Use the &Earlier Method (Randomized)", {},
                             [this](bool on) { runner_.setMethod(on ? Method::Randomized : Method::Paper); });
    polish_ = makeToggle(this, "P&olish the Result", {}, [this](bool on) {
        SolveOptions options = runner_.options();
        options.polish = on;
        runner_.setOptions(options);
    });
    note_ = makeAction(this, "&Note on This Step…", {Qt::Key_N}, [this] { editNote(); });
    keep_ = makeAction(this, "&Keep Seed, λ and Root in the File", {}, [this] {
        document_.edit("Keep Seed, λ and Root", [this](Instance& instance) { runner_.keepInFile(instance); });
    });
    window->addActions({predict_, throwAgain_, restoreCoins_, nextSeed_, note_});
    connect(&playback, &Playback::changed, this, &RunActions::refresh);
    connect(&runner, &Runner::optionsChanged, this, &RunActions::refresh);
    refresh();
}

void RunActions::addTo(QMenu& menu) {
    for (const QList<QAction*>& section :
         {QList{predict_}, QList{throwAgain_, restoreCoins_, nextSeed_, usualLambda_},
          QList{randomized_, polish_}, QList{note_, keep_}}) {
        menu.addSeparator();
        menu.addActions(section);
    }
}

void RunActions::setActive(bool active) {
    active_ = active;
    refresh();
}

void RunActions::refresh() {
    const Storyboard& board = playback_.board();
    const Step& step = playback_.step();
    const SolveOptions& options = runner_.options();
    const bool atCoins = step.kind >= StepKind::Coins && step.kind <= StepKind::Update
                         && !visibleCoins(board.trace(), board.iteration(step)).empty();
    throwAgain_->setEnabled(active_ && atCoins);
    restoreCoins_->setEnabled(active_ && !options.alterations.empty());
    for (QAction* action : {predict_, nextSeed_})
        action->setEnabled(active_);
    note_->setEnabled(active_ && board.hasRun() && options.method == Method::Paper
                      && options.alterations.empty());
    usualLambda_->setEnabled(options.lambda.has_value());
    predict_->setChecked(playback_.quiz() != nullptr);
    randomized_->setChecked(options.method == Method::Randomized);
    polish_->setChecked(options.polish);
}

void RunActions::editNote() {
    const Step step = playback_.step();
    auto* dialog = new QInputDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Note on This Step");
    dialog->setLabelText("Shown under the canvas at “" + headingOf(playback_.board(), step)
                         + "”.\nThe file keeps this run’s seed, λ and root with it.");
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    dialog->setTextValue(stepNote(document_.instance(), step));
    if (auto* field = dialog->findChild<QPlainTextEdit*>()) {
        field->setLineWrapMode(QPlainTextEdit::WidgetWidth);
        field->setTabChangesFocus(true);
    }
    connect(dialog, &QInputDialog::textValueSelected, this, [this, step](const QString& text) {
        document_.edit("Note on a Step", [&](Instance& instance) {
            runner_.keepInFile(instance);
            setStepNote(instance, step, text.trimmed());
        });
    });
    new QShortcut(Qt::CTRL | Qt::Key_Return, dialog, dialog, &QDialog::accept);
    dialog->open();
}

} // namespace covsteiner::ui
