#include "engine/io/detail/import/positions.h"
#include "engine/io/detail/import/terminals.h"
#include "engine/io/detail/points/joining.h"
#include "engine/io/detail/points/point_layout.h"
#include "engine/io/detail/points/points.h"
#include "engine/io/detail/text/text.h"

#include <cmath>

namespace covsteiner::io {
namespace {

class PointsReader {
public:
    PointsReader(Table& table, const PointLayout& layout)
        : table_(table), source_(table.source()), layout_(layout),
          names_(columnNames(layout.header, layout.width)) {}

    Draft read() {
        table_.forEachRow(layout_.firstLine, layout_.header, layout_.width,
                          [this](const Row& row) { readRow(row); });
        if (renamed_)
            source_.remark("Numbered " + renamed_.text("point") + " whose name is missing or taken.");
        const std::vector<double> xs = coordinates(x_);
        const std::vector<double> ys = coordinates(y_);
        const std::vector<double> zs = layout_.z ? coordinates(z_) : std::vector<double>(xs.size());
        Positions positions;
        for (std::size_t v = 0; v < xs.size(); ++v) {
            if (layout_.isInDegrees && (std::abs(xs[v]) > 360 || std::abs(ys[v]) > 90))
                source_.failAt(lines_[v],
                               "These are no latitude and longitude in degrees. Are the two swapped?");
            positions.emplace_back(Point{xs[v], ys[v]});
        }
        if (layout_.isInDegrees)
            projectDegrees(positions, source_);
        for (std::size_t v = 0; v < xs.size(); ++v)
            draft_.instance.vertices[v].position = positions[v];
        joinPoints(
            draft_,
            [&](VertexId u, VertexId v) {
                return layout_.isInDegrees
                           ? kilometresBetween({xs[u], ys[u]}, {xs[v], ys[v]})
                           : std::hypot(std::hypot(xs[u] - xs[v], ys[u] - ys[v]), zs[u] - zs[v]);
            },
            source_);
        if (layout_.isInDegrees)
            source_.remark("The distances are kilometres over the globe.");
        return std::move(draft_);
    }

private:
    void readRow(const Row& row) {
        const VertexId v = draft_.ids.size();
        const std::string number = std::to_string(v + 1);
        std::string id = layout_.id ? plainNumeral(row[*layout_.id]) : number;
        if (id.empty() || draft_.ids.find(id)) {
            renamed_.add([&] { return "line " + std::to_string(row.line); });
            do
                id += (id.empty() ? "(" : " (") + number + ")";
            while (draft_.ids.find(id));
        }
        draft_.vertexNamed(id, source_);
        lines_.push_back(row.line);
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (column == layout_.x || column == layout_.y || column == layout_.z)
                (column == layout_.x ? x_ : column == layout_.y ? y_ : z_).add(v, row[column]);
            else if (column != layout_.id && !row[column].empty())
                draft_.ofVertices.set(names_[column], v, row[column], source_);
        }
    }

    std::vector<double> coordinates(const Column& column) {
        std::vector<double> numbers;
        const std::vector<std::string_view> cells = column.values(draft_.ids.size());
        std::vector<std::string_view> texts = cells;
        for (std::size_t v = 0; layout_.isInDegrees && v < cells.size(); ++v)
            texts[v] = withoutBearing(cells[v]).number;
        const NumberStyle style(texts, layout_.isInDegrees && !hasAnyOf(texts.empty() ? "" : texts[0], ",")
                                           ? Decimals::Point
                                           : table_.decimals());
        for (const std::string_view text : cells) {
            source_.setLine(lines_[numbers.size()]);
            const std::optional<double> number = style.parse(texts[numbers.size()]);
            if (!number)
                source_.fail(text.empty() ? "This point lacks a coordinate."
                                          : "The coordinate " + inQuotes(text)
                                                + " is not a number, or not clearly one.");
            numbers.push_back(layout_.isInDegrees && withoutBearing(text).isNegative ? -std::abs(*number)
                                                                                     : *number);
        }
        return numbers;
    }

    Table& table_;
    Source& source_;
    PointLayout layout_;
    std::vector<std::string> names_;
    Draft draft_;
    Column x_{"x"}, y_{"y"}, z_{"z"};
    std::vector<int> lines_;
    Tally renamed_;
};

} // namespace

Candidate considerPoints(Table& table, const ReadOptions& /*options*/) {
    const PointLayout layout = findPointLayout(table);
    return {layout.fit, [&table, layout] { return PointsReader(table, layout).read(); }};
}

Candidate considerDegrees(Table& table, const ReadOptions& options) {
    PointLayout layout = findPointLayout(table);
    if (!layout.mayBeDegrees && options.reading != "degrees")
        table.source().fail("These are no latitudes and longitudes.");
    if (!layout.namesAxes)
        std::swap(layout.x, layout.y);
    layout.isInDegrees = true;
    return {std::min(layout.fit, layout.looksLikeDegrees ? Fit::Doubtful : Fit::OnRequest),
            [&table, layout] { return PointsReader(table, layout).read(); }};
}

} // namespace covsteiner::io
