package org.nmpcgraph.forecast.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;

/** Writes a scenario into a table's columns, so that columns derived from them follow. What is unknown is drawn before. */
record ScenarioColumns(Graph graph, int origin) {

    Table apply(Scenario scenario, Table table) {
        List<String> derived =
                graph.derivedColumns().stream().map(DerivedColumn::name).toList();
        Bindings bindings = Bindings.of(graph, table);
        // A derived column comes after those that it may be computed from.
        List<Parameter> drivers = Scenario.driversOf(graph).stream()
                .filter(driver -> scenario.plans().containsKey(driver.id()))
                .sorted(Comparator.comparingInt(driver -> derived.indexOf(
                        bindings.columnOf(driver.id()).map(Column::name).orElse(""))))
                .toList();
        Table changed = table;
        for (Parameter driver : drivers) {
            changed = apply(driver, scenario.planOf(driver.id()), changed);
        }
        return changed;
    }

    private Table apply(Parameter driver, DriverPlan plan, Table table) {
        double[] filled = BoundData.of(graph, table).values(driver.id());
        Column column = Bindings.of(graph, table).columnOf(driver.id()).orElseThrow();
        double[] future = chosenFuture(plan, filled, table.time());
        plan.values().writeInto(future, table.time(), origin, driver.between());
        double[] values = column.values().clone();
        // A gap at the origin must not be filled from the new future.
        values[origin] = filled[origin];
        for (int row = origin + 1; row < values.length; row++) {
            values[row] = driver.range().clamp(future[row] * plan.scale() + plan.shift());
        }
        return replacing(table, column.withValues(values));
    }

    /** The table with this column in place of any of its name. One that was derived is then given. */
    static Table replacing(Table table, Column column) {
        List<Column> columns = new ArrayList<>(table.columns());
        columns.removeIf(other -> other.name().equals(column.name()));
        columns.add(column);
        return table.withColumns(columns);
    }

    private double[] chosenFuture(DriverPlan plan, double[] filled, TimeAxis time) {
        double[] future = filled.clone();
        int period = switch (plan.future()) {
            case DATA, UNKNOWN -> 0;
            case HOLD -> 1;
            case REPEAT ->
                plan.season() > 0
                        ? plan.season()
                        : SeasonLength.rowsOf(time, Arrays.copyOf(filled, origin + 1))
                                .orElse(origin + 1);
        };
        if (period > origin + 1) {
            throw new InputException("A season of " + Counts.of(period, "row") + " cannot be repeated: the data have "
                    + Counts.of(origin + 1, "row") + " up to the origin.");
        }
        for (int row = origin + 1; row < future.length; row++) {
            future[row] = future[row - period];
        }
        return future;
    }
}
