package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Stopped;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.BestSoFar;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Race;
import org.nmpcgraph.calibration.fitting.Starts;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.Regulation;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.Ensemble;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.calibration.scoring.Specification;
import org.nmpcgraph.calibration.scoring.Weighted;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.model.statistics.Errors;

/** Tries several specifications from the rolling origins, and fits those that forecast best to all rows. */
final class DefaultMethod {
    /** Where a free run misses less than this share of the spread, there is too little to cancel to mislead it. */
    private static final double CLOSE_FREE_RUN = 0.35;

    private final RollingOrigins origins;
    private final History history;
    private final long seed;
    private final Workers workers;
    private final ProgressFeed feed;
    private final BestSoFar best;
    private final Fitter fitter;

    DefaultMethod(RollingOrigins origins, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
        this.origins = origins;
        this.seed = seed;
        this.workers = workers;
        this.feed = feed;
        this.best = best;
        history = origins.history();
        fitter = new Fitter(workers::checkpoint);
    }

    /** Throws {@link Stopped} if the user or the time limit says so. */
    Ensemble fit() {
        FitProblem plain = best.problem();
        best.offer(Starts.still(plain), 1);
        feed.begin("Trying starts");
        // Standard scores are much the same on either scale, so one race serves both.
        Fit start = new Race(workers, fitter)
                .run(plain.without(origins.first().unseen()), Race.USUAL_STARTS, seed, fit -> offer(plain, fit));
        feed.advance(0.2);
        feed.begin("Forecasting held-back rows");
        List<Candidate> tried = tryAll(start);
        List<Regulation> regulations = regulationsIn(plain, tried);
        List<Candidate> ofGraph = tried.stream()
                .filter(own -> own.specification().withGraph()
                        && (regulations.isEmpty() || own.specification().isFiltered()))
                .toList();
        Weighted ofNull = Weighted.of(
                tried.stream().filter(own -> !own.specification().withGraph()).toList());
        boolean isPure =
                history.outputs().stream().anyMatch(output -> output.patterns().equals(PatternChoices.NONE));
        // The null has one seat. Its variants are much alike, and together would water down the effects of the drivers.
        Weighted pool = Weighted.of(Stream.concat(
                        ofGraph.stream(),
                        ofNull.candidates().stream().limit(1).filter(own -> regulations.isEmpty() && !isPure))
                .filter(own -> !regulations.isEmpty()
                        || !trustsFormulas(own.card())
                        || (own.specification().withGraph()
                                && own.specification().remainder() == Specification.leastRemainderOf(history)))
                .toList());

        feed.begin("Fitting the whole history");
        List<Candidate> members = workers.map(pool.candidates(), own -> own.finished(origins, fitter));
        feed.advance(0.15);
        return new Ensemble(
                origins,
                new Weighted(members, pool.weights()),
                Weighted.of(ofGraph).card(),
                ofNull.card(),
                regulations);
    }

    /** Where forecasts are too few to speak against a formula, no own pattern may take a part of its work. */
    private boolean trustsFormulas(Scorecard card) {
        return best.problem().links().stream().anyMatch(link -> link.law().isPresent())
                && IntStream.range(0, history.outputs().size())
                        .allMatch(output -> Errors.count(card.farErrors(output)) < Advantage.FEWEST_VALUES);
    }

    private void offer(FitProblem problem, Fit fit) {
        if (problem.network().scaling().equals(best.problem().network().scaling())) {
            best.offer(fit.constants(), fit.substeps());
        }
    }

    /** The bent specifications choose the scale, on which the straight one is then tried. The graph alone is taken as drawn. */
    private List<Candidate> tryAll(Fit start) {
        List<Specification> bent = Stream.of(Specification.leastRemainderOf(history), Specification.Remainder.WANDERING)
                .flatMap(remainder ->
                        Stream.of(false, true).map(inPercent -> new Specification(true, inPercent, remainder, true)))
                .filter(own -> !own.inPercent() || (own.isFiltered() && history.mayBeInPercent(true)))
                .toList();
        List<Candidate> tried = new ArrayList<>(tryEach(bent, start));
        boolean inPercent =
                Weighted.of(tried).candidates().get(0).specification().inPercent();
        List<Specification> others = new ArrayList<>();
        others.add(new Specification(true, inPercent, Specification.Remainder.WANDERING, false));
        others.addAll(NullModel.specificationsFor(history));
        tried.addAll(tryEach(others, start));
        return tried;
    }

    private List<Candidate> tryEach(List<Specification> specifications, Fit start) {
        return workers.map(specifications, specification -> {
            Candidate candidate = specification.withGraph()
                    ? Candidate.tried(
                            specification, history.problem(true, specification.inPercent()), start, origins, fitter)
                    : NullModel.tried(specification, List.of(), origins, fitter);
            if (specification.withGraph()) {
                offer(candidate.problem(), candidate.latest());
            }
            feed.advance(0.25 / specifications.size());
            return candidate;
        });
    }

    /** Under regulation the free fits and the null are passed over, however well they forecast the regulated record. */
    private static List<Regulation> regulationsIn(FitProblem problem, List<Candidate> tried) {
        return Regulation.allIn(problem).stream()
                .filter(found -> tried.stream()
                        .allMatch(
                                own -> own.card().errorOf(problem.outputs().indexOf(found.output())) > CLOSE_FREE_RUN))
                .toList();
    }
}
