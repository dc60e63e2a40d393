package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.Solution;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest extends WithBrowser {
    private static final int CLOSED_STUCK = 0x0072b2;
    private static final int CLOSED_SLIPPING = 0xd55e00;
    private static final int OPEN_SLIPPING = 0xf0e442;
    private static final int LOWEST = 0x440154;
    private static final int MIDDLE = 0x21918c;
    private static final String STAGE = "#stage canvas";

    private ReportPage page;

    @AfterEach
    void nothingFailedOrWasFetched() {
        if (page != null) {
            assertEquals(List.of(), page.problems());
        }
    }

    @Test
    void rotatesZoomsAndResets(@TempDir Path folder) throws IOException {
        open(Samples.small(3), folder);
        List<Point> start = page.pixels(STAGE, CLOSED_SLIPPING);
        assertTrue(start.size() > 5000, start.size() + " pixels");
        Point centre = page.centreOf(STAGE);
        page.drag(centre, 90, 20);
        List<Point> turned = page.pixels(STAGE, CLOSED_SLIPPING);
        assertTrue(middleOf(start).distance(middleOf(turned)) > 30);
        assertEquals(List.of(), page.texts("#face"), "a drag is no click");
        page.scroll(centre, 600);
        assertTrue(page.pixels(STAGE, CLOSED_SLIPPING).size() < 0.8 * turned.size());
        page.click("#reset");
        assertEquals(start.size(), page.pixels(STAGE, CLOSED_SLIPPING).size(), 20);
    }

    @Test
    void showsTheEstimatedErrorAndWhereItLies(@TempDir Path folder) throws IOException {
        Solution solution = Samples.small(1);
        int worst = solution.split().plusCell(0);
        open(
                solution.withAccuracy(new Accuracy(
                        OptionalDouble.of(0.01),
                        Map.of("any", 0.0062),
                        List.of(new Accuracy.Round(5, 1234, 0.0062, Duration.ZERO)),
                        IntStream.range(0, solution.split().mesh().cellCount())
                                .mapToObj(cell -> cell == worst ? 1.0 : 0.0)
                                .toList())),
                folder);
        assertTrue(page.texts("#facts dd").contains("0.62% (asked: 1%)"));
        assertTrue(page.texts("#record dt").contains("Mesh 1"));
        page.choose("#colouring", "error_indicator");
        assertTrue(page.pixels(STAGE, 0xfde725).size() > 100
                && page.pixels(STAGE, LOWEST).size() > 100);
    }

    @Test
    void picksAndHidesAtMapCoordinates(@TempDir Path folder) throws IOException {
        Vector3 origin = new Vector3(512_345.125, 36_712_345.25, -2500);
        open(
                Samples.solution(Samples.slab(3, origin, List.of("slips", "sticks", "opens")), 2)
                        .build(),
                folder);
        List<Point> slipping = page.pixels(STAGE, CLOSED_SLIPPING);
        assertEquals(slipping.size(), page.pixels(STAGE, OPEN_SLIPPING).size(), 0.1 * slipping.size(), "equal strips");
        page.click(middleOf(slipping));
        assertEquals(List.of("Face 3 of slips"), page.texts("#face h3"));
        assertEquals(
                List.of(
                        "Closed, slipping",
                        "2.667e6",
                        "1.333e6",
                        "1.333e6",
                        "0.5",
                        "0",
                        "2.667e-3",
                        "500e3",
                        "512345.625",
                        "36712346.75",
                        "-2500"),
                page.texts("#face dd"));
        assertFalse(page.pixels("#traction-chart .plot", CLOSED_SLIPPING).isEmpty());

        page.click("#fractures tbody tr:first-child input");
        assertEquals(List.of(), page.pixels(STAGE, CLOSED_SLIPPING));
        assertEquals(List.of(), page.pixels("#traction-chart .plot", CLOSED_SLIPPING));
        assertEquals(List.of("sticks", "opens"), page.texts("#slip-chart .keys > *"));
        page.click(middleOf(slipping));
        assertEquals(List.of(), page.texts("#face"), "a hidden face cannot be picked");
        page.click(middleOf(page.pixels(STAGE, OPEN_SLIPPING)));
        assertEquals(List.of("Face 5 of opens"), page.texts("#face h3"));
    }

    @Test
    void coloursAndTablesFollowTheControls(@TempDir Path folder) throws IOException {
        open(Samples.small(3), folder);
        List<String> lastRow = page.texts("#fractures tbody tr:first-child td");
        assertEquals(List.of("2.667e6", "1.333e6", "0", "4e-3", "0%", "100%", "–", "1"), lastRow);
        assertEquals(
                List.of("3 iterations in 2 parts (60 linear), to 4.0e-13", "Other steps"),
                page.texts("#newton-chart .keys > *"));
        assertFalse(page.pixels("#newton-chart .plot", CLOSED_STUCK).isEmpty());
        assertFalse(page.pixels("#slip-chart .plot", CLOSED_STUCK).isEmpty());
        Map.of("slip", "5e-3", "opening", "2.83e-3", "normal_traction", "3.56e6")
                .forEach((colouring, highest) -> {
                    page.choose("#colouring", colouring);
                    assertEquals(List.of(highest), page.texts("#legend .ramp span:last-child"), colouring);
                });
        page.choose("#colouring", "slip_tendency");
        assertEquals(List.of("0", "0.25", "0.5"), page.texts("#legend .ramp span"));
        assertTrue(page.pixels(STAGE, MIDDLE).size() > 5000, "the stuck fracture is half way up the scale");
        page.click("#fit");
        assertEquals(List.of("0.25", "0.375", "0.5"), page.texts("#legend .ramp span"));
        assertTrue(page.pixels(STAGE, LOWEST).size() > 5000, "and now at its foot");

        page.choose("#colouring", "state");
        page.pressHome("#step");
        assertEquals(List.of("Step 1 of 3 · time 0.5"), page.texts("#step-label"));
        assertEquals(List.of(), page.pixels(STAGE, CLOSED_SLIPPING));
        assertNotEquals(lastRow, page.texts("#fractures tbody tr:first-child td"));
        assertEquals(List.of("1", "-2", "1.5e6"), page.texts("#reactions td"));
    }

    @Test
    void hostileTextStaysText(@TempDir Path folder) throws IOException {
        String attack = String.join(" ", Samples.HOSTILE_NAMES);
        Solution solution = Samples.solution(Samples.slab(6, Vector3.ZERO, Samples.HOSTILE_NAMES), 2)
                .warning(attack)
                .failure(attack)
                .build();
        Written.of(solution, attack, folder);
        page = new ReportPage(browser(), folder);
        assertEquals(Samples.HOSTILE_NAMES, page.texts("#fractures tbody th"));
        assertEquals(Samples.HOSTILE_NAMES, page.texts("#slip-chart .keys > *"));
        assertEquals(Samples.HOSTILE_NAMES.subList(0, 1), page.texts("#reactions tbody th"));
        assertEquals(List.of(attack, attack, attack), page.texts("#failure p, #warnings li, #case pre"));
        assertTrue(page.texts("#verdict").get(0).contains(Samples.HOSTILE_NAMES.get(0)));
        page.choose("#colouring", "state");
        page.click(middleOf(page.pixels(STAGE, CLOSED_SLIPPING)));
        assertTrue(page.texts("#face h3").get(0).endsWith(Samples.HOSTILE_NAMES.get(0)));
        assertEquals(
                "0 undefined",
                page.evaluate("`${document.images.length} ${window.injected}`").asText());
    }

    @Test
    void withoutWebGlTheRestWorks(@TempDir Path folder) throws IOException {
        String refusal = "const get = HTMLCanvasElement.prototype.getContext;"
                + "HTMLCanvasElement.prototype.getContext = function (kind) { return kind === '2d' ? get.call(this, kind) : null; };";
        Object script = browser()
                .call("Page.addScriptToEvaluateOnNewDocument", Map.of("source", refusal))
                .get("identifier");
        try {
            new FolderResultWriter().write(Samples.small(2), folder, Monitor.NONE);
            page = new ReportPage(browser(), folder);
        } finally {
            browser().call("Page.removeScriptToEvaluateOnNewDocument", Map.of("identifier", script));
        }
        assertTrue(page.texts("#no-picture").get(0).contains("needs WebGL"));
        assertEquals(6, page.texts("#charts canvas").size());
        page.pressHome("#step");
        assertEquals(List.of("Step 1 of 2 · time 0.5"), page.texts("#step-label"));
    }

    @Test
    void runWithoutAStepShowsWhyAndWhatProducedIt(@TempDir Path folder) throws IOException {
        open(
                Samples.solution(Samples.everyShape(), 0)
                        .failure("A block slides.")
                        .build(),
                folder);
        assertEquals(
                List.of("Not converged", "No step was solved", "A block slides."), page.texts("#status, #failure > *"));
        assertEquals(List.of(), page.texts("main"));
        assertTrue(page.texts("#record dd").containsAll(List.of("depth = 2.5", "1e-10", "direct")));
        assertEquals(
                2,
                page.texts("#record details").stream()
                        .filter(text -> text.contains("Permission is hereby granted"))
                        .count());
    }

    @Test
    void modelWithoutFracturesShowsItsRock(@TempDir Path folder) throws IOException {
        open(Samples.solution(Samples.slab(1, Vector3.ZERO, List.of()), 1).build(), folder);
        assertEquals(List.of("0.5 throughout", "Displacement at y = 0.5"), page.texts("#slice-legend > *"));
        assertEquals(List.of("Uplift of the top", "Newton's convergence"), page.texts("#charts h2"));
    }

    private void open(Solution solution, Path folder) throws IOException {
        Written.of(solution, folder);
        page = new ReportPage(browser(), folder);
        page.choose("#colouring", "state");
    }

    private static Point middleOf(List<Point> pixels) {
        return new Point(
                pixels.stream().mapToInt(p -> p.x).sum() / pixels.size(),
                pixels.stream().mapToInt(p -> p.y).sum() / pixels.size());
    }
}
