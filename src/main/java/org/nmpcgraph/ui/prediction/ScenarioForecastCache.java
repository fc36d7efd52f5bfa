package org.nmpcgraph.ui.prediction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/** Keeps what a moving slider does not change: each record's outset, which is slow to make, and its other forecasts. */
final class ScenarioForecastCache {
    private record Basis(Model model, Table table, Horizon horizon) {}

    private final Map<String, ScenarioForecast> byRecord = new HashMap<>();
    private Map<String, double[]> driverValues = Map.of();
    private @Nullable Basis last;

    /**
     * A rough one is quicker where drivers are unknown, and is not kept.
     *
     * @param record the only one that is wanted; any text that names none stands for all
     */
    synchronized RecordForecasts of(
            Model model,
            Table table,
            Horizon horizon,
            String record,
            Scenario chosen,
            List<Scenario> saved,
            boolean rough) {
        Records all = Records.of(model.graph(), table);
        Basis basis = new Basis(model, table, horizon);
        if (!basis.equals(last)) {
            last = basis;
            byRecord.clear();
            driverValues = driversIn(model.graph(), all);
        }
        Records wanted = all.byName().containsKey(record) ? all.only(record::equals) : all;
        return new RecordForecasts(wanted, wanted.each((name, own) -> {
            Scenario scenario = chosen.in(name);
            List<Scenario> others = saved.stream().map(other -> other.in(name)).toList();
            ScenarioForecast before = byRecord.get(name);
            if (before != null && rough) {
                return before.sketch(scenario, others);
            }
            ScenarioForecast exact = before != null
                    ? before.next(scenario, others)
                    : ScenarioForecast.of(
                            horizon.within(own.time(), table.time()).outset(model, own), scenario, others);
            byRecord.put(name, exact);
            return exact;
        }));
    }

    /** By id, through all records of the latest table. */
    synchronized Map<String, double[]> driverValues() {
        return driverValues;
    }

    private static Map<String, double[]> driversIn(Graph graph, Records records) {
        List<Bindings> bindings =
                records.tables().stream().map(own -> Bindings.of(graph, own)).toList();
        return Ids.of(Scenario.driversOf(graph)).stream()
                .collect(Collectors.toMap(
                        id -> id,
                        id -> bindings.stream()
                                .flatMap(own -> own.columnOf(id).stream())
                                .flatMapToDouble(column -> Arrays.stream(column.values()))
                                .toArray()));
    }
}
