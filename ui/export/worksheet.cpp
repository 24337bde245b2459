#include "ui/export/worksheet.h"

#include "engine/model/numbers.h"
#include "ui/base/text.h"
#include "ui/export/slides.h"
#include "ui/panels/draw_groups.h"
#include "ui/panels/legend.h"

namespace covsteiner::ui {
namespace {

constexpr QRectF sheetArea(0, 0, 794, 1123);
constexpr QRectF sheetStage(48, 122, 698, 392);
constexpr QRectF sheetLegend(48, 514, 698, 26);
constexpr QRectF sheetBars(48, 546, 380, 228);
constexpr QRectF sheetRules(448, 552, 298, 218);
constexpr QRectF sheetQuestions(48, 790, 698, 280);
constexpr double sheetText = 14;
constexpr double smallestSheetText = 10;

bool isOnFirstSheet(const Question& question) {
    return question.kind == Question::Kind::Class || question.kind == Question::Kind::Case;
}

/// The sorted bins would tell the classes, and scaled values the case, so the LP's values stand for both.
Step givenFor(const Storyboard& board, const Question& question) {
    Step given = board.steps()[question.step - 1];
    if (given.kind < StepKind::Threshold)
        given.kind = StepKind::Lp;
    return given;
}

QStringList rulesFor(const Storyboard& board, const Question& question) {
    const QString lambda = qs(shortText(board.trace().lambda, 3));
    if (isOnFirstSheet(question))
        return {"G₁: at least half of the group’s flow enters leaves with x ≥ 1/4.",
                "Otherwise G₃: at least three quarters of it enter leaves with x ≥ 1/" + lambda + ".",
                "Otherwise G₂.", "Case I: at least half of the active groups are in G₁. Otherwise Case II."};
    return {"Case I picks every edge with x ≥ 1/4.",
            "Case II tosses coins, and picks the kept edges that hang together with the root.",
            "An edge is new if it was not bought before.",
            "Each member that is newly reached lowers its group’s need by 1, down to 0."};
}

/// The questions need the values, so the text shrinks until they all find room. Returns whether they did.
bool drawWithAllValues(Drawing& drawing, const Storyboard& board, const Pictures& pictures,
                       const Theme& theme) {
    for (double text = 16;; text -= 2) {
        Drawing trial;
        const bool whole = Stage(board, sheetStage, text).draw(trial, pictures, theme);
        if (whole || text <= smallestSheetText) {
            drawing.append(trial);
            return whole;
        }
    }
}

bool barsFit(const Standing& standing, double text = smallestSheetText) {
    return barsHeight(static_cast<int>(standing.groups.size()), text, true) <= sheetBars.height();
}

/// Where not all groups fit: those that are asked about, then the other active ones.
Standing groupsToShow(Standing standing, const Sheet& sheet) {
    if (barsFit(standing))
        return standing;
    std::vector<GroupStanding> asked;
    std::vector<GroupStanding> others;
    for (GroupId g = 0; g < std::ssize(standing.groups); ++g)
        if (standing.groups[g].residual > 0)
            (std::ranges::count(sheet.questions, g, &Question::group) > 0 ? asked : others)
                .push_back(standing.groups[g]);
    asked.insert(asked.end(), others.begin(), others.end());
    standing.groups = std::move(asked);
    return standing;
}

} // namespace

std::vector<Sheet> sheetsOf(const Storyboard& board, int first, int last) {
    std::vector<Sheet> sheets;
    int number = 1;
    for (int index = first; index <= last; ++index) {
        for (Question& question : questionsBefore(board, index)) {
            const Step given = givenFor(board, question);
            if (sheets.empty() || sheets.back().shown.iteration != given.iteration
                || isOnFirstSheet(sheets.back().questions[0]) != isOnFirstSheet(question))
                sheets.push_back({given, number});
            sheets.back().questions.push_back(std::move(question));
            ++number;
        }
    }
    return sheets;
}

Worksheet::Worksheet(const Storyboard& board, int first, int last, const Theme& theme, bool withAnswers)
    : board_(board), theme_(theme), withAnswers_(withAnswers), sheets_(sheetsOf(board, first, last)) {
    if (sheets_.empty())
        throw BadInput("These steps have no questions for a worksheet. The questions are about an "
                       "iteration’s classes, case, picked edges and update.");
}

Drawing Worksheet::page(int index) const {
    const Sheet& sheet = sheets_[index];
    Drawing drawing(sheetArea, theme_.paper);
    drawHeadAndFoot(drawing, index);
    drawGivens(drawing, sheet);
    const double pitch =
        std::min(120.0, sheetQuestions.height() / static_cast<double>(sheet.questions.size()));
    QRectF room(sheetQuestions.topLeft(), QSizeF(sheetQuestions.width(), pitch));
    int number = sheet.firstNumber;
    for (const Question& question : sheet.questions) {
        drawQuestion(drawing, room, number++, question);
        room.translate(0, pitch);
    }
    return drawing;
}

QStringList Worksheet::warnings(const Control& control) const {
    QStringList pages;
    for (int index = 0; index < pageCount(); ++index) {
        control.checkpoint();
        if (Drawing trial; !drawGivens(trial, sheets_[index]))
            pages << QString::number(index + 1);
    }
    if (pages.empty())
        return {};
    return {QString("Some values or groups find no room on ") + (pages.size() == 1 ? "page " : "pages ")
            + listed(pages) + ". Check that the questions there can still be answered."};
}

void Worksheet::drawHeadAndFoot(Drawing& drawing, int index) const {
    const double left = sheetStage.left();
    const double right = sheetStage.right();
    const Sheet& sheet = sheets_[index];
    drawing.text({left, 56}, elided(documentTitle(board_), 450, 15), {15, theme_.muted});
    if (withAnswers_) {
        drawing.text({right, 56}, "Answer key", {15, theme_.good, true, Align::Right});
    } else {
        drawing.text({right - 186, 56}, "Name", {sheetText, theme_.muted, false, Align::Right});
        drawing.line({right - 180, 63, right, 63}, {theme_.line, 0.8});
    }
    drawing.text({left, 92},
                 QString("Iteration %1 · ").arg(sheet.shown.iteration + 1)
                     + (isOnFirstSheet(sheet.questions[0]) ? "Sort the groups" : "Round and buy"),
                 {22, theme_.ink, true});
    drawing.line({left, 114, right, 114}, {theme_.faint, 1});
    drawing.line({left, sheetQuestions.top() - 8, right, sheetQuestions.top() - 8}, {theme_.faint, 1});

    const bool more = index + 1 < pageCount() && !withAnswers_;
    drawing.text({left, 1082}, more ? "Answer before you turn the page." : "", {12, theme_.muted});
    drawing.text({right, 1082}, runSettings(board_) + " · page " + QString::number(index + 1),
                 {12, theme_.muted, false, Align::Right});
}

bool Worksheet::drawGivens(Drawing& drawing, const Sheet& sheet) const {
    const Question& opening = sheet.questions[0];
    const Step answered = board_.steps()[opening.step];
    const Step step = withAnswers_ && opening.kind == Question::Kind::Edges ? answered : sheet.shown;
    const Pictures pictures = picturesAt(board_, step);
    const bool allValues = drawWithAllValues(drawing, board_, pictures, theme_);
    drawLegend(drawing, sheetLegend, legendOf(step, pictures), 13, theme_);

    const Step forBars{withAnswers_ ? StepKind::Classes : StepKind::Lp, step.iteration};
    const Standing standing = groupsToShow(standingAt(board_, forBars), sheet);
    double barText = 13;
    while (barText > smallestSheetText && !barsFit(standing, barText))
        barText -= 1;
    drawBars(drawing, sheetBars, standing, {theme_, barText});
    drawing.box(sheetRules, 8, theme_.panel, {});
    const QRectF inside = sheetRules.adjusted(14, 10, -14, -10);
    drawing.text({inside.left(), inside.top() + 9}, "The rules", {sheetText, theme_.ink, true});
    QRectF room = inside.adjusted(0, 24, 0, 0);
    for (const QString& rule : rulesFor(board_, opening))
        room.setTop(room.top() + drawing.paragraph(room, rule, {13, theme_.ink}) + 5);
    return allValues && barsFit(standing);
}

void Worksheet::drawQuestion(Drawing& drawing, QRectF room, int number, const Question& question) const {
    constexpr double choicesWidth = 216;
    const double middle = room.top() + 11;
    drawing.text({room.left(), middle}, QString::number(number) + ".", {16, theme_.ink, true});
    room.adjust(34, 0, 0, -4);
    const bool hasChoices = !question.choices.empty();
    if (hasChoices)
        drawChoices(drawing, {room.right() - choicesWidth, middle}, question);
    const QString hint =
        question.kind == Question::Kind::Edges && !withAnswers_ ? " Mark them in the picture." : "";
    const QRectF forPrompt(room.topLeft(),
                           QSizeF(room.width() - (hasChoices ? choicesWidth + 10 : 0), hasChoices ? 24 : 44));
    room.setTop(room.top() + drawing.paragraph(forPrompt, question.prompt + hint, {16, theme_.ink}) + 2);

    if (!withAnswers_) {
        const double line = room.top() + 28;
        if (hasChoices)
            drawing.text({room.left(), line - 6}, "Because", {sheetText, theme_.muted});
        drawing.line({room.left() + (hasChoices ? 64 : 0), line, room.right(), line}, {theme_.line, 0.8});
        return;
    }
    if (!hasChoices)
        room.setTop(
            room.top()
            + drawing.paragraph(room.adjusted(0, 0, 0, -20), question.answerText, {16, theme_.good, true}));
    const bool isClass = question.kind == Question::Kind::Class;
    drawing.paragraph(room, (isClass ? question.answerText + ". " : "") + question.explanation,
                      {sheetText, theme_.good});
}

void Worksheet::drawChoices(Drawing& drawing, QPointF at, const Question& question) const {
    const double pitch = (sheetQuestions.right() - at.x()) / static_cast<double>(question.choices.size());
    for (int choice = 0; choice < question.choices.size(); ++choice) {
        const QRectF box(at.x() + choice * pitch, at.y() - 8, 16, 16);
        drawing.box(box, 3, {}, {theme_.muted, 1.2});
        if (withAnswers_ && question.answer[0] == choice)
            drawVerdict(drawing, box.center(), 15, true, theme_.good);
        drawing.text({box.right() + 7, at.y()}, question.choices[choice], {16, theme_.ink});
    }
}

} // namespace covsteiner::ui
