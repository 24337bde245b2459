// The table of compared runs, a row for each.
#pragma once

#include "ui/study/compare/comparison.h"

#include <QTableWidget>

namespace covsteiner::ui {

class ContenderTable : public QTableWidget {
    Q_OBJECT

public:
    enum Column { Name, Cost, Ratio, Iterations, Time, Notes, ColumnCount };

    explicit ContenderTable(QWidget* parent = nullptr);

    /// `selected` may be null. `solving` says whether the unsolved runs are being worked on.
    void present(const Comparison& comparison, const Contender* selected, bool solving);

signals:
    /// The user selected a row.
    void chosen(int id);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fillRow(int row, const Contender& contender, const QString& status);

    std::vector<int> ids_; ///< By row.
    bool presenting_ = false;
};

} // namespace covsteiner::ui
