package ddr.contact.impl.studies.output;

import ddr.contact.impl.text.Escapes;
import java.util.List;
import java.util.stream.Stream;

/** Builds the page of a study, which needs no script. Every text that it takes is escaped. */
final class StudyPage {
    static final String SIGNATURE = "<!DOCTYPE html>\n<!-- DDR Contact wrote this report of a study -->";

    private static final String HEAD = """
            <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { max-width: 1200px; margin: 20px auto; padding: 0 20px; color: #1b2430; font: 14px/1.4 "Segoe UI", Roboto, "Liberation Sans", sans-serif; overflow-wrap: anywhere; }
            h1 + p { font-size: 18px; }
            h2 { margin: 24px 0 6px; font-size: 16px; break-after: avoid; }
            table { border-collapse: collapse; }
            th, td { padding: 4px 24px 4px 0; border-bottom: 1px solid #e1e5ea; text-align: left; }
            th { color: #5b6675; font-weight: 400; }
            svg { width: 380px; max-width: 100%; fill: #0b63a5; font-size: 11px; }
            text { fill: #5b6675; }
            .grid { stroke: #eceef2; }
            .interval { stroke: #a9c9e4; stroke-width: 4; }
            .curve { stroke: #0b63a5; }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(SIGNATURE).append('\n').append(HEAD);

    StudyPage(String title, String verdict) {
        element("title", title + " · DDR Contact").element("h1", title).element("p", verdict);
    }

    StudyPage element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(Escapes.markup(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    StudyPage table(List<String> headings, Stream<List<String>> rows) {
        html.append("<table><tr>");
        headings.forEach(heading -> element("th", heading));
        rows.forEach(row -> {
            html.append("<tr>");
            row.forEach(cell -> element("td", cell));
        });
        html.append("</table>\n");
        return this;
    }

    void chart(String xLabel, String yLabel, List<IntervalChart.Point> points, double top) {
        html.append(IntervalChart.of(xLabel, yLabel, points, top)).append('\n');
    }

    String finish(List<String> warnings) {
        if (!warnings.isEmpty()) {
            element("h2", "Warnings");
        }
        warnings.forEach(warning -> element("p", warning));
        return html.toString();
    }
}
