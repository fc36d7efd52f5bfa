package org.nmpcgraph.forecast.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.forecast.unknown.DriverPaths;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Counts;

/** The tables that a scenario may come to, where some of the drivers' future is not known. */
final class OpenFuture {

    private final ScenarioRunner outset;
    private final Scenario settled;
    private final List<DriverBlanks> drivers;
    private final List<double[][]> paths;
    private final List<String> warnings = new ArrayList<>();

    OpenFuture(ScenarioRunner outset, Scenario scenario, PathMemo memo) {
        this.outset = outset;
        List<DriverBlanks> all = blanksOf(outset, scenario);
        Scenario rest = scenario;
        for (DriverBlanks blanks : all) {
            String id = blanks.driver().id();
            DriverPlan plan = scenario.planOf(id);
            boolean drawn = blanks.hasPastToDrawFrom();
            if (plan.future() == DriverPlan.Future.UNKNOWN) {
                DriverPlan.Future future = drawn ? DriverPlan.Future.DATA : DriverPlan.Future.HOLD;
                rest = rest.with(id, own -> own.withFuture(future).withValues(own.values()));
            }
            String name = "“" + blanks.driver().name() + "”";
            if (blanks.isOpen() && !drawn) {
                warnings.add(name + " has fewer than " + DriverPaths.FEWEST_ROWS
                        + " values to draw a future from, so it is held, and the band takes that as certain.");
            } else if (blanks.holes() > 0) {
                warnings.add(name + " has a gap of " + Counts.of(blanks.holes(), "row")
                        + " in its future, filled from its own past. The band is wider there.");
            }
        }
        settled = rest;
        List<DriverBlanks> usable =
                all.stream().filter(DriverBlanks::hasPastToDrawFrom).toList();
        int firstRow = usable.stream()
                .filter(DriverBlanks::isOpen)
                .mapToInt(DriverBlanks::firstRow)
                .reduce(Math.max(0, outset.origin() - Thresholds.PLENTY_OF_ROWS), Math::max);
        // A known driver must not cut short the past that the others are drawn from.
        drivers = usable.stream()
                .filter(blanks -> blanks.firstRow() <= firstRow + (outset.origin() - firstRow) / 10)
                .toList();
        paths = drivers.stream().anyMatch(DriverBlanks::isOpen)
                ? memo.pathsFor(drivers, () -> drawFrom(firstRow))
                : List.of();
    }

    /** Leaves out the drivers that are computed from time, or that go with another driver. */
    static List<DriverBlanks> blanksOf(ScenarioRunner outset, Scenario scenario) {
        Graph graph = outset.model().graph();
        Bindings bindings = Bindings.of(graph, outset.table());
        ColumnLineage lineage = new ColumnLineage(graph, outset.table());
        Map<String, DriverBlanks> byColumn = new LinkedHashMap<>();
        for (Parameter driver : Scenario.driversOf(graph)) {
            Column column = bindings.columnOf(driver.id()).orElseThrow();
            if (!lineage.isCalendar(driver)) {
                byColumn.merge(
                        column.name(),
                        DriverBlanks.of(driver, column, scenario.planOf(driver.id()), outset),
                        (one, other) -> other.open().cardinality() > one.open().cardinality() ? other : one);
            }
        }
        return byColumn.values().stream()
                .filter(own -> byColumn.values().stream()
                        .noneMatch(source -> lineage.follows(own.driver(), source.driver())
                                && (source.isOpen()
                                        || scenario.planOf(own.driver().id()).future() != DriverPlan.Future.UNKNOWN)))
                .toList();
    }

    /** 0 if all is known. */
    int pathCount() {
        return paths.size();
    }

    Table path(int index) {
        return tableAlong(driver -> paths.get(index)[driver]);
    }

    /** Each driver at the mean of its paths. */
    Table mean() {
        return tableAlong(driver -> {
            List<double[]> own = paths.stream().map(path -> path[driver]).toList();
            return Vectors.of(own.get(0).length, row -> StatUtils.mean(Vectors.across(own, row)));
        });
    }

    List<String> warnings() {
        return warnings;
    }

    private List<double[][]> drawFrom(int firstRow) {
        // Each costs a run of the model, so it serves several of the forecast's paths.
        int count = Paths.countFor(outset.table().rowCount() - outset.origin() - 1) / 5;
        DriverPaths source = new DriverPaths(
                outset.table().time().slice(firstRow, outset.table().rowCount()),
                drivers.stream().map(blanks -> blanks.recordFrom(firstRow)).toList(),
                count);
        return IntStream.range(0, count).parallel().mapToObj(source::path).toList();
    }

    private Table tableAlong(IntFunction<double[]> futures) {
        Table table = outset.table();
        for (int driver = 0; driver < drivers.size(); driver++) {
            if (drivers.get(driver).isOpen()) {
                table = ScenarioColumns.replacing(table, drivers.get(driver).along(futures.apply(driver)));
            }
        }
        return settled.applyTo(outset.model().graph(), table, outset.origin());
    }
}
