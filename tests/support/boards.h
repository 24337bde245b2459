// Storyboards for the tests of whatever shows one.
#pragma once

#include "engine/io/files.h"
#include "tests/support/suite.h"
#include "ui/story/storyboard.h"

#include <QDir>

namespace covsteiner::test {

inline Instance lessonNamed(const QString& name) {
    return readInstance(sourcePath("resources/lessons/" + name + ".csteiner").toStdString()).instance;
}

/// The files of a folder below the top of the checkout, with their full paths.
inline QStringList instanceFiles(const QString& folder) {
    QStringList paths;
    for (const QFileInfo& file : QDir(sourcePath(folder)).entryInfoList({"*.csteiner"}))
        paths << file.filePath();
    return paths;
}

inline std::shared_ptr<const ui::Storyboard> solvedBoard(Instance instance,
                                                         const SolveOptions& options = {}) {
    auto result = std::make_shared<const Result>(solve(instance, options));
    return std::make_shared<ui::Storyboard>(std::make_shared<const Instance>(std::move(instance)),
                                            std::move(result));
}

} // namespace covsteiner::test
