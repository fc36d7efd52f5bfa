package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.estimation.Shift;

/** What each of several fits made of the same spans of the history. */
public record Hindcasts(List<Candidate> members, List<Hindcaster.Span> spans, List<Hindcaster.Result> results) {
    /** No member pulls the pooled forecast further than this many spreads from the members' median. */
    static final double REACH = 1;

    private static final int ORIGINS = 32;

    /** Every so many origins, the forecast runs far. The others only sample the first rows. */
    private static final int ORIGINS_PER_LONG_ONE = 8;

    private static final int SHORT_ROWS = 4;
    private static final int MOST_ROWS = 5000;

    /** Has a trial's members forecast from origins in the stretch that was held back from them. */
    static Hindcasts of(Ensemble.Trial trial, FitProblem problem, Workers workers) {
        Stretch stretch = trial.heldBack();
        BeyondTheData beyond = new BeyondTheData(problem.before(stretch.from()));
        return of(
                trial.members().stream().map(beyond::carryOn).toList(),
                spansIn(problem, stretch),
                stretch.to() - 1,
                new Hindcaster(problem, trial.substeps(), workers));
    }

    /** Filters up to the given row. */
    static Hindcasts of(List<Candidate> members, List<Hindcaster.Span> spans, int lastRow, Hindcaster hindcaster) {
        return new Hindcasts(
                members, spans, hindcaster.workers().map(members, member -> hindcaster.run(member, spans, lastRow)));
    }

    /** The error of a trial's forecasts, in standard deviations, averaged over the outputs. */
    public static double errorOf(Ensemble.Trial trial, FitProblem problem, Workers workers) {
        List<Hindcast> pooled =
                of(trial, problem, workers).pooled(new double[trial.members().size()]);
        return Errors.mean(IntStream.range(0, problem.outputs().size())
                .mapToDouble(output -> Hindcast.errorOf(pooled, problem, output))
                .toArray());
    }

    /** In the order of their origins. No forecast could foresee a shift, so none runs across one. */
    static List<Hindcaster.Span> spansIn(FitProblem problem, Stretch stretch) {
        int[] rows =
                IntStream.range(0, stretch.to() - 1).filter(problem::isMeasured).toArray();
        int first = Math.max(
                0, (int) Arrays.stream(rows).filter(row -> row < stretch.from()).count() - 1);
        Map<Integer, Hindcaster.Span> byOrigin = new TreeMap<>();
        for (int count = 0; count < ORIGINS && rows.length > 0; count++) {
            int origin = rows[first + count * (rows.length - first) / ORIGINS];
            int nextShift = problem.shifts().stream()
                    .flatMap(List::stream)
                    .mapToInt(Shift::row)
                    .filter(row -> row > origin)
                    .min()
                    .orElse(problem.timeline().rows());
            boolean isLong = count % ORIGINS_PER_LONG_ONE == 0;
            int end = Math.min(nextShift, origin + 1 + (isLong ? MOST_ROWS : SHORT_ROWS));
            if (end > origin + 1 && (isLong || !byOrigin.containsKey(origin))) {
                byOrigin.put(origin, new Hindcaster.Span(origin, end, isLong));
            }
        }
        return List.copyOf(byOrigin.values());
    }

    /** Members with no weight take no part, unless none has any. */
    List<Hindcast> pooled(double[] weights) {
        boolean anyWeight = Arrays.stream(weights).sum() > 0;
        int[] taking = IntStream.range(0, weights.length)
                .filter(member -> weights[member] > 0 || !anyWeight)
                .toArray();
        Pool pool = new Pool(
                Arrays.stream(taking)
                        .mapToDouble(member -> anyWeight ? weights[member] : 1)
                        .toArray(),
                REACH);
        List<Hindcast> hindcasts = new ArrayList<>();
        for (Hindcaster.Span span : spans) {
            List<double[][]> forecasts = Arrays.stream(taking)
                    .mapToObj(member -> results.get(member).values().get(hindcasts.size()))
                    .toList();
            double[][] values = IntStream.range(0, forecasts.get(0).length)
                    .mapToObj(output -> pool.ofSeries(
                            forecasts.stream().map(member -> member[output]).toList()))
                    .toArray(double[][]::new);
            hindcasts.add(new Hindcast(span.origin(), values, span.isLong()));
        }
        return hindcasts;
    }
}
