#include "ui/document/import/import_form.h"

#include "ui/base/file_dialogs.h"
#include "ui/base/paths.h"
#include "ui/base/text.h"
#include "ui/document/import/reading_chooser.h"
#include "ui/document/import/typed_options.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace covsteiner::ui {
namespace {

/// `none`, if given, comes first and stands for no name.
void offerNames(QComboBox& box, const QString& none, const std::vector<std::string>& names,
                const std::string& current) {
    box.clear();
    if (!none.isEmpty())
        box.addItem(none, QString());
    for (const std::string& name : names)
        box.addItem(qs(name), qs(name));
    box.setCurrentIndex(std::max(0, box.findData(qs(current), Qt::UserRole, Qt::MatchFixedString)));
}

std::string chosenName(const QComboBox& box) {
    return box.currentData().toString().toStdString();
}

} // namespace

ImportForm::ImportForm(const ReadOptions& options, const QString& folder)
    : chosen_(options), form_(new QFormLayout(this)), readings_(new ReadingChooser) {
    form_->setContentsMargins({});
    form_->addRow(new QLabel("Read it as:"));
    form_->addRow(readings_);
    ends_ = {addChoice("Edges &from:", "from"), addChoice("Edges &to:", "to")};
    cost_ = addChoice("&Costs:", "cost");
    costName_ = makeField("costName", {}, "A column or an attribute");
    form_->addRow("&Costs:", costName_);
    form_->setRowVisible(costName_, false);
    connect(costName_, &QLineEdit::textChanged, this,
            [this](const QString& text) { chosen_.costAttribute = text.trimmed().toStdString(); });
    groups_ = addChoice("&Group by:", "groups");
    terminals_ = makeField("terminals", listText(options.terminals), "Type or click them");
    terminals_->setToolTip("Vertices that the tree must reach. Each becomes a group.");
    form_->addRow("Ter&minals:", terminals_);
    requirements_ = makeField("requirements", requirementsText(options.requirements), "2, all, or Ports=3");
    requirements_->setToolTip("How many members every group needs, or one group.");
    form_->addRow("Re&quire:", requirements_);
    addTableRow(folder);

    connect(readings_, &ReadingChooser::chosen, this, &ImportForm::chooseReading);
    for (const int which : {0, 1})
        connect(ends_[which], &QComboBox::activated, this, [this, which] { chooseEnd(which); });
    connect(cost_, &QComboBox::activated, this, [this] {
        chosen_.costAttribute = chosenName(*cost_);
        emit changed();
    });
    // Terminals and an attribute are two ways of making the groups.
    connect(groups_, &QComboBox::activated, this, [this] {
        chosen_.groupAttribute = chosenName(*groups_);
        if (!chosen_.groupAttribute.empty())
            terminals_->clear();
        emit changed();
    });
    connect(terminals_, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (!text.isEmpty())
            chosen_.groupAttribute.clear();
    });
    connect(table_, &QLineEdit::textChanged, this, [this] { chosen_.groupAttribute.clear(); });
}

QComboBox* ImportForm::addChoice(const QString& label, const char* name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    form_->addRow(label, box);
    form_->setRowVisible(box, false);
    return box;
}

QLineEdit* ImportForm::makeField(const char* name, const QString& text, const QString& example) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setPlaceholderText(example);
    connect(field, &QLineEdit::textChanged, this, &ImportForm::changed);
    return field;
}

void ImportForm::addTableRow(const QString& folder) {
    table_ = makeField("table", pathFromBytes(chosen_.nodeTablePath), "A CSV file");
    table_->setAccessibleName("Node table");
    table_->setToolTip(
        "A table with a row for each vertex: its label, its position, or what to group it by.");
    auto* browse = new QToolButton;
    browse->setText("…");
    browse->setAccessibleName("Choose a node table");
    auto* row = new QHBoxLayout;
    row->addWidget(table_, 1);
    row->addWidget(browse);
    auto* label = new QLabel("&Node table:");
    label->setBuddy(table_);
    form_->addRow(label, row);
    connect(browse, &QToolButton::clicked, this, [this, folder] {
        const QString path =
            askFileToRead(this, "Node Table", folder, {"Tables (*.csv *.tsv *.txt)", "All files (*)"});
        if (!path.isEmpty())
            table_->setText(path);
    });
}

/// Another reading has other columns and attributes.
void ImportForm::chooseReading(const std::string& name) {
    costName_->clear();
    chosen_ = {.reading = name};
    for (QComboBox* box : {ends_[0], ends_[1], cost_, groups_})
        form_->setRowVisible(box, false);
    emit changed();
}

/// The other end gives way, if it has that column.
void ImportForm::chooseEnd(int which) {
    QComboBox& other = *ends_[1 - which];
    if (other.currentIndex() == ends_[which]->currentIndex())
        other.setCurrentIndex(other.currentIndex() == 0 ? 1 : 0);
    chosen_.ends = {chosenName(*ends_[0]), chosenName(*ends_[1])};
    chosen_.costAttribute.clear();
    emit changed();
}

ReadOptions ImportForm::options() const {
    ReadOptions options = chosen_;
    options.nodeTablePath = pathBytes(table_->text());
    options.terminals = typedList(terminals_->text());
    options.requirements = typedRequirements(requirements_->text());
    return options;
}

void ImportForm::follow(const Trial& trial) {
    chosen_ = trial.options;
    const ReadChoices& choices = trial.choices;
    readings_->offer(choices.readings, chosen_.reading.empty() ? choices.reading : chosen_.reading);
    for (std::size_t which = 0; which < choices.ends.size() && which < ends_.size(); ++which) {
        offerNames(*ends_[which], {}, choices.columns, choices.ends[which]);
        form_->setRowVisible(ends_[which], choices.columns.size() > 2);
    }
    form_->setRowVisible(costName_, !trial.loaded && cost_->isHidden());
    if (!trial.loaded)
        return;
    const Loaded& loaded = *trial.loaded;
    needsNoCost_ = chosen_.costAttribute.empty() ? loaded.costAttribute.empty() : needsNoCost_;
    offerNames(*cost_, needsNoCost_ ? "No attribute" : "", loaded.edgeAttributes, loaded.costAttribute);
    form_->setRowVisible(cost_, !loaded.edgeAttributes.empty());
    offerNames(*groups_, "Nothing", loaded.vertexAttributes, chosen_.groupAttribute);
    form_->setRowVisible(groups_, !loaded.vertexAttributes.empty());
}

void ImportForm::toggleTerminal(const std::vector<Vertex>& vertices, VertexId v) {
    const Vertex& vertex = vertices[v];
    const auto hasThisName = [&](const Vertex& other) {
        return other.id == vertex.name() || other.name() == vertex.name();
    };
    const std::string& name = std::ranges::count_if(vertices, hasThisName) == 1 ? vertex.name() : vertex.id;
    std::vector<std::string> terminals = typedList(terminals_->text());
    if (std::erase(terminals, vertex.id) + std::erase(terminals, name) == 0)
        terminals.push_back(name);
    terminals_->setText(listText(terminals));
}

} // namespace covsteiner::ui
