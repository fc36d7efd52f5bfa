package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.pattern.PatternTerms;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * What one fit may see, and what it is then to forecast.
 *
 * @param unseen the rows that are held back from it
 * @param patterns all that the other rows can show
 * @param spans in the order of their origins
 */
public record Fold(List<Stretch> unseen, List<RegressorGroup> patterns, List<Span> spans) {
    /**
     * A forecast from a row, for the rows after it up to but not including the end.
     * @param isLong whether it runs far. The others only sample the first rows.
     * @param guessed by id, for the drivers whose future it may not know, what stands in for their values in those rows
     */
    public record Span(int origin, int end, boolean isLong, Map<String, double[]> guessed) {
        public Span(int origin, int end, boolean isLong) {
            this(origin, end, isLong, Map.of());
        }

        public Stretch rows() {
            return new Stretch(origin + 1, end);
        }
        /** The problem as this forecast may see its drivers. */
        FitProblem seenIn(FitProblem problem) {
            Network network = problem.network();
            Timeline timeline = problem.timeline().withDrivers(network, id -> {
                double[] scores = problem.scoresOf(id).clone();
                double[] guess = network.scaling().scores(id, guessed.getOrDefault(id, new double[0]));
                System.arraycopy(guess, 0, scores, origin + 1, guess.length);
                return scores;
            });
            return new FitProblem(network, timeline, problem.outputs(), problem.measured(), problem.regressors());
        }
    }

    static Fold of(History history, FitProblem whole, List<Stretch> unseen, List<Span> spans) {
        FitProblem seen = whole.without(unseen);
        double[] times = Vectors.at(history.moments().times(), seen.measuredRows());
        Moments moments = history.moments().knownUpTo(Arrays.stream(times).max().orElse(0));
        List<RegressorGroup> patterns = new ArrayList<>();
        for (int output = 0; output < seen.outputs().size(); output++) {
            String id = seen.outputs().get(output).id();
            // Each record's own mean would hide a period that they share.
            double[] values =
                    seen.timeline().inEachRecord(seen.measured()[output], (when, own) -> Errors.standardised(own));
            PatternTerms terms =
                    new PatternTerms(moments, values, history.graph().holidays());
            terms.all(history.hasRuns()).forEach(term -> patterns.add(RegressorGroup.of(id, term, moments)));
        }
        return new Fold(unseen, patterns, spans);
    }

    /** With all of its measurements, and with the patterns that a specification has. */
    public FitProblem complete(FitProblem problem, Specification specification) {
        Stream<RegressorGroup> own = problem.outputs().stream()
                .flatMap(output -> patterns.stream()
                        .filter(group -> group.outputId().equals(output.id())
                                && specification.has(group.term().orElseThrow().shape(), output)));
        return problem.withRegressors(
                Stream.concat(own, problem.regressors().stream()).toList());
    }

    /** The same, as the fit may see it. */
    public FitProblem seen(FitProblem problem, Specification specification) {
        return complete(problem, specification).without(unseen);
    }
}
