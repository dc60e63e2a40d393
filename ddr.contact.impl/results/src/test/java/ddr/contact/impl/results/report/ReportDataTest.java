package ddr.contact.impl.results.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class ReportDataTest {
    @Test
    void everyStepIsShownWhileTheyFit() {
        assertArrayEquals(new int[0], ReportData.stepsThatFit(0, 10));
        assertArrayEquals(new int[] {0}, ReportData.stepsThatFit(1, 5_000_000));
        assertArrayEquals(new int[] {0, 1, 2}, ReportData.stepsThatFit(3, 0));
    }

    @Test
    void longHistoriesKeepTheirFirstAndLastStep() {
        assertArrayEquals(new int[] {0, 25, 50, 75, 100}, ReportData.stepsThatFit(101, 400_000));
        assertArrayEquals(new int[] {0, 100}, ReportData.stepsThatFit(101, 5_000_000));
    }
}
