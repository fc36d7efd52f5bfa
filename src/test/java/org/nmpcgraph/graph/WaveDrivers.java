package org.nmpcgraph.graph;

import java.util.stream.Stream;
import org.nmpcgraph.graph.edit.Influences;

/** Graphs as version 2 drew a season: with a driver and a link for each wave. */
public final class WaveDrivers {
    private WaveDrivers() {}

    public static DerivedColumn column(DerivedColumn.Kind kind, int peak) {
        return new DerivedColumn(kind + " " + peak, kind, "", 1, peak);
    }

    public static Graph withSeason(Graph graph, String output) {
        Graph result = graph;
        for (int peak : new int[] {15, 135, 258}) {
            result = with(result, column(DerivedColumn.Kind.YEARLY_WAVE, peak), output);
        }
        return result;
    }

    public static Graph with(Graph graph, DerivedColumn column, String output) {
        Graph driven = graph.with(Parameter.of(column.name(), column.name()))
                .withDerivedColumns(Stream.concat(graph.derivedColumns().stream(), Stream.of(column))
                        .toList());
        return Influences.couple(driven, column.name(), Coupling.Kind.SYNCHRONOUS, Sign.PLUS, output);
    }
}
