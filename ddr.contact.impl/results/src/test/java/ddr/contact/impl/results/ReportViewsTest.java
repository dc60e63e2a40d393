package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.FlowResult;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The views that answer the engineer's question: the verdict, the rock, the stress diagrams, and the table of many fractures. */
class ReportViewsTest extends WithBrowser {
    private static final String STAGE = "#stage canvas";
    private static final int MAGENTA = 0xff00b4;

    @TempDir
    Path folder;

    private ReportPage page;

    @AfterEach
    void nothingFailedOrWasFetched() {
        if (page != null) {
            assertEquals(List.of(), page.problems());
        }
    }

    @Test
    void opensWithTheVerdictOnTheStepThatShowsIt() throws IOException {
        Solution rising = Samples.small(3);
        Step first = rising.steps().get(0);
        Step stuckAgain = Step.builder(rising.split(), 2)
                .fractures(first.faces(), rising.fractures())
                .build();
        open(rising.withSteps(
                Stream.concat(rising.steps().stream(), Stream.of(stuckAgain)).toList()));
        assertEquals(
                List.of(
                        "slips slips by up to 0.005 (0.004 on average) at t = 1.5, and first at t = 1. opens opens by up to 0.00283 at t = 1.5."),
                page.texts("#verdict"));
        assertEquals(List.of("Step 3 of 4 · time 1.5"), page.texts("#step-label"));
        assertTrue(page.pixels(STAGE, 0xfde725).size() > 1000);
    }

    @Test
    void showsCoordinatesNorthAndAScaleThatFollowsTheZoom() throws IOException {
        open(Samples.solution(Samples.slab(3, new Vector3(5000, 7000, -2500), List.of("a", "b")), 1)
                .build());
        page.screenshot();
        assertTrue(page.texts("#overlay .tick").containsAll(List.of("5002", "7002")));
        assertEquals(List.of("N", "Up"), page.texts("#overlay .compass"));
        double before = Double.parseDouble(page.texts("#overlay .scale").get(0));
        page.scroll(page.centreOf(STAGE), 3000);
        page.screenshot();
        assertTrue(Double.parseDouble(page.texts("#overlay .scale").get(0)) > before);
    }

    /** The stress xx of a cell is its number plus one, and the lower cells have the even numbers. */
    @Test
    void aSliceMovesThroughTheRock() throws IOException {
        open(Samples.small(2));
        assertEquals(List.of(), page.pixels(STAGE, 0x7d4a2b));
        page.choose("#slice-field", "xx");
        page.choose("#slice-axis", 2);
        page.choose("#slice-place", 0.25);
        assertEquals(List.of("1", "9", "17", "Stress xx at z = -0.5"), page.texts("#slice-legend span"));
        page.choose("#slice-place", 0.75);
        assertEquals(List.of("2", "10", "18", "Stress xx at z = 0.5"), page.texts("#slice-legend span"));
        assertTrue(page.pixels(STAGE, 0x7d4a2b).size() > 1000);
        page.choose("#slice-field", "rise");
        page.click("#sinceFirst");
        assertEquals("0.5 throughout", page.texts("#slice-legend span").get(0));
        assertTrue(page.texts("#uplift-chart .keys > *").contains("From 0.5 to 0.5"));
    }

    /** Principal stresses of 30, 20 and 10, turned about z, less a pressure of 5. The most critical plane has 10 / sqrt(125). */
    @Test
    void mohrCirclesAndTheStereonetShowTheEffectiveStress() throws IOException {
        Solution sample = Samples.small(1);
        double[] stresses = IntStream.range(0, 6 * 18)
                .mapToDouble(k -> new double[] {-15e5, -15e5, -30e5, 5e5, 0, 0}[k % 6])
                .toArray();
        open(sample.withSteps(List.of(sample.lastStep().toBuilder()
                .rock(new double[3 * sample.split().vertexCount()], stresses)
                .build())));
        assertEquals(
                "Mean: 2.5e6, 1.5e6, 500e3", page.texts("#mohr-chart .keys > *").get(0));
        assertFalse(page.pixels("#mohr-chart .plot", 0x0072b2).isEmpty());
        assertEquals(List.of("0.894"), page.texts("#stereonet .ramp span:last-child"));
        assertTrue(
                page.pixels("#stereonet canvas", MAGENTA).stream()
                                .mapToDouble(page.centreOf("#stereonet canvas")::distance)
                                .max()
                                .orElseThrow()
                        < 6,
                "level faces have their poles in the middle");
        assertEquals(List.of(), page.texts("#uplift-chart"));
    }

    @Test
    void fiveHundredPiecesOfOneGroupAreToldApartAndSorted() throws IOException {
        Mesh plain = Samples.slab(45, Vector3.ZERO, List.of());
        int[] apart = IntStream.range(0, plain.faceCount())
                .filter(face -> plain.faceCentre(face).z() == 0
                        && plain.faceCentre(face).x() % 2 < 1
                        && plain.faceCentre(face).y() % 2 < 1)
                .toArray();
        open(Samples.solution(plain.withGroup(2, "net", apart), 1).build());
        assertEquals(
                23 * 23, page.texts("#fractures tbody th").stream().distinct().count());
        for (Comparator<Double> order : List.of(Comparator.<Double>reverseOrder(), Comparator.<Double>naturalOrder())) {
            page.click("#fractures thead th:nth-child(4) button");
            List<Double> openings = page.texts("#fractures tbody td:nth-child(4)").stream()
                    .map(Double::valueOf)
                    .toList();
            assertEquals(openings.stream().sorted(order).toList(), openings);
            assertNotEquals(openings.get(0), openings.get(openings.size() - 1));
        }
    }

    @Test
    void aFlowGetsItsHistoriesAndItsPressureInTheSlice() throws IOException {
        Solution dry = Samples.small(2);
        open(dry.withSteps(dry.steps().stream()
                .map(step -> step.toBuilder()
                        .flow(
                                new FlowResult(
                                        Map.of("<well>", new FlowResult.WellResult(step.time(), 2, 3)),
                                        Map.of(),
                                        0,
                                        0,
                                        0,
                                        1),
                                DoubleStream.generate(() -> 7).limit(18).toArray(),
                                new double[0])
                        .build())
                .toList()));
        assertTrue(page.texts("#charts h2")
                .containsAll(List.of("Pressure in the wells", "Rate of the wells", "Slipping area", "Seismic moment")));
        assertEquals(List.of("<well>"), page.texts("#well-pressure-chart .keys > *"));
        assertFalse(page.pixels("#well-pressure-chart .plot", 0x0072b2).isEmpty());
        page.choose("#slice-field", "pressure");
        assertEquals("7 throughout", page.texts("#slice-legend span").get(0));
    }

    @Test
    void aFigureIsSavedWithItsColoursAndThePagePrintsWithoutControls() throws IOException {
        open(Samples.small(3));
        page.screenshot();
        page.evaluate("HTMLAnchorElement.prototype.click = function () { window.saved = this.href; }");
        page.click("#network .save");
        BufferedImage saved = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder()
                .decode(page.evaluate("window.saved").asText().split(",")[1])));
        int[] pixels = saved.getRGB(0, 0, saved.getWidth(), saved.getHeight(), null, 0, saved.getWidth());
        assertTrue(
                Arrays.stream(pixels)
                                .filter(colour -> (colour >> 8 & 255) < 10 && (colour & 255) > 50)
                                .count()
                        > 20_000,
                "the faces that do not slip");
        browser().call("Emulation.setEmulatedMedia", Map.of("media", "print"));
        try {
            assertEquals(List.of(), page.texts("select, input, .save"));
            assertEquals(3, page.texts("#fractures tbody tr").size());
        } finally {
            browser().call("Emulation.setEmulatedMedia", Map.of("media", ""));
        }
    }

    private void open(Solution solution) throws IOException {
        Written.of(solution, folder);
        page = new ReportPage(browser(), folder);
    }
}
