#include "ui/window/course.h"

#include "engine/io/files.h"

#include <QFile>

namespace covsteiner::ui {
namespace {

QByteArray lessonResource(const QString& name) {
    QFile file(":/lessons/" + name);
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("The lesson " + name.toStdString() + " is not built in.");
    return file.readAll();
}

std::vector<Instance> readCourse() {
    std::vector<Instance> lessons;
    for (const QByteArray& name : lessonResource("course.txt").simplified().split(' '))
        lessons.push_back(
            parseInstance(lessonResource(name).toStdString(), Format::Csteiner, name.toStdString()).instance);
    return lessons;
}

} // namespace

const std::vector<Instance>& course() {
    static const std::vector<Instance> lessons = readCourse();
    return lessons;
}

} // namespace covsteiner::ui
