package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Starts;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Scaling;

/**
 * The same model with no graph: each output by its own patterns and disturbances alone.
 *
 * @param members fitted to all that is known of some series
 */
public record NullModel(RollingOrigins origins, Weighted members) {
    public static NullModel of(History known, CalibrationListener listener) {
        RollingOrigins origins = RollingOrigins.of(known, RollingOrigins.FOLDS);
        try (Workers workers = new Workers(CalibrationOptions.defaults(), listener)) {
            return new NullModel(origins, tried(List.of(), origins, workers).finished(origins, workers));
        }
    }

    /** All its specifications, with any further regressors. */
    public static Weighted tried(List<RegressorGroup> further, RollingOrigins origins, Workers workers) {
        List<Specification> all = new ArrayList<>(specificationsOn(false));
        all.addAll(origins.history().mayBeInPercent(false) ? specificationsOn(true) : List.of());
        return Weighted.of(tried(all, further, origins, workers));
    }

    /** The one with a wandering level comes last. */
    public static List<Specification> specificationsOn(boolean inPercent) {
        return Stream.of(Specification.Remainder.FADING, Specification.Remainder.WANDERING)
                .map(remainder -> new Specification(false, inPercent, remainder, false))
                .toList();
    }

    public static List<Candidate> tried(
            List<Specification> specifications, List<RegressorGroup> further, RollingOrigins origins, Workers workers) {
        return workers.map(specifications, own -> {
            FitProblem problem =
                    origins.history().problem(false, own.inPercent()).withRegressors(further);
            return Candidate.tried(own, problem, Starts.still(problem), origins, new Fitter(workers::checkpoint));
        });
    }

    /** The pooled forecasts from a history of the same series, which may go further than the one that was fitted. */
    public List<Hindcast> forecast(History further, List<Fold.Span> spans) {
        List<Scorecard> cards = new ArrayList<>();
        for (Candidate member : members.candidates()) {
            FitProblem problem = member.wholeIn(origins);
            List<String> ids = Ids.of(problem.outputs());
            Scaling scaling = problem.network().scaling();
            double[][] scores = Vectors.table(ids.size(), own -> scaling.scores(ids.get(own), further.measured(own)));
            cards.add(new Scorecard(further, Hindcast.allOf(problem.withMeasured(scores), member.latest(), spans)));
        }
        return Scorecard.pooled(cards, members.weights()).hindcasts();
    }
}
