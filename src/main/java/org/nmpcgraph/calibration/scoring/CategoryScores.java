package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.calibration.problem.UsableRecords;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/**
 * Gives each value of a category a score, in proportion to its effect: the null model is fitted with a column for each
 * value, beside the other drivers. From then on the category is a driver like any other, with a straight link.
 */
public final class CategoryScores {
    /** A category that nothing reads yet is worth a try if the data determine this share of its effects. */
    private static final double CLEAR = 0.6;

    /** What builds up shows in the output much as an average over so many rows does. */
    private static final Delay BUILT_UP = new Delay.Average(10);

    private final Graph graph;
    private final History history;
    private final Map<String, List<String>> values;
    private final Map<Parameter, String> columns = new LinkedHashMap<>();

    private CategoryScores(Graph graph, Table table, Map<String, List<String>> values) {
        this.values = values;
        Map<String, Map<String, Double>> numbered = new HashMap<>();
        values.forEach((column, own) -> own.forEach(value ->
                numbered.computeIfAbsent(column, any -> new HashMap<>()).put(value, (double) own.indexOf(value))));
        this.graph = graph.withCategoryScores(numbered);
        history = History.of(this.graph, table);
        Bindings bindings = Bindings.of(
                graph, UsableRecords.of(graph, table).records().tables().get(0));
        graph.parameters().stream()
                .filter(Parameter::isDriver)
                .forEach(driver -> bindings.columnOf(driver.id())
                        .filter(any -> Errors.count(history.valuesOf(driver.id()))
                                == history.moments().rows())
                        .ifPresent(column -> columns.put(driver, column.name())));
    }

    /**
     * The graph with scores for the categories that its drivers read.
     *
     * @throws InputException if one has too many values, or is to be forecast
     */
    public static Graph settle(Graph graph, Table table, Workers workers) {
        Map<String, List<String>> values = valuesIn(graph, Records.of(graph, table));
        if (values.isEmpty()) {
            return graph;
        }
        CategoryScores scores = new CategoryScores(graph, table, values);
        return workers.unlessStopped(() -> graph.withCategoryScores(scores.fitted(workers)))
                .orElse(scores.graph);
    }

    private static Map<String, List<String>> valuesIn(Graph graph, Records records) {
        Map<String, NavigableSet<String>> found = new TreeMap<>();
        for (Table record : records.tables()) {
            Bindings bindings = Bindings.of(graph, record);
            for (String name : bindings.categories().names()) {
                for (Parameter reader :
                        bindings.parametersOf(bindings.table().column(name).orElseThrow())) {
                    if (!reader.isDriver()) {
                        throw new InputException(
                                Names.quoted(name) + " holds text, so it can be a driver but cannot be forecast.");
                    }
                    bindings.categories().textsOf(name).stream()
                            .distinct()
                            .filter(text -> !text.isEmpty())
                            .forEach(
                                    found.computeIfAbsent(name, any -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                                            ::add);
                }
            }
        }
        Map<String, List<String>> values = new LinkedHashMap<>();
        found.forEach((name, own) -> values.put(name, List.copyOf(own)));
        return values;
    }

    private Map<String, Map<String, Double>> fitted(Workers workers) {
        RollingOrigins origins = RollingOrigins.of(history, 1);
        Fitter fitter = new Fitter(workers::checkpoint);
        Map<Parameter, RegressorGroup> groups = new LinkedHashMap<>();
        columns.keySet().forEach(driver -> groups.put(driver, groupOf(driver)));
        List<RegressorGroup> all = List.copyOf(groups.values());
        Candidate best = NullModel.tried(all, origins, workers).best().finished(origins, fitter);
        // A category that the evidence has dropped still gets its scores, and is judged as a link.
        FitProblem kept = best.wholeIn(origins)
                .keeping(group -> group.term().isEmpty() || best.latest().keeps(group));
        Fit fit =
                fitter.fit(kept, best.latest(), best.specification().settings().keepingPriors());
        Map<String, Map<String, Double>> scores = new HashMap<>();
        groups.forEach((driver, group) -> {
            List<String> own = values.getOrDefault(columns.get(driver), List.of());
            boolean isWanted = !graph.consumersOf(driver.id()).isEmpty()
                    || best.latest().determinedOf(group) > CLEAR * (own.size() - 1);
            if (!own.isEmpty() && isWanted) {
                scores.put(driver.columnName(), scoresOf(driver, own, group.weightsIn(fit.weights())));
            }
        });
        return scores;
    }

    /** Around a mean of 0 over the history, and rising the way that the arrows point. */
    private Map<String, Double> scoresOf(Parameter driver, List<String> own, double[] weights) {
        double mean = Errors.mean(Vectors.map(history.valuesOf(driver.id()), at -> weights[(int) Math.rint(at)]));
        int sign = Reach.signsUpstream(graph, outputOf(driver))
                .getOrDefault(driver.id(), Sign.PLUS)
                .factor();
        Map<String, Double> scores = new TreeMap<>();
        own.forEach(value -> scores.put(value, Scaling.rounded(sign * (weights[own.indexOf(value)] - mean))));
        return scores;
    }

    private RegressorGroup groupOf(Parameter driver) {
        double[] read = history.valuesOf(driver.id());
        int count = values.getOrDefault(columns.get(driver), List.of()).size();
        List<double[]> series = new ArrayList<>(count == 0 ? List.of(Errors.standardised(read)) : List.of());
        IntStream.range(0, count)
                .forEach(value -> series.add(Vectors.map(read, own -> Math.rint(own) == value ? 1 : 0)));
        series.replaceAll(own -> history.timeline().delayed(own, driver.between(), delayOf(driver)));
        return RegressorGroup.of(outputOf(driver), driver.id(), read.length, row -> Vectors.across(series, row));
    }

    private Delay delayOf(Parameter driver) {
        Set<String> before = Reach.upstream(graph, List.of(graph.get(outputOf(driver))));
        List<Coupling> between = Reach.downstream(graph, List.of(driver)).stream()
                .filter(before::contains)
                .map(graph::get)
                .filter(Coupling.class::isInstance)
                .map(Coupling.class::cast)
                .toList();
        return between.stream().anyMatch(ComponentType.INTEGRATIVE::matches)
                ? BUILT_UP
                : between.stream().findFirst().map(Coupling::delay).orElse(Delay.NONE);
    }

    /** The nearest that it reaches, or else the first. */
    private String outputOf(Parameter driver) {
        List<String> ids = Ids.of(history.outputs());
        return Reach.downstream(graph, List.of(driver)).stream()
                .filter(ids::contains)
                .findFirst()
                .orElse(ids.get(0));
    }
}
