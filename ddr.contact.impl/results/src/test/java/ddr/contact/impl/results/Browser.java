package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven over its DevTools protocol, so that no driver of a matching version is needed. */
final class Browser {
    private static final int PATIENCE_SECONDS = 120;
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--enable-unsafe-swiftshader",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-dev-shm-usage",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--remote-debugging-port=0");

    private final ObjectMapper json = new ObjectMapper();
    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new ArrayList<>();
    private final Process process;
    private WebSocket socket;
    private String session;
    private int lastId;

    Browser(Path program, Path profile) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString(), "--user-data-dir=" + profile));
        command.addAll(FLAGS);
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(profile.resolve("log").toFile())
                .start();
    }

    static Optional<Path> find() {
        return Stream.of("chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe", "msedge.exe")
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Waits for the browser to listen, and opens the tab. */
    void connect(Path profile) throws Exception {
        Path file = profile.resolve("DevToolsActivePort");
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!Files.exists(file) || Files.readAllLines(file).size() < 2) {
            assertTrue(
                    process.isAlive() && System.nanoTime() < deadline,
                    "The browser did not start: " + Files.readString(profile.resolve("log")));
            Thread.sleep(50);
        }
        List<String> lines = Files.readAllLines(file);
        URI address = URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(address, new Receiver())
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        JsonNode target =
                call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asText();
        for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
            call(domain + ".enable", Map.of());
        }
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 1400, "height", 1800, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Sends a command and returns its result. */
    JsonNode call(String method, Map<String, ?> parameters) {
        var message = json.createObjectNode()
                .put("id", ++lastId)
                .put("method", method)
                .putPOJO("params", parameters);
        if (session != null) {
            message.put("sessionId", session);
        }
        socket.sendText(message.toString(), true).join();
        while (true) {
            JsonNode answer = receive();
            if (answer.path("id").asInt() == lastId) {
                assertFalse(answer.has("error"), answer::toString);
                return answer.get("result");
            }
            events.add(answer);
        }
    }

    /** Loads a file, and forgets the events before it. */
    void load(Path file) {
        events.clear();
        call("Page.navigate", Map.of("url", file.toUri().toString()));
        while (events("Page.loadEventFired").isEmpty()) {
            events.add(receive());
        }
    }

    List<JsonNode> events(String method) {
        return events.stream()
                .filter(event -> event.path("method").asText().equals(method))
                .map(event -> event.get("params"))
                .toList();
    }

    void stop() throws InterruptedException {
        List<ProcessHandle> children = process.descendants().toList();
        if (socket != null) {
            socket.sendText("{\"id\": 0, \"method\": \"Browser.close\"}", true);
        }
        if (!process.waitFor(10, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private JsonNode receive() {
        try {
            String text = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertTrue(text != null, "The browser does not answer.");
            return json.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private final class Receiver implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                inbox.add(message.toString());
                message.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
