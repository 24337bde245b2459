#include "ui/window/fonts.h"

#include <QDir>
#include <QFontDatabase>

namespace covsteiner::ui {

void addBuiltInFonts() {
    for (const QFileInfo& family : QDir(":/fonts").entryInfoList())
        if (!QFontDatabase::hasFamily(family.fileName()))
            for (const QFileInfo& file : QDir(family.filePath()).entryInfoList())
                QFontDatabase::addApplicationFont(file.filePath());
}

} // namespace covsteiner::ui
