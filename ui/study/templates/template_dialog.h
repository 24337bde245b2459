// New from Template: the user chooses a family, its sizes and a seed, and sees the instance at once.
#pragma once

#include "engine/lab/generate.h"
#include "ui/base/worker.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace covsteiner::ui {

class PictureView;

class TemplateDialog : public QDialog {
    Q_OBJECT

public:
    explicit TemplateDialog(QWidget* parent);

signals:
    /// The dialog closes afterwards.
    void chosen(const covsteiner::Instance& instance);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    const Family& family() const;
    FamilySizes sizes() const;
    void showFamily();
    void preview();
    void refuse(const QString& message);
    void choose();

    Worker worker_;
    std::shared_ptr<const Instance> instance_; ///< What the preview shows, if it is up to date.
    bool choosing_ = false;                    ///< Create was pressed before the instance was ready.

    QListWidget* list_;
    QFormLayout* form_;
    std::vector<QSpinBox*> sizeBoxes_; ///< As many as any family needs.
    QSpinBox* seed_;
    QPushButton* another_;
    QLabel* description_;
    PictureView* view_;
    QLabel* facts_;
    QPushButton* create_;
};

} // namespace covsteiner::ui
