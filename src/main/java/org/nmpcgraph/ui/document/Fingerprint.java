package org.nmpcgraph.ui.document;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/**
 * Identifies the history that a graph is calibrated on. Unused columns and future rows of the drivers are no part of
 * it. Graph files store it, so the recipe must not change.
 */
public final class Fingerprint {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private Fingerprint() {}

    /** The scores that a model gives to categories are no part of it either. */
    public static String of(Graph graph, Table table) {
        Graph drawn = graph.withCategoryScores(Map.of());
        return Long.toHexString(Records.of(drawn, table).tables().stream()
                .mapToLong(own -> ofRecord(drawn, own))
                .filter(hash -> hash != 0)
                .reduce((hash, next) -> hash * ODD_MULTIPLIER + next)
                .orElse(0));
    }

    /** 0 if nothing is measured. */
    private static long ofRecord(Graph graph, Table table) {
        Bindings bindings = Bindings.of(graph, table);
        int rows = graph.outputs().stream()
                .flatMap(output -> bindings.columnOf(output.id()).stream())
                .mapToInt(Fingerprint::rowsToLastValue)
                .max()
                .orElse(0);
        List<Column> columns = graph.parameters().stream()
                .sorted(Comparator.comparing(Parameter::id))
                .flatMap(parameter -> bindings.columnOf(parameter.id()).stream())
                .toList();
        long hash = rows;
        for (int row = 0; row < rows; row++) {
            hash = mix(hash, table.time().at(row));
        }
        for (Column column : columns) {
            for (int row = 0; row < rows; row++) {
                hash = mix(hash, column.values()[row]);
            }
        }
        return hash;
    }

    private static int rowsToLastValue(Column column) {
        int rows = column.values().length;
        while (rows > 0 && Double.isNaN(column.values()[rows - 1])) {
            rows--;
        }
        return rows;
    }

    private static long mix(long hash, double value) {
        return Long.rotateLeft((hash ^ Double.doubleToLongBits(value)) * ODD_MULTIPLIER, 31);
    }
}
