package org.nmpcgraph.files.equations;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.TimeAxis;

/**
 * A model as equations, in the user's units. At each row the series come first, then the fits are stepped to that row, and then the results pool them.
 *
 * @param time the rows to forecast, after those up to the origin that the series need
 * @param origin one of those rows
 * @param series each after those that it reads. They may also read {@code TIME} and {@code LOCAL_DAY}.
 * @param results in the order of computation
 * @param outputs by the name of its result, each parameter that is forecast
 */
public record Listing(
        Model model,
        TimeAxis time,
        int origin,
        List<Series> series,
        List<Fit> fits,
        List<Equation> results,
        Map<String, Parameter> outputs) {
    public Listing {
        series = List.copyOf(series);
        fits = List.copyOf(fits);
        results = List.copyOf(results);
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
    }

    /** Holds nothing of the rows before the origin but what delays still have to pass on. */
    public static Listing fromOrigin(Prospect prospect) {
        return new Lister(prospect).list(false);
    }

    /** Holds the drivers and the outputs' own levels at every row. */
    public static Listing withHistory(Prospect prospect) {
        return new Lister(prospect).list(true);
    }

    public Listing with(List<Fit> newFits) {
        return new Listing(model, time, origin, series, newFits, results, outputs);
    }

    /** On the model's clock. */
    public double[] times() {
        return time.on(model.clock());
    }

    /** Each table that any formula calls. */
    public List<Learned> tables() {
        return formulas()
                .flatMap(formula -> formula.callees(Learned.class))
                .distinct()
                .toList();
    }

    /** The series that the fits read, which they also need between the rows. */
    public List<Series> signals() {
        Set<String> read =
                fits.stream().flatMap(Fit::formulas).flatMap(Formula::names).collect(Collectors.toSet());
        return series.stream().filter(own -> read.contains(own.name())).toList();
    }

    /** For an export that needs further names. */
    public Identifiers freeNames() {
        Identifiers identifiers = new Identifiers();
        Stream.of(
                        series.stream().map(Series::name),
                        tables().stream().map(Learned::name),
                        results.stream().map(Equation::name),
                        fits.stream()
                                .flatMap(fit -> Stream.concat(
                                        fit.equations().stream().map(Equation::name),
                                        fit.unknowns().stream().map(Unknown::name))))
                .flatMap(names -> names)
                .forEach(identifiers::reserve);
        return identifiers;
    }

    private Stream<Formula> formulas() {
        Stream<Formula> ofSeries = series.stream()
                .flatMap(own -> own.rule().stream())
                .filter(Rule.Computed.class::isInstance)
                .map(rule -> ((Rule.Computed) rule).formula());
        return Stream.concat(fits.stream().flatMap(Fit::formulas), ofSeries);
    }
}
