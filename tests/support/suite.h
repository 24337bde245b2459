// Lets several Qt Test classes share one program: `model_tests random_test [Qt Test arguments]`.
#pragma once

#include <QObject>
#include <QString>
#include <QTest>

#include <functional>
#include <memory>

namespace covsteiner::test {

bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> make);

/// A path below the top of the checkout, such as "resources/lessons/case-two.csteiner".
QString sourcePath(const QString& relative);

/// A path below the build folder. The program itself is buildPath("covsteiner").
QString buildPath(const QString& relative);

} // namespace covsteiner::test

/// Ends a test file: registers its class under the file's name.
#define COVSTEINER_SUITE(Class)                                                                              \
    const bool registered##Class =                                                                           \
        covsteiner::test::registerSuite(__FILE__, [] { return std::make_unique<Class>(); });
