package org.nmpcgraph.forecast.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Table;

/**
 * A future for the drivers.
 *
 * @param name empty for one that is not saved
 * @param plans by the driver's id. A driver with no plan follows the data, and a plan with no driver is ignored.
 * @param record the only one of several that it acts on; empty for all
 */
public record Scenario(String name, Map<String, DriverPlan> plans, String record) {
    public static final Scenario AS_IN_DATA = new Scenario("", Map.of());

    public Scenario {
        Map<String, DriverPlan> changes = new LinkedHashMap<>(plans);
        changes.values().removeIf(DriverPlan.AS_IN_DATA::equals);
        plans = Collections.unmodifiableMap(changes);
    }

    public Scenario(String name, Map<String, DriverPlan> plans) {
        this(name, plans, "");
    }

    public Scenario onlyIn(String recordName) {
        return new Scenario(name, plans, recordName);
    }

    /** What it does to the record of this name. A table with no records, whose name is empty, takes all of it. */
    public Scenario in(String recordName) {
        return record.isEmpty() || recordName.isEmpty() || record.equals(recordName)
                ? this
                : new Scenario(name, Map.of());
    }

    /** The drivers that something reads. */
    public static List<Parameter> driversOf(Graph graph) {
        return graph.parameters().stream()
                .filter(parameter -> parameter.isDriver()
                        && !graph.consumersOf(parameter.id()).isEmpty())
                .toList();
    }

    public boolean changesNothing() {
        return plans.isEmpty();
    }

    /** Whether it assumes something of a driver. To admit that a future is unknown assumes nothing. */
    boolean isWhatIf() {
        return !plans.values().stream().allMatch(DriverPlan.AS_IN_DATA.withFuture(DriverPlan.Future.UNKNOWN)::equals);
    }

    public DriverPlan planOf(String driverId) {
        return plans.getOrDefault(driverId, DriverPlan.AS_IN_DATA);
    }

    public Scenario named(String newName) {
        return new Scenario(newName, plans, record);
    }

    public Scenario with(String driverId, UnaryOperator<DriverPlan> change) {
        Map<String, DriverPlan> changed = new LinkedHashMap<>(plans);
        changed.put(driverId, change.apply(planOf(driverId)));
        return new Scenario(name, changed, record);
    }

    /**
     * The table with this future after the origin, for {@code Forecaster.forecast(Table)}.
     *
     * @throws InputException if the table lacks a driver, or counts time differently from the given values
     */
    public Table applyTo(Graph graph, Table table, int origin) {
        return new ScenarioColumns(graph, origin).apply(this, table);
    }

    /** The times that it gives values for. */
    Stream<String> givenTimes() {
        return plans.values().stream().flatMap(plan -> plan.values().byTime().keySet().stream());
    }
}
