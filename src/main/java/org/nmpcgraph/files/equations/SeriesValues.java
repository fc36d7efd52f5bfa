package org.nmpcgraph.files.equations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/** A listing's series over its rows, for the drivers' future in one table. The arrays are never written to. */
public final class SeriesValues {
    private static final double ROUNDING = 1e-6;

    private final Map<String, double[]> byName = new HashMap<>();
    private final Set<String> given = new HashSet<>();

    /** The table ends with the listing's rows. */
    public SeriesValues(Listing listing, Table table) {
        double[] times = listing.times();
        byName.put(Formula.Name.TIME.text(), times);
        byName.put(
                Formula.Name.LOCAL_DAY.text(),
                IntStream.range(0, times.length)
                        .mapToDouble(listing.time()::onTheLocalClock)
                        .toArray());
        for (Series series : listing.series()) {
            double[] values = Column.blank(times.length);
            byName.put(series.name(), values);
            for (int row = 0; row < values.length; row++) {
                if (series.isPastAt(row, listing.origin())) {
                    values[row] = series.pastAt(row, listing.origin());
                } else if (series.rule().isPresent()) {
                    values[row] = series.rule()
                            .get()
                            .at(times, row, (name, at) -> Formula.of(of(name)[at]))
                            .compile(name -> () -> Double.NaN)
                            .getAsDouble();
                }
            }
            if (series.isInput()) {
                takeWhereItDiffers(
                        series, of(series.owner().orElseThrow(), listing.model().graph(), table), listing.origin() + 1);
            }
        }
    }

    /** A driver's values as the application reads them, also if the graph only derives a column from it. */
    static double[] of(Parameter driver, Graph graph, Table table) {
        return BoundData.of(graph.withComponents(List.of(driver)), table).values(driver.id());
    }

    public double[] of(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    /** Whether a driver has its values from the table, since it has no rule or a scenario overrules that. */
    public boolean isGiven(Series series) {
        return given.contains(series.name());
    }

    private void takeWhereItDiffers(Series series, double[] inTable, int firstAhead) {
        double[] values = of(series.name());
        int skipped = inTable.length - values.length;
        double tolerance = ROUNDING * Scale.of(inTable).spread();
        if (!IntStream.range(firstAhead, values.length)
                .allMatch(row -> Math.abs(values[row] - inTable[skipped + row]) <= tolerance)) {
            System.arraycopy(inTable, skipped + firstAhead, values, firstAhead, values.length - firstAhead);
            given.add(series.name());
        }
    }
}
