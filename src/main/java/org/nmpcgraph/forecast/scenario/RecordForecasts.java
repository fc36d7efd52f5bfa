package org.nmpcgraph.forecast.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.RecordTotal;
import org.nmpcgraph.forecast.scenario.ScenarioForecast.Alternative;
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

    /** Of an ordinary table. */
    public static RecordForecasts of(ScenarioForecast prospect) {
        return new RecordForecasts(new Records("", Map.of("", prospect.outset().table())), Map.of("", prospect));
    }

    public boolean areSeveral() {
        return byName.size() > 1;
    }

    /** See {@link Records#longest}. */
    public ScenarioForecast longest() {
        return Objects.requireNonNull(byName.get(records.longest()));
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
        return totalOf(ScenarioForecast::forecast);
    }

    /** The totals under the other scenarios. A record that the chosen one leaves alone is as in the data already. */
    public List<Alternative> otherTotals() {
        Map<String, Alternative> others = new LinkedHashMap<>();
        byName.values()
                .forEach(own -> own.others()
                        .forEach(other -> others.putIfAbsent(other.scenario().name(), other)));
        return others.values().stream()
                .flatMap(other -> totalOf(own -> forecastUnder(other.scenario().name(), own))
                        .map(total -> new Alternative(other.scenario(), other.place(), total))
                        .stream())
                .toList();
    }

    private static Forecast forecastUnder(String scenarioName, ScenarioForecast prospect) {
        return prospect.others().stream()
                .filter(other -> other.scenario().name().equals(scenarioName))
                .map(Alternative::forecast)
                .findFirst()
                .orElse(prospect.forecast());
    }

    private Optional<Forecast> totalOf(Function<ScenarioForecast, Forecast> chosen) {
        return RecordTotal.of(
                first().outset().model(), byName.values().stream().map(chosen).toList());
    }
}
