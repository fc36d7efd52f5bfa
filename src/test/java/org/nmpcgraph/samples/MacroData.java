package org.nmpcgraph.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.nmpcgraph.samples.History.Series.driver;
import static org.nmpcgraph.samples.History.Series.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Prepares the two US samples from {@code macrodata.csv}, an unchanged copy of the public-domain data set of that name
 * in statsmodels 0.13.5. Skipper Seabold compiled it from FRED and the Bureau of Labor Statistics.
 */
final class MacroData {
    private static final int QUARTERS_A_YEAR = 4;
    private static final int QUARTERS_AHEAD = 8;

    private static final List<List<String>> LINES = read();
    private static final List<String> HEADER = LINES.get(0);
    private static final List<List<String>> QUARTERS = LINES.subList(1, LINES.size());

    private MacroData() {}

    /** Growth is from the quarter before, at an annual rate. */
    static History unemployment() {
        History history = new History("Quarter", QUARTERS_AHEAD, driver("Growth", 2), output("Unemployment", 1));
        for (int row = 1; row < QUARTERS.size(); row++) {
            history.add(label(row), growth("realgdp", row, 1), value("unemp", row));
        }
        return history;
    }

    /** Growth rates and inflation are from the year before, since a single quarter's are mostly noise. */
    static History economy() {
        History history = new History(
                "Quarter",
                QUARTERS_AHEAD,
                driver("Consumption", 2),
                driver("Interest", 2),
                output("Investment", 2),
                output("Growth", 2),
                output("Unemployment", 1),
                output("Inflation", 2));
        for (int row = QUARTERS_A_YEAR; row < QUARTERS.size(); row++) {
            history.add(
                    label(row),
                    growth("realcons", row, QUARTERS_A_YEAR),
                    value("tbilrate", row),
                    growth("realinv", row, QUARTERS_A_YEAR),
                    growth("realgdp", row, QUARTERS_A_YEAR),
                    value("unemp", row),
                    growth("cpi", row, QUARTERS_A_YEAR));
        }
        return history;
    }

    /** In percent a year. */
    private static double growth(String column, int row, int quarters) {
        double factor = value(column, row) / value(column, row - quarters);
        return 100 * (StrictMath.pow(factor, (double) QUARTERS_A_YEAR / quarters) - 1);
    }

    private static String label(int row) {
        return (int) value("year", row) + "-Q" + (int) value("quarter", row);
    }

    private static double value(String column, int row) {
        return Double.parseDouble(QUARTERS.get(row).get(HEADER.indexOf(column)));
    }

    private static List<List<String>> read() {
        try (InputStream in = MacroData.class.getResourceAsStream("macrodata.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> List.of(line.replace("\"", "").split(",")))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
