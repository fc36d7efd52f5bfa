package org.nmpcgraph.files.xmile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.MemberStart;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.Scaling;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.series.BoundData;

/** A model as equations: the drivers, a copy of the graph for each fit, and each parameter as the pool of its copies. */
final class Translation {
    private final Equations equations = new Equations();
    private final Structure structure;
    private final Scaling scaling;
    private final Timing timing;
    private final Drivers drivers;
    private final Map<String, String> parameterNames = new LinkedHashMap<>();
    private final Map<String, Formula> driverRates = new HashMap<>();
    private final Map<List<Object>, Formula> delayedInputs = new HashMap<>();
    private final Optional<Formula> usesMeasurements;
    private final Optional<Formula> atOrigin;

    /** Takes the origin's row if a forecast starts there. */
    Translation(Model model, BoundData data, Timing timing, List<MemberStart> fits, OptionalInt origin) {
        structure = new Structure(model.graph());
        scaling = model.scaling();
        this.timing = timing;
        drivers = new Drivers(data, timing, equations);
        Graph graph = structure.graph();
        // The user's names are claimed first, so that they stay as they are.
        graph.parameters()
                .forEach(parameter -> parameterNames.put(parameter.id(), equations.name(Labels.nameOf(parameter))));
        for (Parameter driver : Scenario.driversOf(graph)) {
            Formula values = drivers.valueOf(driver, nameOf(driver));
            add(driver, values.within(structure.rangeOf(driver.id())), "A driver.");
        }
        usesMeasurements = origin.stream().mapToObj(row -> measurementSwitch()).findFirst();
        boolean hasStocks = structure.variables().stream()
                .anyMatch(id -> structure.stock(id).isPresent());
        atOrigin = usesMeasurements
                .filter(chosen -> hasStocks)
                .map(chosen -> chosen.times(originPulse(origin.orElseThrow())));
        List<FitTranslation> copies = IntStream.range(0, fits.size())
                .mapToObj(index -> new FitTranslation(this, fits.get(index), "fit " + (index + 1)))
                .toList();
        for (Parameter parameter : graph.parameters()) {
            if (!parameter.isDriver()) {
                Pool pool = model.poolFor(
                        structure,
                        structure.originOf(parameter.id()),
                        fits.stream().map(MemberStart::member).toList());
                List<Formula> shown =
                        copies.stream().map(copy -> copy.shown(parameter)).toList();
                Formula pooled = new Pooling(pool, equations).of(shown, nameOf(parameter));
                double[] shifts = Objects.requireNonNull(fits.get(0).shifts().get(parameter.id()));
                if (Errors.quantile(shifts, 1) > 0) {
                    pooled = pooled.plus(drivers.series(nameOf(parameter) + " shifts", shifts, Between.PRECEDING))
                            .within(structure.rangeOf(parameter.id()));
                }
                add(parameter, pooled, "The weighted mean of the fits.");
            }
        }
        copies.forEach(FitTranslation::complete);
    }

    Equations equations() {
        return equations;
    }

    Structure structure() {
        return structure;
    }

    Timing timing() {
        return timing;
    }

    String nameOf(Parameter parameter) {
        return Objects.requireNonNull(parameterNames.get(parameter.id()));
    }

    /** One during the step in which the stocks take the state that the measurements point to. */
    Optional<Formula> atOrigin() {
        return atOrigin;
    }

    /** A series that is 0 up to the origin, as a table over TIME. Nothing if it stays 0, or if nothing is forecast. */
    Optional<Formula> afterOrigin(String name, double[] values) {
        return usesMeasurements
                .filter(chosen -> Arrays.stream(values).anyMatch(value -> value != 0))
                .map(chosen -> chosen.times(drivers.series(name, values, Between.PRECEDING)));
    }

    Formula rateOf(Parameter driver) {
        return driverRates.computeIfAbsent(
                driver.id(),
                id -> equations.add(Variable.aux(
                        equations.name(nameOf(driver) + " rate"), drivers.rateOf(driver, nameOf(driver)), id, "")));
    }

    boolean isDelayed(Component link) {
        return scaling.delayOf(link) > 0;
    }

    /** What a delayed link reads, or the rate of that, from a shifted table. */
    Formula delayedInput(Component link, boolean rate) {
        Parameter driver = (Parameter)
                structure.graph().get(structure.originOf(link.sources().get(0)));
        double delay = scaling.delayOf(link);
        return delayedInputs.computeIfAbsent(List.of(driver.id(), delay, rate), key -> {
            Drivers late = drivers.delaying(driver, delay);
            String name = equations.name(nameOf(driver) + (rate ? " delayed rate" : " delayed"));
            Formula formula = rate
                    ? late.rateOf(driver, name)
                    : late.valueOf(driver, name).within(structure.rangeOf(driver.id()));
            return equations.add(Variable.aux(name, formula, link.id(), ""));
        });
    }

    private void add(Parameter parameter, Formula formula, String remark) {
        String title = Labels.nameOf(parameter) + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
        equations.add(Variable.aux(
                nameOf(parameter), formula, parameter.id(), title + ". " + remark + " " + parameter.note()));
    }

    private Formula measurementSwitch() {
        return equations.add(
                Variable.aux(
                        equations.name("use measurements"),
                        Formula.of(1),
                        "",
                        "1 starts the forecast from the state that the measurements point to; 0 lets the model run on freely."));
    }

    private Formula originPulse(int row) {
        return equations.add(Variable.aux(
                equations.name("at origin"), new Formula.During(timing.rows()[row]), "", "The forecast starts here."));
    }
}
