#include "ui/export/page_stage.h"

#include "ui/base/text.h"
#include "ui/canvas/draw_picture.h"

namespace covsteiner::ui {
namespace {

bool showsAllValues(const Picture& picture, const Placement& placement) {
    int shown = 0;
    for (const PlacedLabel& label : placement.labels)
        shown += label.kind == PlacedLabel::Kind::Value ? label.edges : 0;
    return shown == std::ranges::count_if(picture.edges, [](const PictureEdge& edge) {
               return !edge.value.isEmpty();
           });
}

} // namespace

StagedPictures drawStage(Drawing& drawing, const Pictures& pictures, Panes panes, const QRectF& area,
                         double textSize, const Theme& theme) {
    const std::vector<ShownPane> shown = shownPanes(pictures, panes);
    const double titleHeight = shown.size() > 1 ? 1.2 * textSize : 0;
    QRectF room(area.left(), area.top() + titleHeight, 0, area.height() - titleHeight);
    StagedPictures staged;
    std::array<Placement, 2> placements;
    std::vector<DrawnPane> drawn;
    for (const auto& [pane, picture, share] : shown) {
        room = {room.topRight(), QSizeF(share * area.width(), room.height())};
        Placement& placement = placements[drawn.size()];
        placement = place(picture, fitViewport(picture, room, textSize));
        drawing.beginPart(paneTitle(pictures, pane).toLower());
        if (titleHeight > 0)
            drawing.text({room.center().x(), room.top() - titleHeight / 2}, paneTitle(pictures, pane),
                         {0.75 * textSize, theme.muted, true, Align::Center});
        drawPicture(drawing, picture, placement, theme);
        drawn.push_back({picture, placement});
        staged.allValues = showsAllValues(picture, placement);
    }
    staged.legend = legendOf(pictures, drawn);
    return staged;
}

QString documentTitle(const Story& story) {
    const QString title = documentText(qs(story.instance().title)).simplified();
    return title.isEmpty() ? "Covering Steiner" : title;
}

} // namespace covsteiner::ui
