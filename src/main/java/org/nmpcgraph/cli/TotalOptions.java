package org.nmpcgraph.cli;

import org.nmpcgraph.forecast.question.Period;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options that ask for a forecast's totals. */
@Command
final class TotalOptions {
    @Option(
            names = "--json",
            description = "Print each parameter's total, and what a scenario changes, in place of the rows.")
    private boolean json;

    @Option(
            names = "--sum-from",
            paramLabel = "TIME",
            description = "The first time of the total (default: the forecast's first).")
    private String from = "";

    @Option(
            names = "--sum-until",
            paramLabel = "TIME",
            description = "The last time of the total (default: the forecast's last).")
    private String until = "";

    boolean asJson() {
        return json;
    }

    Period period() {
        return new Period(from, until);
    }
}
