package ddr.contact.impl.results.report;

import ddr.contact.api.solver.Step;
import ddr.contact.impl.results.format.FractureSurface;
import ddr.contact.impl.results.format.Markup;
import ddr.contact.impl.results.format.Run;
import ddr.contact.impl.results.format.Summary;
import ddr.contact.impl.text.Escapes;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;

/** Writes {@code report.html}: the page's template, with its styles, scripts, libraries and data all inside. */
public final class Report {
    private static final List<String> STYLES = List.of("lib/uplot/uPlot.min.css", "page.css", "viewer.css");

    /** Each module comes after those that it imports, and the last one starts the page. */
    private static final List<String> MODULES = List.of(
            "lib/three/three.core.min.js",
            "lib/three/three.module.min.js",
            "lib/three/OrbitControls.js",
            "lib/uplot/uPlot.esm.js",
            "dom.js",
            "numbers.js",
            "pieces.js",
            "results.js",
            "view.js",
            "colours.js",
            "stress.js",
            "geometry.js",
            "overlay.js",
            "stage.js",
            "slice.js",
            "viewer.js",
            "controls.js",
            "tables.js",
            "plot.js",
            "traction-chart.js",
            "mohr-chart.js",
            "stereonet.js",
            "uplift-chart.js",
            "history-charts.js",
            "figures.js",
            "record.js",
            "main.js");

    private final ReportData data;

    /** Prepares the page of a run, given its steps with whatever rock they have. */
    public Report(Run run, Summary summary, FractureSurface surface, IntFunction<Step> steps) {
        data = new ReportData(run, summary, surface, steps);
    }

    /** Writes the page. Only the template is searched for slots, never what fills them. */
    public void write(String fileName, OutputStream out) throws IOException {
        String template = text("page.html");
        int done = 0;
        for (int open = template.indexOf("{{"); open >= 0; open = template.indexOf("{{", done)) {
            int close = template.indexOf("}}", open);
            Markup.print(out, template.substring(done, open));
            fill(template.substring(open + 2, close), fileName, out);
            done = close + 2;
        }
        Markup.print(out, template.substring(done));
    }

    private void fill(String slot, String fileName, OutputStream out) throws IOException {
        switch (slot) {
            case "signature" -> Markup.print(out, Markup.signature(fileName));
            case "title" -> Markup.print(out, Escapes.markup(data.title()));
            case "data" -> data.write(out);
            case "styles" -> {
                for (String style : STYLES) {
                    element("style", "", style, out);
                }
            }
            case "scripts" -> {
                for (String module : MODULES) {
                    element("script", " type=\"text/plain\" data-module=\"" + module + "\"", module, out);
                }
                element("script", "", "loader.js", out);
            }
            default -> Markup.print(out, Escapes.markup(text(slot)));
        }
    }

    private static void element(String tag, String attributes, String resource, OutputStream out) throws IOException {
        Markup.print(out, "<", tag, attributes, ">\n");
        try (InputStream in = open(resource)) {
            in.transferTo(out);
        }
        Markup.print(out, "</", tag, ">\n");
    }

    private static String text(String resource) throws IOException {
        try (InputStream in = open(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static InputStream open(String resource) throws IOException {
        InputStream in = Report.class.getResourceAsStream(resource);
        if (in == null) {
            throw new FileNotFoundException("the results bundle lacks " + resource);
        }
        return in;
    }
}
