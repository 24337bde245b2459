// The Proof tab: each claim of the paper's analysis, checked on the iteration on show. In Case II it
// throws the iteration's coins many times in the background.
#pragma once

#include "ui/study/lp/iteration_panel.h"
#include "ui/study/proof/claim_cards.h"

class QVBoxLayout;

namespace covsteiner::ui {

class ClaimView;

class ProofPanel : public IterationPanel {
    Q_OBJECT

public:
    explicit ProofPanel(Playback& playback, QWidget* parent = nullptr);

protected:
    void loadIteration() override;
    void showStep() override;
    void showFocus() override;

private:
    void throwCoins();
    ClaimView& viewAt(std::size_t place);

    QLabel* summary_;
    QVBoxLayout* column_;
    std::vector<ClaimView*> views_;
    Evidence evidence_;
};

} // namespace covsteiner::ui
