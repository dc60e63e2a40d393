package ddr.contact.impl.studies.output;

import ddr.contact.impl.text.Escapes;
import ddr.contact.impl.text.Numerals;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** A chart in SVG of some values against a parameter, each with an interval. */
final class IntervalChart {
    private static final int LEFT = 70;
    private static final int RIGHT = 335;
    private static final int TOP = 10;
    private static final int BOTTOM = 160;
    private static final int TICKS = 4;

    record Point(double x, double y, double low, double high) {}

    private IntervalChart() {}

    /** Takes the points by rising x, and the top of the vertical axis, which starts at 0. */
    static String of(String xLabel, String yLabel, List<Point> points, double top) {
        double first = points.get(0).x();
        double span = points.get(points.size() - 1).x() - first;
        DoubleUnaryOperator toX = x -> LEFT + (RIGHT - LEFT) * (span == 0 ? 0.5 : 0.04 + 0.92 * (x - first) / span);
        DoubleUnaryOperator toY = y -> BOTTOM - (BOTTOM - TOP) * y / top;
        StringBuilder svg = new StringBuilder("<svg viewBox=\"0 0 360 200\" role=\"img\">");
        for (int k = 0; k <= TICKS; k++) {
            double y = top * k / TICKS;
            svg.append(line("grid", LEFT, toY.applyAsDouble(y), RIGHT, toY.applyAsDouble(y)))
                    .append(text("end", LEFT - 4, toY.applyAsDouble(y) + 4, Numerals.brief(y, 3)));
        }
        if (span == 0) {
            svg.append(text("middle", toX.applyAsDouble(first), BOTTOM + 16, Numerals.brief(first, 4)));
        }
        double spacing = Stream.of(10.0, 5.0, 2.0, 1.0)
                .map(factor -> factor * Math.pow(10, Math.floor(Math.log10(span / 5))))
                .filter(step -> span / step >= 2)
                .findFirst()
                .orElse(span);
        for (double k = Math.ceil(first / spacing - 1e-9); span > 0 && k * spacing <= first + span * (1 + 1e-9); k++) {
            svg.append(text("middle", toX.applyAsDouble(k * spacing), BOTTOM + 16, Numerals.brief(k * spacing, 8)));
        }
        Point before = null;
        for (Point point : points) {
            double x = toX.applyAsDouble(point.x());
            svg.append(line("interval", x, toY.applyAsDouble(point.low()), x, toY.applyAsDouble(point.high())));
            if (Double.isFinite(point.y())) {
                double y = toY.applyAsDouble(point.y());
                svg.append(
                                before == null
                                        ? ""
                                        : line(
                                                "curve",
                                                toX.applyAsDouble(before.x()),
                                                toY.applyAsDouble(before.y()),
                                                x,
                                                y))
                        .append(String.format(Locale.ROOT, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.5\"/>", x, y));
                before = point;
            }
        }
        return svg.append(text("middle", (LEFT + RIGHT) / 2.0, BOTTOM + 34, xLabel))
                .append("<g transform=\"rotate(-90)\">")
                .append(text("middle", -(TOP + BOTTOM) / 2.0, 12, yLabel))
                .append("</g></svg>")
                .toString();
    }

    private static String line(String kind, double x1, double y1, double x2, double y2) {
        return String.format(
                Locale.ROOT,
                "<line class=\"%s\" x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>",
                kind,
                x1,
                y1,
                x2,
                y2);
    }

    private static String text(String anchor, double x, double y, String words) {
        return String.format(
                Locale.ROOT,
                "<text text-anchor=\"%s\" x=\"%.1f\" y=\"%.1f\">%s</text>",
                anchor,
                x,
                y,
                Escapes.markup(words));
    }
}
