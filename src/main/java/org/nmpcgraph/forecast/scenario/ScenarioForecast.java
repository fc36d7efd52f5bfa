package org.nmpcgraph.forecast.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;

/**
 * The forecast under one scenario, with the others beside it.
 *
 * @param others the future as it is in the data, if the scenario changes that, and the other scenarios
 * @param warnings the forecast's own, and why any other scenario is missing
 */
public record ScenarioForecast(
        ScenarioRunner outset, Scenario scenario, Forecast forecast, List<Alternative> others, List<String> warnings) {
    public static final String AS_IN_DATA = "As in the data";

    /**
     * Another scenario's forecast.
     *
     * @param place among the saved scenarios, by which it keeps its colour; -1 for the future as it is in the data
     */
    public record Alternative(Scenario scenario, int place, Forecast forecast) {}

    public ScenarioForecast {
        others = List.copyOf(others);
        warnings = List.copyOf(warnings);
    }

    /**
     * Runs the chosen scenario and those to set beside it.
     *
     * @throws InputException if the chosen one cannot be run
     */
    public static ScenarioForecast of(ScenarioRunner outset, Scenario chosen, List<Scenario> saved) {
        return of(outset, chosen, saved, outset::forecast);
    }

    /** Like {@link #of} from the same outset, but runs only the scenarios that this prospect has not run. */
    public ScenarioForecast next(Scenario chosen, List<Scenario> saved) {
        return next(chosen, saved, outset::forecast);
    }

    /** The same with {@link ScenarioRunner#sketch}. It must not be the start for a later one that is to be exact. */
    public ScenarioForecast sketch(Scenario chosen, List<Scenario> saved) {
        return next(chosen, saved, outset::sketch);
    }

    private ScenarioForecast next(Scenario chosen, List<Scenario> saved, Function<Scenario, Forecast> run) {
        Map<Map<String, DriverPlan>, Forecast> atHand = new HashMap<>();
        atHand.put(scenario.plans(), forecast);
        others.forEach(other -> atHand.put(other.scenario().plans(), other.forecast()));
        return of(outset, chosen, saved, wanted -> atHand.computeIfAbsent(wanted.plans(), plans -> run.apply(wanted)));
    }

    private static ScenarioForecast of(
            ScenarioRunner outset, Scenario chosen, List<Scenario> saved, Function<Scenario, Forecast> run) {
        Forecast forecast = run.apply(chosen);
        List<Scenario> beside = new ArrayList<>();
        if (!chosen.changesNothing()) {
            beside.add(Scenario.AS_IN_DATA.named(AS_IN_DATA));
        }
        saved.stream().filter(other -> !other.name().equals(chosen.name())).forEach(beside::add);
        List<Alternative> others = new ArrayList<>();
        List<String> warnings = new ArrayList<>(forecast.warnings());
        for (Scenario other : beside) {
            try {
                others.add(new Alternative(other, saved.indexOf(other), run.apply(other)));
            } catch (InputException failed) {
                warnings.add("“" + other.name() + "” is not shown. " + failed.getMessage());
            }
        }
        return new ScenarioForecast(outset, chosen, forecast, others, warnings);
    }

    /** What to call the chosen scenario's line. */
    public String name() {
        return !scenario.name().isEmpty() ? scenario.name() : scenario.isWhatIf() ? "what if" : "forecast";
    }
}
