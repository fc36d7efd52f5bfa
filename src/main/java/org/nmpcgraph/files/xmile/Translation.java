package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nmpcgraph.files.equations.Equation;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Learned;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Series;
import org.nmpcgraph.files.equations.SeriesValues;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;

/** A listing as XMILE's variables: tables for the series and the learned functions, and stocks with their flows for the states. */
final class Translation {
    private final Listing listing;
    private final Timing timing;
    private final Equations equations;
    private final Map<Learned.Spline, Function<List<Formula>, Formula>> shapes = new HashMap<>();

    /** What stands for a series that needs no variable of its own. */
    private final Map<String, Formula> inline = new HashMap<>();

    /** One during the step in which the stocks take the state that the measurements point to. */
    private final Optional<Formula> atOrigin;

    /** The run covers the last of the listing's rows, as many as the timing has. */
    Translation(Listing listing, SeriesValues values, Timing timing) {
        this.listing = listing;
        this.timing = timing;
        equations = new Equations(listing.freeNames());
        equations.add(Variable.aux(
                        Formula.Name.STEP.text(),
                        Formula.of(timing.dt()),
                        "",
                        "Must equal the simulation's DT, which not every tool lets an equation read.")
                .withUnit(timing.unitName()));
        Optional<Formula> usesMeasurements = origin() > 0 && origin() + 1 < timing.rows().length
                ? Optional.of(measurementSwitch())
                : Optional.empty();
        atOrigin = usesMeasurements
                .filter(chosen -> listing.fits().stream().anyMatch(fit -> fit.has(Unknown.Kind.STOCK)))
                .map(chosen -> chosen.times(originPulse()));
        addSeries(values, usesMeasurements);
        for (Fit fit : listing.fits()) {
            fit.equations()
                    .forEach(equation -> equations.add(auxiliary(equation).inFit(fit.number())));
            fit.unknowns().forEach(unknown -> addStock(unknown, fit.number()));
        }
        listing.results().forEach(result -> equations.add(auxiliary(result)));
    }

    Listing listing() {
        return listing;
    }

    Equations equations() {
        return equations;
    }

    Timing timing() {
        return timing;
    }

    /** Among the rows of the run. */
    int origin() {
        return listing.origin() - listing.time().size() + timing.rows().length;
    }

    /** Of those that have no driver, the fits read the disturbances and the results read the own patterns. */
    private void addSeries(SeriesValues values, Optional<Formula> usesMeasurements) {
        SeriesTables tables = new SeriesTables(timing, equations);
        List<Series> signals = listing.signals();
        Set<String> pooled = listing.results().stream()
                .flatMap(result -> result.formula().names())
                .collect(Collectors.toSet());
        for (Series series : listing.series()) {
            Optional<Parameter> driver = series.owner()
                    .filter(own -> listing.model().graph().find(own.id()).isPresent());
            if (!signals.contains(series)
                    && !pooled.contains(series.name())
                    && !(series.isInput() && driver.isPresent())) {
                continue;
            }
            Formula table = tables.of(series, values.of(series.name()));
            if (driver.isPresent()) {
                equations.add(Variable.aux(series.name(), table, driver.get().id(), series.remark())
                        .withUnit(series.isInput() ? UnitText.of(driver.get().unit()) : ""));
            } else {
                inline.put(
                        series.name(),
                        usesMeasurements
                                .filter(chosen -> signals.contains(series))
                                .map(chosen -> chosen.times(table))
                                .orElse(table));
            }
        }
    }

    private Variable auxiliary(Equation equation) {
        return Variable.aux(equation.name(), translated(equation.formula()), equation.owner(), equation.remark())
                .withUnit(UnitText.of(equation.unit()));
    }

    /** XMILE has no derivative, so a memory is a stock that catches up with its input in each step. */
    private void addStock(Unknown unknown, int fit) {
        Equation equation = unknown.equation();
        Formula level = new Formula.Name(unknown.name());
        Function<Formula, Formula> reaching = target -> target.minus(level).over(Formula.Name.STEP);
        Map<String, Formula> flows = new LinkedHashMap<>();
        if (unknown.kind() == Unknown.Kind.MEMORY) {
            flows.put(" catching up", reaching.apply(translated(equation.formula())));
        } else {
            // No more than takes the stock to a limit within the step, so that it never winds up.
            Range range = unknown.range();
            Formula flow = translated(equation.formula()).times(timing.unit());
            flow = Double.isFinite(range.min()) ? flow.atLeast(reaching.apply(Formula.of(range.min()))) : flow;
            flows.put(
                    " change",
                    Double.isFinite(range.max()) ? flow.atMost(reaching.apply(Formula.of(range.max()))) : flow);
            atOrigin.ifPresent(
                    pulse -> flows.put(" reset", pulse.times(reaching.apply(Formula.of(unknown.atOrigin())))));
        }
        String unit = UnitText.of(equation.unit());
        List<String> inflows = new ArrayList<>();
        flows.forEach((suffix, flow) -> {
            String name = equations.name(unknown.name() + suffix);
            equations.add(Variable.flow(name, flow, equation.owner())
                    .withUnit(UnitText.per(unit, timing.unitName()))
                    .inFit(fit));
            inflows.add(name);
        });
        equations.add(Variable.stock(
                        unknown.name(),
                        Formula.of(origin() > 0 ? unknown.atFirstRow() : unknown.atOrigin()),
                        inflows,
                        equation.owner(),
                        equation.remark())
                .withUnit(unit)
                .inFit(fit));
    }

    /** The listing's step is on the model's clock, and XMILE's in units of TIME. */
    private Formula translated(Formula formula) {
        return formula.reading(name -> name.equals(Formula.Name.STEP.text())
                        ? Formula.Name.STEP.times(timing.unit())
                        : inline.getOrDefault(name, new Formula.Name(name)))
                .rewritten(part -> part instanceof Formula.Call call && call.callee() instanceof Learned.Spline spline
                        ? shapes.computeIfAbsent(spline, own -> Shapes.tabulate(own, equations))
                                .apply(call.inputs())
                        : part);
    }

    private Formula measurementSwitch() {
        return equations.add(
                Variable.aux(
                        equations.name("use measurements"),
                        Formula.of(1),
                        "",
                        "1 starts the forecast from the state that the measurements point to; 0 lets the model run on freely."));
    }

    private Formula originPulse() {
        return equations.add(Variable.aux(
                equations.name("at origin"), Pulse.at(timing.rows()[origin()]), "", "The forecast starts here."));
    }
}
