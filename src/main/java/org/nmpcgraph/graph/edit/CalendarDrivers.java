package org.nmpcgraph.graph.edit;

import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;

/** Recognises drivers whose columns come from the time alone, and whose future is therefore always known. */
public final class CalendarDrivers {
    private CalendarDrivers() {}

    public static boolean isCalendar(Graph graph, Parameter driver) {
        return graph.derivedColumns().stream()
                .anyMatch(column -> column.kind().isOfTime() && column.name().equals(driver.columnName()));
    }

    static Optional<Parameter> driverOf(Graph graph, DerivedColumn column) {
        return graph.parameters().stream()
                .filter(parameter ->
                        parameter.isDriver() && parameter.columnName().equals(column.name()))
                .findFirst();
    }

    /** Whether a coupling reads a wave of which the graph has other phases too, so that their effects can cancel. */
    public static boolean isOneOfSeveralWaves(Graph graph, Coupling coupling) {
        return Stream.of(DerivedColumn.Kind.YEARLY_WAVE, DerivedColumn.Kind.DAILY_WAVE)
                .map(kind -> graph.derivedColumns().stream()
                        .filter(column -> column.kind() == kind)
                        .flatMap(column -> driverOf(graph, column).map(Parameter::id).stream())
                        .toList())
                .anyMatch(
                        waves -> waves.size() > 1 && coupling.sources().stream().anyMatch(waves::contains));
    }
}
