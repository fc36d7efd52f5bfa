package org.nmpcgraph.ui.document;

import java.util.Comparator;
import java.util.List;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/**
 * Identifies the history that a graph is calibrated on. Unused columns and future rows of the drivers are no part of
 * it. Graph files store it, so the recipe must not change.
 */
public final class Fingerprint {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private Fingerprint() {}

    public static String of(Graph graph, Table table) {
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
        return Long.toHexString(hash);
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
