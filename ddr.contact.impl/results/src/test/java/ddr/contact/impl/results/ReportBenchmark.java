package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Vector3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints how fast the page responds with 50 176 quadrilateral faces in 5 steps. It runs only when asked for by name. */
class ReportBenchmark extends WithBrowser {
    /** The median time of an action's script, and of the action until its frame is drawn. */
    private static final String TIMER = """
            (async () => {
              const find = (selector) => document.querySelector(selector);
              const frame = () => new Promise(requestAnimationFrame);
              const scripts = [], totals = [];
              for (let i = 0; i < 15; i++) {
                await frame();
                const start = performance.now();
                %s;
                await null;
                scripts.push(performance.now() - start);
                await frame();
                find('#stage canvas').getContext('webgl2').readPixels(0, 0, 1, 1, 6408, 5121, new Uint8Array(4));
                totals.push(performance.now() - start);
              }
              const median = (times) => times.sort((a, b) => a - b)[7].toFixed(1);
              return `${median(scripts)} ms of script, ${median(totals)} ms until drawn`;
            })()""";

    private static final String[][] ACTIONS = {
        {
            "zoom",
            "find('#stage canvas').dispatchEvent(new WheelEvent('wheel', { deltaY: i % 2 ? 50 : -50, clientX: 350, clientY: 300 }))"
        },
        {"colour", "find(i % 2 ? '[value=slip]' : '[value=opening]').click()"},
        {"step", "find('#step').value = i % 5; find('#step').oninput()"},
        {"hide", "find('#fractures tbody input').click()"}
    };

    @Test
    void fiftyThousandFaces(@TempDir Path folder) throws IOException {
        Written.of(
                Samples.solution(Samples.slab(224, Vector3.ZERO, List.of("a", "b", "c", "d")), 5)
                        .build(),
                folder);
        ReportPage page = new ReportPage(browser(), folder);
        System.out.println("open: " + page.evaluate("performance.now()").asInt() + " ms, "
                + Files.size(folder.resolve("report.html")) + " bytes");
        for (String[] action : ACTIONS) {
            System.out.println(
                    action[0] + ": " + page.evaluate(TIMER.formatted(action[1])).asText());
        }
        assertEquals(List.of(), page.problems());
    }
}
