#include "ui/export/replay_page.h"

#include "ui/base/svg.h"
#include "ui/canvas/draw_picture.h"
#include "ui/export/slides.h"
#include "ui/panels/draw_legend.h"
#include "ui/story/narration.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace covsteiner::ui {
namespace {

/// The page scales each figure to the room it has. The text is large, to be read on a phone.
constexpr QRectF paneArea(0, 0, 900, 620);
constexpr double paneText = 30;
constexpr double crowdedText = 24;
constexpr double panelText = 15;
constexpr double panelWidth = 370;
constexpr double tallestPanel = 100 * panelText;

QJsonObject questionJson(const Question& question) {
    QJsonArray options;
    for (int choice = 0; choice < question.choices.size(); ++choice)
        options << QJsonArray{choice, question.choices[choice]};
    for (const auto& [edge, name] : question.candidates)
        options << QJsonArray{edge, name};
    QJsonArray answer;
    for (const int part : question.answer)
        answer << part;
    const char* kind = question.kind == Question::Kind::Choice  ? "choice"
                       : question.kind == Question::Kind::Edges ? "edges"
                                                                : "number";
    return {{"kind", kind},
            {"group", question.group},
            {"prompt", question.prompt},
            {"hint", question.hint},
            {"options", options},
            {"most", question.most},
            {"answer", answer},
            {"answerText", question.answerText},
            {"explanation", question.explanation}};
}

/// Each pip that is drawn, and then each member's vertex.
std::vector<GroupSpot> membersIn(const DrawnPane& pane) {
    constexpr std::size_t mostSpots = 5000;
    const auto& [picture, placement] = pane;
    std::vector<GroupSpot> spots;
    for (const auto& [n, ornament, block] : placement.ornaments)
        for (int slot = 0; const int pip : ornament.pips())
            spots.push_back(
                {picture.nodes[n].pips[pip].group,
                 squareAround(ornament.pipCenter(block, slot++), placement.sizes.pipRadius() + 2)});
    for (const int n : placement.nodes)
        for (const Pip& pip : picture.nodes[n].pips)
            spots.push_back({pip.group, squareAround(placement.centers[n], placement.radii[n] + 4)});
    // Lighting only some of a group's members would mislead.
    return spots.size() <= mostSpots ? spots : std::vector<GroupSpot>();
}

class ReplayData {
public:
    ReplayData(const Story& story, const Drawing& charts, const Theme& theme)
        : story_(story), charts_(charts), theme_(theme) {}

    void addStep(int index) {
        const Narration narration = narrate(story_, index);
        const Pictures pictures = story_.pictures(index, {}, {});
        QJsonArray panes;
        std::array<Placement, 2> placements;
        std::vector<DrawnPane> drawn;
        for (const auto& [pane, picture, own] : shownPanes(pictures, Panes::Automatic)) {
            const QRectF area(paneArea.topLeft(),
                              QSizeF(std::min(1.0, 1.15 * own) * paneArea.width(), paneArea.height()));
            Placement& placement = placements[drawn.size()];
            placement =
                place(picture, fitViewport(picture, area,
                                           picture.nodes.size() > 24 || own < 1 ? crowdedText : paneText));
            drawn.push_back({picture, placement});
            panes << paneOf(drawn.back(), paneTitle(pictures, pane), own);
        }
        steps_ << QJsonObject{{"number", index + 1},
                              {"iteration", story_.mark(index).iteration},
                              {"heading", narration.heading},
                              {"sentence", narration.sentence},
                              {"detail", narration.detail},
                              {"note", narration.note},
                              {"line", story_.pseudocode(index).current},
                              {"panes", panes},
                              {"legend", legend(legendOf(pictures, drawn))},
                              {"panel", panel(index)},
                              {"questions", questions(index)}};
    }

    QJsonObject json() const {
        QJsonArray code;
        for (const CodeLine& line : story_.pseudocode(0).lines)
            code << QJsonObject{{"indent", line.indent}, {"text", line.text}};
        return {{"marks", marks_}, {"code", code}, {"steps", steps_}};
    }

private:
    qsizetype numberOf(const QString& mark) {
        if (!markNumbers_.contains(mark)) {
            markNumbers_.insert(mark, marks_.size());
            marks_ << mark;
        }
        return markNumbers_[mark];
    }

    QJsonArray numbersOf(const Drawing& drawing) {
        QJsonArray numbers;
        for (const QString& element : svgElements(drawing))
            numbers << numberOf(element);
        return numbers;
    }

    QJsonObject figure(const Drawing& drawing) {
        return {{"box", svgViewBox(drawing.frame())}, {"marks", numbersOf(drawing)}};
    }

    /// Its box goes round the nodes with room to spare, so that they stay put as the labels change.
    QJsonObject paneOf(const DrawnPane& pane, const QString& title, double share) {
        const Placement& placement = pane.placement;
        Drawing drawing(placement.area);
        drawPicture(drawing, pane.picture, placement, theme_);
        QRectF nodes;
        for (const QPointF center : placement.centers)
            nodes |= squareAround(center, 5 * placement.sizes.text + pane.picture.margin * placement.scale);
        if (placement.leftOut == 0 && !pane.picture.inRows && !nodes.isEmpty())
            drawing.setFrame(((nodes & placement.area) | drawing.extent()).toAlignedRect());
        QJsonObject json = figure(drawing);
        json.insert("title", title);
        json.insert("share", share);
        json.insert("spots", spotsOf(membersIn(pane)));
        return json;
    }

    /// A figure for each entry, so that the legend can wrap.
    QJsonArray legend(const std::vector<LegendEntry>& entries) {
        QJsonArray figures;
        for (const LegendEntry& entry : entries) {
            Drawing drawing;
            const QRectF row(0, 0, panelWidth, 1.6 * panelText);
            drawLegend(drawing, row, {&entry, 1}, panelText, theme_);
            const QRectF extent = drawing.extent();
            drawing.setFrame({extent.left() - 2, 0, extent.width() + 4, row.height()});
            figures << figure(drawing);
        }
        return figures;
    }

    /// Where a group can be pointed at, and is lit. Steps share the list as they share marks.
    QJsonValue spotsOf(const std::vector<GroupSpot>& spots) {
        QStringList numbers;
        for (const auto& [group, box] : spots)
            numbers << QString::number(group) + ' ' + svgViewBox(box.toAlignedRect());
        return numberOf(numbers.join(','));
    }

    QJsonArray questions(int step) const {
        QJsonArray all;
        for (const Question& question : story_.questionsBefore(step))
            all << questionJson(question);
        return all;
    }

    QJsonObject panel(int step) {
        if (story_.mark(step).key == "result" && !charts_.marks().empty())
            return figure(charts_);
        Drawing drawing;
        const QRectF room(2, 2, panelWidth, tallestPanel);
        const DrawnSide drawn = drawSideDrawing(drawing, room, *story_.side(step, {}), panelText, theme_);
        drawing.setFrame({0, 0, panelWidth + 4, drawn.height + 4});
        QJsonObject json = figure(drawing);
        json.insert("spots", spotsOf(drawn.spots));
        return json;
    }

    const Story& story_;
    const Drawing& charts_;
    const Theme& theme_;

    QJsonArray steps_;
    QJsonArray marks_;
    QHash<QString, qsizetype> markNumbers_;
};

QString cssColors(const Theme& theme) {
    const std::pair<const char*, QColor> colors[] = {{"paper", theme.paper},
                                                     {"panel", theme.panel},
                                                     {"ink", theme.ink},
                                                     {"muted", theme.muted},
                                                     {"faint", theme.faint},
                                                     {"accent", theme.accent},
                                                     {"good", theme.good},
                                                     {"bad", theme.bad},
                                                     {"glow", theme.coin},
                                                     {"lit", blend(theme.paper, theme.accent, 0.2)},
                                                     {"note", blend(theme.paper, theme.coin, 0.22)}};
    QString css = theme.isDark ? "color-scheme: dark;" : "color-scheme: light;";
    for (const auto& [name, color] : colors)
        css += QString(" --%1: %2;").arg(name, color.name());
    return css;
}

/// Inside a script element, only "</" and "<!" mean anything to HTML.
QString scriptJson(const QJsonObject& object) {
    QString json = QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
    return json.replace("</", "<\\/").replace("<!", "\\u003c!");
}

QString pagePart(const QString& name) {
    QFile file(":/replay/" + name);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("The replay page is not built into this program.");
    return QString::fromUtf8(file.readAll());
}

/// In one pass, so that a value that looks like a {{field}} stays as it is.
QString filledPage(const QHash<QString, QString>& fields) {
    const QString form = pagePart("page.html");
    QString page;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& field : QRegularExpression(R"(\{\{(\w+)\}\})").globalMatch(form)) {
        page += form.mid(copied, field.capturedStart() - copied) + fields.value(field.captured(1));
        copied = field.capturedEnd();
    }
    return page + form.mid(copied);
}

} // namespace

Exported replayPageOf(const Story& story, StepRange steps, const Drawing& charts, const Theme& theme,
                      const Control& control) {
    ReplayData data(story, charts, theme);
    for (int index = steps.first; index <= steps.last; ++index) {
        steps.report(index, control);
        data.addStep(index);
    }
    return {filledPage({{"title", documentTitle(story).toHtmlEscaped()},
                        {"settings", story.settings().toHtmlEscaped()},
                        {"colors", cssColors(theme)},
                        {"svgDefaults", svgDefaults()},
                        {"style", pagePart("page.css")},
                        {"script", pagePart("figures.js") + pagePart("quiz.js") + pagePart("steps.js")},
                        {"run", scriptJson(data.json())}})
                .toUtf8()};
}

} // namespace covsteiner::ui
