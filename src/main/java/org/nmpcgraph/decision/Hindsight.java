package org.nmpcgraph.decision;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** Forecasts a period that has passed, from the outputs before it and the drivers as they were. */
public final class Hindsight {
    private Hindsight() {}

    /** What was known when the period began. A record that begins later is left out. */
    public static Table before(Period period, Records records) {
        return records.only(name -> period.firstRowIn(records.named(name).time()) > 0)
                .map((name, own) -> own.slice(0, period.firstRowIn(own.time())))
                .table();
    }

    /** For each record that has rows both before the period and in it. */
    public static Map<String, ScenarioForecast> of(Period period, Records records, Model model) {
        return records.only(name -> spans(period, records.named(name).time()))
                .each((name, own) -> ScenarioForecast.of(
                        Horizon.AUTOMATIC
                                .from(OptionalInt.of(period.firstRowIn(own.time()) - 1))
                                .adding(0)
                                .outset(model, own.slice(0, period.endIn(own.time()))),
                        Scenario.AS_IN_DATA,
                        List.of()));
    }

    private static boolean spans(Period period, TimeAxis time) {
        return period.firstRowIn(time) > 0 && period.endIn(time) > period.firstRowIn(time);
    }
}
