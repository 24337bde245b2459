#include "ui/base/theme.h"

#include <algorithm>
#include <cmath>

namespace covsteiner::ui {
namespace {

double luminance(const QColor& color) {
    const auto linear = [](double c) {
        return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
}

} // namespace

const Theme& Theme::light() {
    static const Theme theme{.isDark = false,
                             .paper = 0xffffff,
                             .panel = 0xf3f5f8,
                             .ink = 0x151a22,
                             .muted = 0x525b6a,
                             .line = 0x828c9c,
                             .faint = 0xd5dae2,
                             .accent = 0x145fd0,
                             .picked = 0xc94800,
                             .good = 0x137a45,
                             .bad = 0xc2182b,
                             .coin = 0xffd75e,
                             .glow = 0xffe27a,
                             .thick = 0x123f8c,
                             .medium = 0x6fb1f2,
                             .thin = 0xf6dfb2};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.isDark = true,
                             .paper = 0x14171d,
                             .panel = 0x1f242d,
                             .ink = 0xeef1f6,
                             .muted = 0xaab3c2,
                             .line = 0x808a9b,
                             .faint = 0x3a4250,
                             .accent = 0x6cb0ff,
                             .picked = 0xff9548,
                             .good = 0x56d392,
                             .bad = 0xff7b85,
                             .coin = 0xf2c744,
                             .glow = 0x7a6618,
                             .thick = 0xb9dbff,
                             .medium = 0x2f6fc4,
                             .thin = 0x66532a};
    return theme;
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

double contrast(const QColor& a, const QColor& b) {
    const double first = luminance(a) + 0.05;
    const double second = luminance(b) + 0.05;
    return std::max(first, second) / std::min(first, second);
}

QColor inkOn(const QColor& background) {
    return contrast(background, Qt::white) >= contrast(background, Qt::black) ? Qt::white : Qt::black;
}

} // namespace covsteiner::ui
