// The questions that working with files puts to the user. Each waits for its answer.
#pragma once

#include <QDateTime>
#include <QString>

class QWidget;

namespace covsteiner::ui {

enum class Reply { Keep, Discard, Cancel };

Reply askToSave(QWidget* window, const QString& name);
Reply askToRecover(QWidget* window, const QString& name, const QDateTime& time);

/// Says so, and returns whether the user wants to try another place.
bool reportFailedSave(QWidget* window, const QString& message);

/// Each returns an empty path if the user cancels. `suggestion` is a path whose extension is replaced.
QString askFileToRead(QWidget* window, const QString& title, const QString& folder);
QString askInstanceFileToWrite(QWidget* window, const QString& suggestion);
QString askCopyToWrite(QWidget* window, const QString& suggestion);

} // namespace covsteiner::ui
