#include "tests/ui/export/exporting.h"

#include "engine/io/files.h"
#include "tests/support/catalogue.h"

#include <QDir>

namespace covsteiner::test {
namespace {

const QStringList instanceFolders{"resources/lessons", "tests/instances/corners"};

} // namespace

Instance namedInstance(const QString& name) {
    if (name == "graph")
        return randomInstance({.vertices = 9, .extraEdges = 5, .rooted = false}, 4);
    const QString lesson = sourcePath(instanceFolders[0] + "/" + name + ".csteiner");
    const QString corner = sourcePath(instanceFolders[1] + "/" + name + ".csteiner");
    return readInstance((QFile::exists(lesson) ? lesson : corner).toStdString()).instance;
}

SharedStory namedStory(const QString& name) {
    return test::solvedStory(namedInstance(name));
}

void addRuns(const QStringList& names) {
    QTest::addColumn<QString>("name");
    for (const QString& name : names)
        QTest::newRow(qPrintable(name)) << name;
}

void addEveryRun() {
    QStringList names{"graph"};
    for (const QString& folder : instanceFolders)
        for (const QFileInfo& file : QDir(sourcePath(folder)).entryInfoList({"*.csteiner"}))
            names << file.baseName();
    addRuns(names);
}

Instance withTextEverywhere(const std::string& text) {
    Instance instance = namedInstance("awkward-text");
    instance.title = instance.notes = instance.lesson.aim = instance.lesson.exercise = text;
    instance.lesson.steps = {{"lp", 1, text}};
    for (Vertex& vertex : instance.vertices)
        vertex.label = text;
    for (Group& group : instance.groups)
        group.name = text;
    return instance;
}

std::string unrulyText() {
    using namespace std::string_literals;
    return "\nEnd\r\x01<!--<script>]]>\0{{run}} %1 \\end{frame} ^^M </title></script><img src=x> &lt; ~ \uFFFF"s;
}

ui::ExportOptions wholeRun(const SharedStory& story, ui::ExportKind kind) {
    return {.kind = kind, .steps = {0, story->stepCount() - 1}};
}

ui::ExportOptions oneStep(const SharedStory& story, ui::ExportKind kind, ui::StepKind step,
                          ui::Subject subject) {
    const auto found = std::ranges::find(story->steps(), step, &ui::Step::kind);
    const auto index = static_cast<int>(found - story->steps().begin());
    return {.kind = kind, .steps = {index, index}, .subject = subject};
}

QString squeezed(QString text) {
    text.removeIf([](QChar c) { return c.isSpace(); });
    return text.replace(u'ʼ', u'’'); // Inter 4.1 has one glyph for both, which a PDF names by the first.
}

QString wordsOf(const ui::Drawing& drawing) {
    QString words;
    for (const ui::Drawing::Text& text : drawing.texts())
        words += text.text;
    return squeezed(words);
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    writeFile(filePath(name).toStdString(), bytes.toStdString());
    return filePath(name);
}

QByteArray Scratch::read(const QString& name) const {
    QFile file(filePath(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList Scratch::pdfPages(const QString& name) const {
    QStringList pages = runTool("pdftotext", {"-raw", "-enc", "UTF-8", filePath(name), "-"}).out.split('\f');
    pages.removeLast();
    for (QString& page : pages)
        page = squeezed(page);
    return pages;
}

} // namespace covsteiner::test
