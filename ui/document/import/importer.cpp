#include "ui/document/import/importer.h"

#include "ui/base/paths.h"
#include "ui/base/text.h"
#include "ui/document/import/import_dialog.h"
#include "ui/document/merge.h"

#include <QAction>

namespace covsteiner::ui {
namespace {

QStringList remarksOfRank(const Loaded& loaded, Remark::Rank rank) {
    QStringList texts;
    for (const Remark& remark : loaded.rankedRemarks)
        if (remark.rank == rank)
            texts << qs(remark.text);
    return texts;
}

} // namespace

Importer::Importer(Document& document, QWidget* window, QObject* parent)
    : QObject(parent), document_(document), window_(window), reader_(window),
      options_(new QAction("Import O&ptions…", this)), retry_(new QAction("Read It Another Way…", this)) {
    options_->setObjectName("importOptions");
    options_->setEnabled(false);
    connect(options_, &QAction::triggered, this, &Importer::readAgain);
    connect(retry_, &QAction::triggered, this, &Importer::preview);
    connect(&reader_, &FileReader::failed, this, &Importer::complain);
    connect(&document, &Document::replaced, this, [this] {
        reader_.cancel();
        last_.reset();
        options_->setEnabled(false);
        retry_->setEnabled(false);
    });
}

void Importer::read(const QString& path, Use use) {
    path_ = path;
    use_ = std::move(use);
    reader_.read(path, [this](FileContent content) {
        if (content.isAmbiguous)
            preview();
        else
            use_(std::move(content), {});
    });
}

void Importer::preview() {
    const Use use = use_;
    if (std::optional<Trial> trial = ImportDialog(fileSource(path_), {}, {}, window_).ask()) {
        retry_->setEnabled(false);
        use({std::move(trial->loaded).value()}, trial->options);
    }
}

void Importer::complain(const QString& message) {
    const QByteArray start = fileSource(path_).start;
    const bool isText = !start.isEmpty() && !start.contains(QByteArray(2, '\0'));
    retry_->setEnabled(isText && !isOwnFormat(path_));
    emit noticed({{message}, Notice::Tone::Trouble, retry_->isEnabled() ? QList{retry_} : QList<QAction*>()});
}

void Importer::open(const QString& path, const std::function<bool()>& mayReplace) {
    read(path, [=, this, absolute = absolutePath(path)](const FileContent& content,
                                                        const ReadOptions& options) {
        if (!mayReplace())
            return;
        // Groups that were chosen in the preview are in no file yet.
        if (!options.terminals.empty() || !options.groupAttribute.empty() || !options.requirements.empty())
            document_.recover(content.loaded.instance, shownFileName(path), {});
        else
            document_.reset(content.loaded.instance, shownFileName(path),
                            content.isOwn() ? OwnFile{absolute, content.digest} : OwnFile());
        emit arrived(absolute, true);
        finish({absolute, options, std::make_shared<Instance>()}, content.loaded);
    });
}

void Importer::import(const QString& path) {
    read(path, [this, absolute = absolutePath(path)](FileContent content, const ReadOptions& options) {
        merge({absolute, options, document_.snapshot()}, std::move(content.loaded));
    });
}

void Importer::merge(Import import, Loaded loaded) {
    setBeside(loaded.instance, *import.base);
    document_.edit("Import " + shownFileName(import.path), [&](Instance& instance) {
        instance = *import.base;
        for (std::string& remark : mergeRemarks(mergeInto(instance, loaded.instance, loaded.hasCosts)))
            loaded.rankedRemarks.push_back({std::move(remark)});
    });
    emit arrived(import.path, false);
    finish(std::move(import), loaded);
}

void Importer::finish(Import import, const Loaded& loaded) {
    const bool isForeign = loaded.choices.reading != "csteiner";
    Notice notice{.lines = remarksOfRank(loaded, Remark::Rank::Decision),
                  .details = remarksOfRank(loaded, Remark::Rank::Detail)};
    if (isForeign && document_.instance().groups.empty())
        notice.lines << "The file has no groups: choose terminals in Import Options, or make groups below.";
    if (isForeign || import.path != document_.path())
        notice.lines << "Imported " + sizeText(loaded.instance) + " from " + shownFileName(import.path) + ".";
    notice.lines << remarksOfRank(loaded, Remark::Rank::Notice);
    if (notice.lines.isEmpty())
        notice.lines.swap(notice.details);
    import.result = document_.snapshot();
    last_ = isForeign ? std::optional(std::move(import)) : std::nullopt;
    options_->setEnabled(isForeign);
    if (isForeign)
        notice.offers << options_;
    if (!notice.lines.isEmpty())
        emit noticed(notice);
}

void Importer::readAgain() {
    if (!last_)
        return;
    Import import = *last_;
    const bool isEdited = import.result.lock() != document_.snapshot();
    ImportDialog dialog(fileSource(import.path), import.options,
                        isEdited ? "Importing it again replaces your edits. Undo brings them back." : "",
                        window_);
    if (std::optional<Trial> trial = dialog.ask()) {
        import.options = trial->options;
        merge(std::move(import), std::move(trial->loaded).value());
    }
}

} // namespace covsteiner::ui
