package org.nmpcgraph.improvement;

import java.util.List;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Race;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.calibration.scoring.Specification;
import org.nmpcgraph.graph.Graph;

/**
 * A graph with its forecasts from the rolling origins.
 *
 * @param free fitted to one free run, as a mechanism is best
 * @param filtered fitted beside a wandering level, which gives no credit for following a drift
 */
record ScoredGraph(Graph graph, RollingOrigins origins, Candidate free, Candidate filtered, Standing standing) {
    static ScoredGraph of(Graph graph, RollingOrigins origins, boolean inPercent, Fit start, Workers workers) {
        History history = origins.history();
        Fitter fitter = new Fitter(workers::checkpoint);
        List<Candidate> both = workers.map(
                List.of(Specification.leastRemainderOf(history), Specification.Remainder.WANDERING), own -> {
                    // As in a calibration, the graph alone is taken as drawn. What adds up does so on the plain scale.
                    boolean isLogarithm = inPercent && own != Specification.Remainder.NOISE;
                    FitProblem problem = history.problem(true, isLogarithm);
                    // The evidence would take a start from the other scale for a sign that the links are useless.
                    Fit near = isLogarithm == inPercent
                            ? start
                            : fitter.fit(problem.without(origins.first().unseen()), start, FitSettings.ROUGH);
                    return Candidate.tried(
                            new Specification(true, isLogarithm, own, true), problem, near, origins, fitter);
                });
        int links = both.get(0).problem().links().size();
        return new ScoredGraph(graph, origins, both.get(0), both.get(1), Standing.of(both, origins, links));
    }

    /** Fits from nothing. */
    static ScoredGraph afresh(Graph graph, SearchRows rows, boolean inPercent, long seed, Workers workers) {
        RollingOrigins origins = rows.originsFor(graph);
        FitProblem whole = origins.history().problem(true, inPercent);
        Race race = new Race(workers, new Fitter(workers::checkpoint));
        Fit start = race.run(whole.without(origins.first().unseen()), Race.USUAL_STARTS / 2, seed);
        return of(graph, origins, inPercent, start, workers);
    }

    boolean inPercent() {
        return filtered.specification().inPercent();
    }

    int links() {
        return free.problem().links().size();
    }

    /** Of the same outputs with no graph, on the same scale. Their own dynamics are no parts that it lacks. */
    Standing standingOfNull(Workers workers) {
        List<Candidate> both = NullModel.tried(NullModel.specificationsOn(inPercent()), List.of(), origins, workers);
        return Standing.of(both, origins, links());
    }

    /** The logarithm of its error, with the price of its links. */
    double pricedError() {
        return card().logError() + Standing.PRICE * links();
    }

    Scorecard card() {
        return standing.card();
    }
}
