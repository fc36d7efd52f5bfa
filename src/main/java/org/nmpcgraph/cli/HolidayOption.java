package org.nmpcgraph.cli;

import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.calendar.Holidays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The option that adds public holidays to the outputs' calendars. */
@Command
final class HolidayOption {
    @Option(
            names = "--holidays",
            paramLabel = "CODE",
            description = "Add the public holidays of a country or region, such as US or DE-BY; none takes them away.")
    private @Nullable String code;

    /** Without the option, the graph keeps its own choice. */
    Graph appliedTo(Graph graph) {
        return code == null
                ? graph
                : graph.withHolidays(
                        code.equalsIgnoreCase("none") ? "" : Holidays.of(code).code());
    }
}
