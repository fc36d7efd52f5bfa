package org.nmpcgraph.forecast.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.RecordTotal;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/**
 * The forecasts of all records of a table. An ordinary table is one record with no name.
 *
 * @param byName in the records' order
 */
public record RecordForecasts(Records records, Map<String, ScenarioForecast> byName) {
    /**
     * May be slow. The horizon goes by the table's own rows.
     *
     * @throws InputException naming the record that cannot be forecast
     */
    public static RecordForecasts of(Model model, Table table, Horizon horizon, Scenario chosen, List<Scenario> saved) {
        Records records = Records.of(model.graph(), table);
        Scenario scenario = chosen.record().isEmpty() || !records.areNamed()
                ? chosen.onlyIn("")
                : chosen.onlyIn(records.nameLike(chosen.record()));
        return new RecordForecasts(
                records,
                records.each((name, own) -> ScenarioForecast.of(
                        horizon.within(own.time(), table.time()).outset(model, own),
                        scenario.in(name),
                        saved.stream().map(other -> other.in(name)).toList())));
    }

    public List<ScenarioForecast> prospects() {
        return List.copyOf(byName.values());
    }

    public ScenarioForecast first() {
        return byName.values().iterator().next();
    }

    public RecordForecasts only(String name) {
        return new RecordForecasts(records.only(name::equals), Map.of(name, Objects.requireNonNull(byName.get(name))));
    }

    /** Those that many records share are told once. */
    public List<String> warnings() {
        return records.notices(records.each(
                (name, own) -> Objects.requireNonNull(byName.get(name)).warnings()));
    }

    /** See {@link RecordTotal#of}. */
    public Optional<Forecast> total() {
        return RecordTotal.of(
                first().outset().model(),
                byName.values().stream().map(ScenarioForecast::forecast).toList());
    }
}
