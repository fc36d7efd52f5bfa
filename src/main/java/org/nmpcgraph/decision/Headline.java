package org.nmpcgraph.decision;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.structure.Structure;

/**
 * What a forecast of one parameter comes to.
 * @param change what the scenario adds to the total, if it changes anything
 * @param records how many are summed
 */
public record Headline(Total total, Optional<Estimate> change, int records, boolean isStock) {
    /**
     * Takes the same scenario's forecast of each record.
     *
     * @throws InputException if the period holds none of their rows
     */
    public static Headline of(List<ScenarioForecast> records, String parameterId, Period period) {
        List<Forecast> forecasts =
                records.stream().map(ScenarioForecast::forecast).toList();
        Model model = records.get(0).outset().model();
        Structure structure = model.structure();
        Total total = Total.of(model, forecasts, parameterId, period);
        return new Headline(
                total,
                records.stream().allMatch(record -> record.scenario().changesNothing())
                        ? Optional.empty()
                        : Optional.of(new Difference(parameterId, period)
                                .between(
                                        records,
                                        records.stream()
                                                .map(own -> own.next(Scenario.AS_IN_DATA, List.of()))
                                                .toList())),
                records.size(),
                structure.stock(structure.originOf(parameterId)).isPresent());
    }

    /** One for each parameter that is forecast, the measured ones first. */
    public static List<Headline> allOf(List<ScenarioForecast> records, Period period) {
        return records.get(0).forecast().tracks().stream()
                .map(Track::parameter)
                .sorted(Comparator.comparing(parameter -> !parameter.measured()))
                .map(parameter -> of(records, parameter.id(), period))
                .toList();
    }

    /** A saved period that the forecast has moved past gives way to all rows. Nothing if there are none. */
    public static Optional<Headline> ifAny(List<ScenarioForecast> records, String parameterId, Period saved) {
        try {
            return Optional.of(of(records, parameterId, saved));
        } catch (InputException noRows) {
            return saved.equals(Period.ALL) ? Optional.empty() : ifAny(records, parameterId, Period.ALL);
        }
    }

    /**
     * Whether it says how things stand at a time, as a stock or a share does, so that its average tells more than its
     * sum.
     */
    public boolean isLevel() {
        return isStock || !addsUp();
    }

    /** A sum of percentages or temperatures means nothing. */
    public boolean addsUp() {
        return !parameter().unit().equals("%") && !parameter().unit().startsWith("°");
    }

    public Parameter parameter() {
        return total.course().parameter();
    }

    /** The first row after the origin. */
    public Estimate next() {
        return total.course().expectedAt(total.course().first());
    }
}
