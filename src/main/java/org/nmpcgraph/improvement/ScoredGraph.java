package org.nmpcgraph.improvement;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Race;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.calibration.scoring.Specification;
import org.nmpcgraph.calibration.scoring.Weighted;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.statistics.Errors;

/**
 * A graph with its forecasts from the rolling origins, on one scale.
 *
 * @param free fitted to one free run, as a mechanism is best
 * @param filtered fitted beside a wandering level, which gives no credit for following a drift
 */
record ScoredGraph(Graph graph, RollingOrigins origins, Candidate free, Candidate filtered, Scorecard card) {
    static ScoredGraph of(Graph graph, RollingOrigins origins, boolean inPercent, Fit start, Workers workers) {
        FitProblem problem = origins.history().problem(true, inPercent);
        List<Candidate> both = workers.map(
                List.of(Specification.leastRemainderOf(origins.history()), Specification.Remainder.WANDERING),
                remainder -> Candidate.tried(
                        new Specification(true, inPercent, remainder, true),
                        problem,
                        start,
                        origins,
                        new Fitter(workers::checkpoint)));
        return new ScoredGraph(
                graph, origins, both.get(0), both.get(1), Weighted.of(both).card());
    }

    /** Fits from nothing. */
    static ScoredGraph afresh(Graph graph, SearchRows rows, boolean inPercent, long seed, Workers workers) {
        RollingOrigins origins = rows.originsFor(graph);
        FitProblem early = origins.history()
                .problem(true, inPercent)
                .without(origins.first().unseen());
        Fit start =
                new Race(workers, new Fitter(workers::checkpoint)).run(early, Race.USUAL_STARTS / 2, seed, fit -> {});
        return of(graph, origins, inPercent, start, workers);
    }

    boolean inPercent() {
        return free.specification().inPercent();
    }

    int links() {
        return free.problem().links().size();
    }

    /** The filtered fit that saw most, run over all rows. */
    Optional<FilteredRun> filteredRun() {
        return filtered.runOverAll(origins);
    }

    /** Of the forecasts, over the standard deviation and on average over the outputs. */
    double error() {
        return Errors.mean(IntStream.range(0, origins.history().outputs().size())
                .mapToDouble(card::errorOf)
                .toArray());
    }

    /** Of the same outputs with no graph, on the same scale. Their own dynamics are no parts that it lacks. */
    Standing standingOfNull(Workers workers) {
        List<Candidate> both = workers.map(
                NullModel.specificationsOn(inPercent()),
                own -> NullModel.tried(own, List.of(), origins, new Fitter(workers::checkpoint)));
        return Standing.of(Weighted.of(both).card(), both.get(1), origins, links());
    }

    /** The logarithm of its error, with the price of its links. */
    double pricedError() {
        return card.logError() + Standing.PRICE * links();
    }

    Standing standing() {
        return Standing.of(card, filtered, origins, links());
    }
}
