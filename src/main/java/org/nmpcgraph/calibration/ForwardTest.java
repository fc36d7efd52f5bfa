package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Candidate.Kind;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.estimation.Shift;

/** Has each trial's members forecast what they had not seen, and weighs the kinds of fit by how that went. */
final class ForwardTest {
    /** No member pulls the pooled forecast further than this many spreads from the members' median. */
    static final double REACH = 1;

    private static final int ORIGINS = 32;

    /** Every so many origins, the forecast runs far. */
    private static final int ORIGINS_PER_LONG_ONE = 8;

    private static final int SHORT_ROWS = 4;
    private static final int MOST_ROWS = 5000;

    /** A kind's weight falls with this power of its forecast error. */
    private static final double ERROR_POWER = 3;

    /** And with this power of its error from row to row, which far more rows bear witness to. */
    private static final double SURPRISE_POWER = 4;

    /** A kind with less weight would cost more time than it changes the forecast. */
    private static final double LEAST_WEIGHT = 0.03;

    /** One trial's spans, and what each of its members made of them. */
    private record Round(Ensemble.Trial trial, List<Hindcaster.Span> spans, List<Hindcaster.Result> results) {}

    private final FitProblem problem;
    private final List<Round> rounds = new ArrayList<>();
    private final Map<Kind, Double> weights = new EnumMap<>(Kind.class);

    /** Under regulation the free fits are passed over, however well they forecast the regulated record. */
    ForwardTest(Ensemble ensemble, boolean regulated, Workers workers) {
        problem = ensemble.problem();
        Hindcaster hindcaster = new Hindcaster(problem, ensemble.substeps(), workers);
        for (Ensemble.Trial trial : ensemble.trials()) {
            List<Hindcaster.Span> spans = spansIn(problem, trial.heldBack());
            BeyondTheData beyond =
                    new BeyondTheData(problem.before(trial.heldBack().from()));
            rounds.add(new Round(
                    trial,
                    spans,
                    workers.map(
                            trial.members(),
                            member -> hindcaster.run(
                                    beyond.carryOn(member),
                                    spans,
                                    trial.heldBack().to() - 1))));
        }
        List<Kind> kinds =
                ensemble.members().stream().map(Candidate::kind).distinct().toList();
        List<Kind> unbiased = kinds.stream().filter(Kind::isByInnovations).toList();
        weigh(regulated && !unbiased.isEmpty() ? unbiased : kinds);
    }

    /** No forecast could foresee a shift, so none runs across one. */
    static List<Hindcaster.Span> spansIn(FitProblem problem, Stretch stretch) {
        int[] rows =
                IntStream.range(0, stretch.to() - 1).filter(problem::isMeasured).toArray();
        int first = Math.max(
                0, (int) Arrays.stream(rows).filter(row -> row < stretch.from()).count() - 1);
        List<Hindcaster.Span> spans = new ArrayList<>();
        for (int count = 0; count < ORIGINS && rows.length > 0; count++) {
            int origin = rows[first + count * (rows.length - first) / ORIGINS];
            int nextShift = problem.shifts().stream()
                    .flatMap(List::stream)
                    .mapToInt(Shift::row)
                    .filter(row -> row > origin)
                    .min()
                    .orElse(problem.timeline().rows());
            int end = Math.min(nextShift, origin + 1 + (count % ORIGINS_PER_LONG_ONE == 0 ? MOST_ROWS : SHORT_ROWS));
            boolean repeats = !spans.isEmpty() && spans.get(spans.size() - 1).origin() == origin;
            if (end > origin + 1 && repeats && end > spans.get(spans.size() - 1).end()) {
                spans.set(spans.size() - 1, new Hindcaster.Span(origin, end));
            } else if (end > origin + 1 && !repeats) {
                spans.add(new Hindcaster.Span(origin, end));
            }
        }
        return spans;
    }

    /** Of all trials, in the order of their origins. */
    List<Hindcaster.Span> spans() {
        return rounds.stream().flatMap(round -> round.spans().stream()).toList();
    }

    /** Shares each kind's weight evenly among its members. */
    double[] weightsOf(List<Candidate> members) {
        return sharedOut(weights, members);
    }

    /** The trials' forecasts, pooled as the model's will be. */
    List<Hindcast> hindcasts() {
        return rounds.stream()
                .flatMap(round -> pooled(
                        round.spans(), round.results(), weightsOf(round.trial().members()))
                        .stream())
                .toList();
    }

    static List<Hindcast> pooled(List<Hindcaster.Span> spans, List<Hindcaster.Result> results, double[] weights) {
        Pool pool = new Pool(
                Arrays.stream(weights).map(weight -> weight + Double.MIN_NORMAL).toArray(), REACH);
        List<Hindcast> hindcasts = new ArrayList<>();
        for (Hindcaster.Span span : spans) {
            List<double[][]> members = results.stream()
                    .map(result -> result.values().get(hindcasts.size()))
                    .toList();
            double[][] values = IntStream.range(0, members.get(0).length)
                    .mapToObj(output -> pool.ofSeries(
                            members.stream().map(member -> member[output]).toList()))
                    .toArray(double[][]::new);
            boolean sampled = span.end() - span.origin() - 1 == SHORT_ROWS;
            hindcasts.add(new Hindcast(span.origin(), values, !sampled));
        }
        return hindcasts;
    }

    private static double[] sharedOut(Map<Kind, Double> byKind, List<Candidate> members) {
        return members.stream()
                .mapToDouble(member -> byKind.getOrDefault(member.kind(), 0.0)
                        / members.stream()
                                .filter(other -> other.kind() == member.kind())
                                .count())
                .toArray();
    }

    private void weigh(List<Kind> kinds) {
        double[] scores = kinds.stream()
                .mapToDouble(kind -> Math.log(kind.priorWeight())
                        - rounds.stream()
                                .mapToDouble(round -> costOf(kind, round))
                                .average()
                                .orElse(0))
                .toArray();
        double best = Arrays.stream(scores).max().orElseThrow();
        double[] shares = Arrays.stream(scores)
                .map(score -> score == best ? 1 : Math.exp(score - best))
                .toArray();
        double total = Arrays.stream(shares).sum();
        for (int index = 0; index < shares.length; index++) {
            if (shares[index] >= LEAST_WEIGHT * total) {
                weights.put(kinds.get(index), shares[index] / total);
            }
        }
    }

    private double costOf(Kind kind, Round round) {
        double[] own = sharedOut(Map.of(kind, 1.0), round.trial().members());
        double surprise = IntStream.range(0, own.length)
                .filter(member -> own[member] > 0)
                .mapToDouble(member -> round.results().get(member).surprise())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        List<Hindcast> hindcasts = pooled(round.spans(), round.results(), own);
        double error = IntStream.range(0, problem.outputs().size())
                .mapToDouble(output -> Errors.rootMeanSquare(hindcasts.stream()
                        .flatMapToDouble(hindcast -> Arrays.stream(hindcast.errorsIn(problem, output)))
                        .toArray()))
                .filter(size -> size > 0)
                .map(Math::log)
                .average()
                .orElse(0);
        // A filter that fails is no worse than one that is as wrong as can be.
        return ERROR_POWER * error + SURPRISE_POWER * Math.min(surprise, Math.log(Hindcast.WORST_ERROR));
    }
}
