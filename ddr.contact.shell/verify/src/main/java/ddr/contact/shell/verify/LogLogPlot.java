package ddr.contact.shell.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Curves on logarithmic axes, as SVG. Colour and marker both tell them apart, and the paper's are dashed. */
final class LogLogPlot {
    /** The palette of Okabe and Ito, for every kind of colour vision. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> MARKERS = List.of(
            "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
            "m-4-4h8v8h-8z",
            "m0-5l5 9h-10z",
            "m0-5l5 5l-5 5l-5-5z",
            "m0 5l5-9h-10z");

    private static final String DASHED = " stroke-dasharray='5 4'";
    private static final double WIDTH = 800;
    private static final double LEFT = 80;
    private static final double RIGHT = 540;
    private static final double TOP = 44;
    private static final double BOTTOM = 400;
    private static final double LINE = 22;

    private final String title;
    private final String horizontal;
    private final String vertical;
    private final List<String> names = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();

    LogLogPlot(String title, String horizontal, String vertical) {
        this.title = title;
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** Adds a curve through those items whose coordinates have a logarithm. */
    <T> void add(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        names.add(name);
        curves.add(new Curve(names.size() - 1, false, points(items, x, y)));
    }

    /** Adds the paper's counterpart of the last curve. */
    <T> void addPaper(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        List<Point> points = points(items, x, y);
        if (!points.isEmpty()) {
            curves.add(new Curve(names.size() - 1, true, points));
        }
    }

    String svg() {
        LogAxis x = LogAxis.around(coordinates(Point::x), LEFT, RIGHT);
        LogAxis y = LogAxis.around(coordinates(Point::y), BOTTOM, TOP);
        double height = Math.max(BOTTOM + 56, TOP + LINE * (names.size() + 2));
        return format(
                        "<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' height='%.0f' viewBox='0 0 %1$.0f %2$.0f'",
                        WIDTH, height)
                + " font-family='sans-serif' font-size='13'>\n"
                + "<title>" + escape(title) + "</title>\n<rect width='100%' height='100%' fill='white'/>\n"
                + text(LEFT, TOP - 18, "font-weight='bold'", title)
                + grid(x, y)
                + curves.stream().map(curve -> draw(curve, x, y)).collect(Collectors.joining())
                + legend()
                + "</svg>\n";
    }

    private String grid(LogAxis x, LogAxis y) {
        StringBuilder svg = new StringBuilder();
        for (double tick : x.ticks()) {
            svg.append(format("<path d='M%.1f %.0fV%.0f' stroke='#ddd'/>\n", x.position(tick), TOP, BOTTOM));
            svg.append(text(x.position(tick), BOTTOM + 18, "text-anchor='middle'", x.label(tick)));
        }
        for (double tick : y.ticks()) {
            svg.append(format("<path d='M%.0f %.1fH%.0f' stroke='#ddd'/>\n", LEFT, y.position(tick), RIGHT));
            svg.append(text(LEFT - 8, y.position(tick) + 4, "text-anchor='end'", y.label(tick)));
        }
        return svg
                + format(
                        "<path d='M%.0f %.0fH%.0fV%.0fH%1$.0fz' fill='none' stroke='#555'/>\n",
                        LEFT, TOP, RIGHT, BOTTOM)
                + text((LEFT + RIGHT) / 2, BOTTOM + 42, "text-anchor='middle'", horizontal)
                + text(-(TOP + BOTTOM) / 2, 22, "text-anchor='middle' transform='rotate(-90)'", vertical);
    }

    private String legend() {
        StringBuilder svg = new StringBuilder();
        for (int style = 0; style < names.size(); style++) {
            double y = TOP + 10 + LINE * style;
            svg.append(line(colour(style), "", List.of(new Point(RIGHT + 14, y), new Point(RIGHT + 42, y))));
            svg.append(marker(style, false, new Point(RIGHT + 28, y)))
                    .append(text(RIGHT + 50, y + 4, "", names.get(style)));
        }
        if (curves.stream().anyMatch(Curve::paper)) {
            double y = TOP + 10 + LINE * names.size();
            svg.append(line("#555", DASHED, List.of(new Point(RIGHT + 14, y), new Point(RIGHT + 42, y))));
            svg.append(text(RIGHT + 50, y + 4, "", "the paper"));
        }
        return svg.toString();
    }

    private DoubleStream coordinates(ToDoubleFunction<Point> coordinate) {
        return curves.stream().flatMap(curve -> curve.points.stream()).mapToDouble(coordinate);
    }

    private static <T> List<Point> points(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return items.stream()
                .map(item -> new Point(x.applyAsDouble(item), y.applyAsDouble(item)))
                .filter(point -> Double.isFinite(Math.log(point.x) + Math.log(point.y)))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    private static String draw(Curve curve, LogAxis x, LogAxis y) {
        List<Point> placed = curve.points.stream()
                .map(point -> new Point(x.position(point.x), y.position(point.y)))
                .toList();
        return line(colour(curve.style), curve.paper ? DASHED : "", placed)
                + placed.stream()
                        .map(point -> marker(curve.style, curve.paper, point))
                        .collect(Collectors.joining());
    }

    private static String line(String colour, String dashes, List<Point> points) {
        String path = points.stream()
                .map(point -> format("%.1f,%.1f", point.x, point.y))
                .collect(Collectors.joining(" "));
        return format("<polyline points='%s' fill='none' stroke='%s' stroke-width='1.6'%s/>\n", path, colour, dashes);
    }

    private static String marker(int style, boolean hollow, Point at) {
        String shape = MARKERS.get(style % MARKERS.size());
        return format(
                "<path d='M%.1f %.1f%s' fill='%s' stroke='%s'/>\n",
                at.x, at.y, shape, hollow ? "none" : colour(style), colour(style));
    }

    private static String colour(int style) {
        return COLOURS.get(style % COLOURS.size());
    }

    private static String text(double x, double y, String attributes, String words) {
        return format("<text x='%.1f' y='%.1f' %s>%s</text>\n", x, y, attributes, escape(words));
    }

    private static String escape(String words) {
        return words.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "?");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private record Point(double x, double y) {}

    private record Curve(int style, boolean paper, List<Point> points) {}
}
