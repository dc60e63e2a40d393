package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** A report in the browser, used with the mouse and the keys and judged by its text and pixels. */
final class ReportPage {
    private final Browser browser;

    ReportPage(Browser browser, Path folder) {
        this.browser = browser;
        browser.load(folder.resolve("report.html"));
        JsonNode state = evaluate("new Promise(done => { const poll = () => document.body.dataset.state"
                + " ? done(document.body.dataset.state) : setTimeout(poll, 10); poll(); })");
        assertEquals("ready", state.asText(), problems().toString());
    }

    JsonNode evaluate(String script) {
        JsonNode answer = browser.call(
                "Runtime.evaluate", Map.of("expression", script, "awaitPromise", true, "returnByValue", true));
        assertFalse(answer.has("exceptionDetails"), answer::toString);
        return answer.at("/result/value");
    }

    /** Returns the text of the matching elements that can be seen. */
    List<String> texts(String selector) {
        return evaluate("[...document.querySelectorAll(`" + selector
                        + "`)].filter(e => e.getClientRects().length).map(e => e.textContent)")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** Returns errors, and requests for anything outside the file. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        browser.events("Runtime.exceptionThrown").forEach(event -> problems.add(event.toString()));
        browser.events("Runtime.consoleAPICalled")
                .forEach(event -> problems.add(event.get("args").toString()));
        browser.events("Log.entryAdded").stream()
                .filter(event -> event.at("/entry/level").asText().equals("error"))
                .forEach(event -> problems.add(event.toString()));
        browser.events("Network.requestWillBeSent").stream()
                .map(event -> event.at("/request/url").asText())
                .filter(url -> !url.matches("(blob|data):.*|file:.*/report\\.html"))
                .forEach(problems::add);
        return problems;
    }

    Point centreOf(String selector) {
        Rectangle box = boxOf(selector);
        return new Point((int) box.getCenterX(), (int) box.getCenterY());
    }

    void click(String selector) {
        click(centreOf(selector));
    }

    void click(Point point) {
        mouse("mousePressed", point);
        mouse("mouseReleased", point);
    }

    void choose(String selector, Object value) {
        evaluate("{ const control = document.querySelector(`" + selector + "`); control.value = '" + value
                + "'; for (const type of ['input', 'change']) control.dispatchEvent(new Event(type)); }");
    }

    void drag(Point from, int right, int down) {
        Point to = new Point(from.x + right, from.y + down);
        mouse("mousePressed", from);
        mouse("mouseMoved", to);
        mouse("mouseReleased", to);
    }

    void scroll(Point point, int down) {
        browser.call(
                "Input.dispatchMouseEvent",
                Map.of("type", "mouseWheel", "x", point.x, "y", point.y, "deltaX", 0, "deltaY", down));
    }

    void pressHome(String selector) {
        evaluate("document.querySelector(`" + selector + "`).focus()");
        for (String type : List.of("rawKeyDown", "keyUp")) {
            browser.call("Input.dispatchKeyEvent", Map.of("type", type, "key", "Home", "windowsVirtualKeyCode", 36));
        }
    }

    BufferedImage screenshot() throws IOException {
        evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        String data = browser.call("Page.captureScreenshot", Map.of("optimizeForSpeed", true))
                .get("data")
                .asText();
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(data)));
    }

    /** Returns where an element shows a colour, in any shade of it. */
    List<Point> pixels(String selector, int colour) throws IOException {
        BufferedImage image = screenshot();
        Rectangle box = boxOf(selector).intersection(new Rectangle(image.getWidth(), image.getHeight()));
        float[] wanted = hueAndSaturation(colour);
        List<Point> found = new ArrayList<>();
        for (int y = box.y; y < box.y + box.height; y++) {
            for (int x = box.x; x < box.x + box.width; x++) {
                float[] seen = hueAndSaturation(image.getRGB(x, y));
                if (Math.abs(seen[0] - wanted[0]) < 0.015 && Math.abs(seen[1] - wanted[1]) < 0.08) {
                    found.add(new Point(x, y));
                }
            }
        }
        return found;
    }

    private Rectangle boxOf(String selector) {
        JsonNode box = evaluate("document.querySelector(`" + selector + "`).getBoundingClientRect().toJSON()");
        return new Rectangle(
                box.get("x").asInt(),
                box.get("y").asInt(),
                box.get("width").asInt(),
                box.get("height").asInt());
    }

    private void mouse(String type, Point point) {
        browser.call(
                "Input.dispatchMouseEvent",
                Map.of("type", type, "x", point.x, "y", point.y, "button", "left", "clickCount", 1));
    }

    private static float[] hueAndSaturation(int colour) {
        return Color.RGBtoHSB((colour >> 16) & 255, (colour >> 8) & 255, colour & 255, null);
    }
}
