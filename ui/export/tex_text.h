// Plain Unicode text as LaTeX that pdflatex sets with the T1 encoding, and never obeys.
#pragma once

#include <QStringList>

namespace covsteiner::ui {

class TexText {
public:
    /// A run of characters that pdflatex cannot set becomes a number in brackets, the same one each time.
    QString operator()(const QString& text);

    /// "[1] for “東京”", for each stand-in so far.
    QStringList standIns() const;

private:
    QString standIn(const QString& characters);

    QStringList unsettable_;
};

} // namespace covsteiner::ui
