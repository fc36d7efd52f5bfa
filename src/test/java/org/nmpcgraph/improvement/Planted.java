package org.nmpcgraph.improvement;

import java.util.List;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;

/** Records in which one known thing is at work among six columns that have nothing to do with the output. */
public enum Planted {
    /** The output is white noise, slow noise or a random walk, by the seed. */
    NOTHING,
    CAUSE,
    DELAY,
    VALLEY,
    /** The cause acts through a store that is not measured. */
    HIDDEN_STORE;

    public static final String OUTPUT = "Yield";
    public static final String TRUE_CAUSE = "Dose";
    public static final int DELAY_ROWS = 6;

    public Table table(long seed, int rows) {
        return table(seed, rows, 6);
    }

    /** The unrelated columns are white, slow and random walks in turn. The output always has slow noise too. */
    public Table table(long seed, int rows, int unrelated) {
        SimulatedRecord record = new SimulatedRecord(seed, rows);
        for (int column = 0; column < unrelated; column++) {
            record.column("Other " + (column + 1), noiseOf(record, column));
        }
        if (this == NOTHING) {
            record.column(OUTPUT, noiseOf(record, (int) seed));
            return record.table();
        }
        double[] dose = record.column(TRUE_CAUSE, record.wander(0.6));
        double[] stored = record.evolve(0, (row, last) -> 0.9 * last + 0.4 * SimulatedRecord.during(dose, row));
        double[] slow = record.wander(0.95);
        record.column(OUTPUT, row -> effect(dose, stored, row) + 0.3 * slow[row] + 0.15 * record.noise());
        return record.table();
    }

    /** Whether a draft holds what was planted, whatever else it holds. */
    public boolean isFoundIn(Graph graph) {
        List<Coupling> links = graph.find(TRUE_CAUSE).stream()
                .flatMap(cause -> graph.consumersOf(cause.id()).stream())
                .filter(Coupling.class::isInstance)
                .map(Coupling.class::cast)
                .toList();
        return switch (this) {
            case NOTHING -> driversOf(graph).isEmpty();
            case CAUSE -> !links.isEmpty();
            case DELAY ->
                links.stream()
                        .anyMatch(link ->
                                link.delay() instanceof Delay.Given given && Math.abs(given.rows() - DELAY_ROWS) <= 1);
            case VALLEY -> links.stream().anyMatch(link -> LinkPatterns.isValley(graph, link.id()));
            case HIDDEN_STORE ->
                !links.isEmpty() && graph.components().stream().anyMatch(ComponentType.INTEGRATIVE::matches);
        };
    }

    public static List<String> driversOf(Graph graph) {
        return graph.parameters().stream()
                .filter(parameter -> parameter.isDriver()
                        && !graph.consumersOf(parameter.id()).isEmpty())
                .map(Parameter::name)
                .toList();
    }

    private double effect(double[] dose, double[] stored, int row) {
        return switch (this) {
            case NOTHING -> 0;
            case CAUSE -> dose[row];
            case DELAY -> dose[Math.max(0, row - DELAY_ROWS)];
            case VALLEY -> 0.7 * dose[row] * dose[row];
            case HIDDEN_STORE -> stored[row];
        };
    }

    private static double[] noiseOf(SimulatedRecord record, int kind) {
        return kind % 3 == 2 ? record.walk(0) : record.wander(kind % 3 == 0 ? 0 : 0.95);
    }
}
