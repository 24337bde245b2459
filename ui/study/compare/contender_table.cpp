#include "ui/study/compare/contender_table.h"

#include "ui/base/text.h"
#include "ui/study/compare/wording.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace covsteiner::ui {
namespace {

Qt::Alignment alignmentOf(int column) {
    const bool words = column == ContenderTable::Name || column == ContenderTable::Notes;
    return Qt::AlignVCenter | (words ? Qt::AlignLeft : Qt::AlignRight);
}

QString padded(const QString& text) {
    return QChar(QChar::Nbsp) + text + QChar(QChar::Nbsp);
}

class PaddingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;
    QString displayText(const QVariant& value, const QLocale&) const override {
        return padded(value.toString());
    }
};

} // namespace

ContenderTable::ContenderTable(QWidget* parent) : QTableWidget(0, ColumnCount, parent) {
    setAccessibleName("The runs");
    setItemDelegate(new PaddingDelegate(this));
    for (int column = 0; const char* title : {"Run", "Cost", "Ratio", "Iterations", "Time", "Notes"}) {
        setHorizontalHeaderItem(column, new QTableWidgetItem(padded(title)));
        horizontalHeaderItem(column)->setTextAlignment(alignmentOf(column));
        ++column;
    }
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(Notes, QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setShowGrid(false);

    setCornerButtonEnabled(false);
    setAlternatingRowColors(true);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &QTableView::resizeRowsToContents,
            Qt::QueuedConnection);
    connect(this, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (!presenting_ && row >= 0)
            emit chosen(ids_[row]);
    });
}

void ContenderTable::present(const Comparison& comparison, const Contender* selected, bool solving) {
    const QScopedValueRollback guard(presenting_, true);
    const std::vector<Contender>& contenders = comparison.contenders();
    setRowCount(static_cast<int>(contenders.size()));
    ids_.clear();
    for (int row = 0; row < rowCount(); ++row) {
        const Contender& contender = contenders[row];
        ids_.push_back(contender.id);
        fillRow(row, contender,
                !solving                              ? "not solved"
                : &contender == comparison.unsolved() ? "solving…"
                                                      : "waiting");
    }
    const int row = selected ? static_cast<int>(selected - contenders.data()) : -1;
    if (row != currentRow() || selectedItems().empty())
        setCurrentCell(row, Name);
}

void ContenderTable::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    scrollTo(currentIndex());
}

void ContenderTable::fillRow(int row, const Contender& contender, const QString& status) {
    QStringList cells(ColumnCount);
    QStringList notes = contenderLabels(contender);
    cells[Name] = contenderName(contender);
    if (contender.result && contender.pin == 0 && !contender.options.polish
        && contender.options.method != Method::Paper)
        notes << methodGist(contender.options.method);
    if (const Result* result = contender.result.get()) {
        cells[Cost] = costText(result->solution.cost);
        cells[Ratio] = ratioText(result->solution.cost, contender.yardstick);
        cells[Iterations] = result->trace ? QString::number(result->trace->iterationCount()) : "–";
        cells[Time] = contender.seconds ? durationText(*contender.seconds) : "–";
    } else {
        notes << (contender.failure.isEmpty() ? status : contender.failure);
    }
    cells[Notes] = notes.join(", ");
    QFont weight;
    weight.setBold(contender.current);
    for (int column = 0; column < ColumnCount; ++column) {
        if (!item(row, column))
            setItem(row, column, new QTableWidgetItem);
        QTableWidgetItem& cell = *item(row, column);
        cell.setText(cells[column]);
        cell.setTextAlignment(alignmentOf(column));
        cell.setToolTip(plainTip(column == Notes ? cells[Notes] : methodSummary(contender.options)));
    }
    item(row, Name)->setFont(weight);
}

} // namespace covsteiner::ui
