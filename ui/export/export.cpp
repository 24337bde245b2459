#include "ui/export/export.h"

#include "engine/model/numbers.h"
#include "ui/export/chart_drawing.h"
#include "ui/export/lp_file.h"
#include "ui/export/painted.h"
#include "ui/export/replay_page.h"
#include "ui/export/svg.h"
#include "ui/export/tex_files.h"
#include "ui/export/worksheet.h"
#include "ui/panels/run_charts.h"
#include "ui/story/narration.h"

namespace covsteiner::ui {
namespace {

bool isWorksheet(ExportKind kind) {
    return kind == ExportKind::Worksheet || kind == ExportKind::AnswerKey;
}

bool showsChart(const ExportOptions& options) {
    return isFigure(options.kind)
           && (options.subject == Subject::ResidualChart || options.subject == Subject::CostChart);
}

Worksheet worksheetFor(const Storyboard& board, const ExportOptions& options, const Theme& theme) {
    return {board, options.steps.first, options.steps.last, theme, options.kind == ExportKind::AnswerKey};
}

/// `source` has page(int).
template <typename Source>
Exported pdfOf(const QString& title, const Source& source, StepRange pages, const Control& control) {
    PdfFile file(title);
    FontCheck fonts;
    for (int index = pages.first; index <= pages.last; ++index) {
        pages.report(index, control);
        const Drawing page = source.page(index);
        fonts.look(page);
        file.addPage(page);
    }
    return {file.finish(), fonts.warnings()};
}

} // namespace

QString extensionOf(ExportKind kind) {
    switch (kind) {
    case ExportKind::Beamer:
    case ExportKind::Tikz:
        return "tex";
    case ExportKind::Replay:
        return "html";
    case ExportKind::Svg:
        return "svg";
    case ExportKind::Png:
        return "png";
    case ExportKind::Lp:
        return "lp";
    default:
        return "pdf";
    }
}

bool isFigure(ExportKind kind) {
    return kind == ExportKind::Svg || kind == ExportKind::Png || kind == ExportKind::Tikz;
}

Export::Export(std::shared_ptr<const Storyboard> board, const ExportOptions& options)
    : board_(std::move(board)), options_(options) {
    if (isFigure(options_.kind))
        options_.steps.last = options_.steps.first;
    checkOptions();
    charts_ = drawCharts();
}

void Export::checkOptions() const {
    const auto check = [](int index, int size, const std::string& noun) {
        if (index < 0 || index >= size)
            throw BadInput("There is no " + noun + " " + std::to_string(index + 1) + ": the run has "
                           + counted(size, noun) + ".");
    };
    const int iterations = board_->hasRun() ? board_->trace().iterationCount() : 0;
    if (options_.kind == ExportKind::Lp) {
        check(options_.iteration, iterations, "iteration");
        return;
    }
    check(options_.steps.first, board_->stepCount(), "step");
    check(options_.steps.last, board_->stepCount(), "step");
    if (options_.steps.size() < 1)
        throw BadInput("The last step comes before the first.");
    if (showsChart(options_) && iterations == 0)
        throw BadInput("There is no iteration, so there is nothing to chart.");
}

Drawing Export::drawCharts() const {
    if (showsChart(options_)) {
        const auto chart = options_.subject == Subject::CostChart ? costChart : residualChart;
        const Step& step = board_->steps()[options_.steps.first];
        return chartDrawing(chart(*board_, step, colors(), options_.hideFuture), {0, 0, 720, 420}, 20,
                            colors());
    }
    const bool reachesResult =
        options_.kind != ExportKind::Lp && board_->steps()[options_.steps.last].kind >= StepKind::Result;
    return reachesResult ? resultCharts(*board_, colors()) : Drawing();
}

Exported Export::make(const Control& control) const {
    control.checkpoint();
    switch (options_.kind) {
    case ExportKind::Beamer:
        return beamerOf(*board_, Slides(*board_, colors(), charts_), options_.steps, colors(), control);
    case ExportKind::Replay:
        return replayPageOf(*board_, options_.steps, charts_, colors(), control);
    case ExportKind::Lp:
        return {lpFileOf(*board_, options_.iteration, control)};
    default:
        return isFigure(options_.kind) ? makeFigure() : makePdf(control);
    }
}

Drawing Export::preview() const {
    if (isFigure(options_.kind))
        return figure();
    if (isWorksheet(options_.kind))
        return worksheetFor(*board_, options_, colors()).page(0);
    if (options_.kind == ExportKind::Lp)
        return stepPicture(*board_, board_->nearest({StepKind::Lp, options_.iteration}), colors());
    return Slides(*board_, colors(), charts_).page(options_.steps.first);
}

Drawing Export::figure() const {
    if (options_.subject == Subject::Picture)
        return stepPicture(*board_, options_.steps.first, colors());
    if (options_.subject == Subject::Slide)
        return Slides(*board_, colors(), charts_).page(options_.steps.first);
    return charts_;
}

Exported Export::makeFigure() const {
    const Drawing drawing = figure();
    if (options_.kind == ExportKind::Tikz)
        return tikzOf(*board_, drawing, colors());
    if (options_.kind == ExportKind::Svg)
        return {svgOf(drawing, documentTitle(*board_) + " · "
                                   + headingOf(*board_, board_->steps()[options_.steps.first]))};
    FontCheck fonts;
    fonts.look(drawing);
    return {pngOf(drawing, options_.magnification), fonts.warnings()};
}

Exported Export::makePdf(const Control& control) const {
    if (!isWorksheet(options_.kind))
        return pdfOf(documentTitle(*board_), Slides(*board_, colors(), charts_), options_.steps, control);
    const Worksheet worksheet = worksheetFor(*board_, options_, colors());
    Exported made = pdfOf(documentTitle(*board_), worksheet, {0, worksheet.pageCount() - 1}, control);
    made.warnings << worksheet.warnings(control);
    return made;
}

} // namespace covsteiner::ui
