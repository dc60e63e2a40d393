package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Shares one browser among the tests of a class, and skips them if there is none. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WithBrowser {
    private static final String SKIPPED =
            "Skipping the tests of report.html: there is no chromium or google-chrome on the PATH.";

    private Browser browser;

    @BeforeAll
    void startBrowser(@TempDir Path profile) throws Exception {
        Optional<Path> program = Browser.find();
        if (program.isPresent()) {
            browser = new Browser(program.get(), profile);
            browser.connect(profile);
        } else {
            // Maven counts skipped tests but does not print why.
            System.getLogger(getClass().getName()).log(System.Logger.Level.WARNING, SKIPPED);
        }
    }

    @BeforeEach
    void requireBrowser() {
        assumeTrue(browser != null, SKIPPED);
    }

    @AfterAll
    void stopBrowser() throws InterruptedException {
        if (browser != null) {
            browser.stop();
        }
    }

    Browser browser() {
        return browser;
    }
}
