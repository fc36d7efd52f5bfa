package org.nmpcgraph.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.improvement.ColumnUses;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options that say which columns a search may use. They are saved with the graph that it writes. */
@Command
final class SteeringOptions {
    @Option(names = "--without", paramLabel = "COLUMN", description = "Never make this column a cause; once for each.")
    private List<String> barred = new ArrayList<>();

    @Option(
            names = "--unknown",
            paramLabel = "COLUMN",
            description = "This column's future will not be known, so judge it by forecasts that do not know it.")
    private List<String> unknown = new ArrayList<>();

    @Option(
            names = "--known",
            paramLabel = "COLUMN",
            description = "This column may be used, and its future will be known.")
    private List<String> known = new ArrayList<>();

    Graph appliedTo(Graph graph, Table table) {
        Map<String, Steering.ColumnUse> uses = new LinkedHashMap<>();
        known.forEach(name -> uses.put(name, Steering.ColumnUse.KNOWN));
        unknown.forEach(name -> uses.put(name, Steering.ColumnUse.UNKNOWN));
        barred.forEach(name -> uses.put(name, Steering.ColumnUse.BARRED));
        return ColumnUses.stated(graph, table, uses);
    }
}
