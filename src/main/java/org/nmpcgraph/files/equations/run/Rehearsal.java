package org.nmpcgraph.files.equations.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.equations.Equation;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.SeriesValues;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;

/** Tries a listing on the drivers' future, and on that future with every driver raised and lowered by its usual spread. */
public final class Rehearsal {
    private record Trial(SeriesValues series, Forecast expected) {}

    private final Listing listing;
    private final List<Stage> stages;
    private final List<Trial> trials;

    public Rehearsal(Prospect prospect, Listing listing) {
        this(
                listing,
                Stream.concat(
                                Stream.of(new Trial(
                                        new SeriesValues(listing, prospect.table()),
                                        prospect.forecaster().forecast())),
                                Stream.of(Sign.values()).flatMap(side -> shifted(prospect, listing, side).stream()))
                        .toList());
    }

    private Rehearsal(Listing listing, List<Trial> trials) {
        this.listing = listing;
        this.trials = trials;
        stages = Stage.allOf(listing);
    }

    /** The same trials, for a listing that differs only in its fits. */
    public Rehearsal of(Listing other) {
        return new Rehearsal(other, trials);
    }

    public Listing listing() {
        return listing;
    }

    public SeriesValues planned() {
        return trials.get(0).series();
    }

    public List<Stage> stages() {
        return stages;
    }

    /**
     * The greatest in any trial. Each run of a fit gets a solver.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public Deviation deviation(Function<Fit, FitRun.Solver> solvers) {
        return trials.stream()
                .map(trial -> deviationIn(trial, solvers))
                .max(Comparator.comparingDouble(Deviation::share))
                .orElseThrow();
    }

    public String inWords(Deviation deviation) {
        return deviation.inWords(
                trials.size() > 1
                        ? "With the drivers as planned, and raised or lowered by their usual spread"
                        : "Over the rows that were tried");
    }

    /** Nothing if there is no driver to move, or if the application itself cannot forecast that. */
    private static Optional<Trial> shifted(Prospect prospect, Listing listing, Sign side) {
        Model model = prospect.model();
        Scenario scenario = Scenario.AS_IN_DATA;
        for (Parameter driver : Scenario.driversOf(model.graph())) {
            double spread = Scale.of(prospect.forecaster().valuesOf(driver)).spread();
            scenario = scenario.with(driver.id(), plan -> plan.withShift(side.factor() * spread));
        }
        if (scenario.changesNothing()) {
            return Optional.empty();
        }
        try {
            Table table = scenario.applyTo(model.graph(), prospect.table(), prospect.origin());
            return Optional.of(new Trial(
                    new SeriesValues(listing, table), prospect.forecaster().forecast(table)));
        } catch (InputException diverges) {
            return Optional.empty();
        }
    }

    private Deviation deviationIn(Trial trial, Function<Fit, FitRun.Solver> solvers) {
        Set<String> wanted = listing.results().stream()
                .flatMap(result -> result.formula().names())
                .collect(Collectors.toSet());
        Map<String, double[]> values = new HashMap<>();
        for (Fit fit : listing.fits()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            values.putAll(new FitRun(listing, fit).through(stages, trial.series(), solvers.apply(fit), wanted));
        }
        int[] row = new int[1];
        Map<Parameter, double[]> outputs = new HashMap<>();
        for (Equation result : listing.results()) {
            DoubleSupplier formula = result.formula().compile(name -> {
                double[] own = Objects.requireNonNullElseGet(
                        values.get(name), () -> trial.series().of(name));
                return () -> own[row[0]];
            });
            double[] own = new double[listing.time().size()];
            for (row[0] = listing.origin() + 1; row[0] < own.length; row[0]++) {
                own[row[0]] = formula.getAsDouble();
            }
            values.put(result.name(), own);
            Optional.ofNullable(listing.outputs().get(result.name()))
                    .ifPresent(parameter -> outputs.put(parameter, own));
        }
        Forecast expected = trial.expected();
        return Deviation.of(listing.model(), expected, track -> {
            double[] own = Objects.requireNonNull(outputs.get(track.parameter()));
            return IntStream.rangeClosed(1, expected.rowsAhead())
                    .mapToDouble(
                            ahead -> Math.abs(own[listing.origin() + ahead] - track.value()[expected.origin() + ahead]))
                    .toArray();
        });
    }
}
