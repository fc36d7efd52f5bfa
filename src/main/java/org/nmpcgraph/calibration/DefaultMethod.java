package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.BestSoFar;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Race;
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
record DefaultMethod(RollingOrigins origins, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
    /** Where a free run misses less than this share of the spread, there is too little to cancel to mislead it. */
    private static final double CLOSE_FREE_RUN = 0.35;

    /** The user or the time limit may stop it. */
    Ensemble fit() {
        FitProblem plain = best.problem();
        Fitter fitter = new Fitter(workers::checkpoint);
        feed.begin("Trying starts");
        // Standard scores are much the same on either scale, so one race serves both.
        Fit start = new Race(workers, fitter).run(plain.without(origins.first().unseen()), Race.USUAL_STARTS, seed);
        best.offer(start);
        feed.advance(0.2);
        feed.begin("Forecasting held-back rows");
        List<Candidate> ofGraph = tryAll(start, fitter);
        Weighted ofNull = NullModel.tried(List.of(), origins, workers);
        List<Regulation> regulations = new ArrayList<>(Regulation.allIn(plain));
        regulations.removeIf(found -> Stream.concat(ofGraph.stream(), ofNull.candidates().stream())
                .anyMatch(own -> own.card().errorOf(plain.outputs().indexOf(found.output())) <= CLOSE_FREE_RUN));
        // Under regulation the free fit and the null are passed over, however well they forecast the regulated record.
        ofGraph.removeIf(own -> !regulations.isEmpty() && !own.specification().isFiltered());
        List<Candidate> pool = new ArrayList<>(ofGraph);
        if (regulations.isEmpty() && trustsFormulas(ofNull.card())) {
            pool.removeIf(own -> own.specification().wanders());
        } else if (regulations.isEmpty()
                && plain.outputs().stream().noneMatch(own -> own.patterns().equals(PatternChoices.NONE))) {
            // The null has one seat. Its variants are much alike, and together would water down the effects of the
            // drivers.
            pool.add(ofNull.best());
        }
        feed.begin("Fitting the whole history");
        Weighted members = Weighted.of(pool).finished(origins, workers);
        feed.advance(0.15);
        return new Ensemble(origins, members, Weighted.of(ofGraph).card(), ofNull.card(), regulations);
    }

    /** Where forecasts are too few to speak against a formula, no own pattern may take a part of its work. */
    private boolean trustsFormulas(Scorecard card) {
        return best.problem().links().stream().anyMatch(link -> link.law().isPresent())
                && card.outputs().allMatch(output -> Errors.count(card.farErrors(output)) < Advantage.FEWEST_VALUES);
    }

    /**
     * The bent specifications choose the scale, on which the straight one is then tried. The graph alone is taken as
     * drawn.
     */
    private List<Candidate> tryAll(Fit start, Fitter fitter) {
        History history = origins.history();
        Function<Specification, Candidate> trial = own -> {
            Candidate candidate = Candidate.tried(own, history.problem(true, own.inPercent()), start, origins, fitter);
            if (!own.inPercent()) {
                best.offer(candidate.latest());
            }
            feed.advance(0.1);
            return candidate;
        };
        List<Specification> bent = Stream.of(Specification.leastRemainderOf(history), Specification.Remainder.WANDERING)
                .flatMap(remainder ->
                        Stream.of(false, true).map(inPercent -> new Specification(true, inPercent, remainder, true)))
                .filter(own -> !own.inPercent() || (own.isFiltered() && history.mayBeInPercent(true)))
                .toList();
        List<Candidate> tried = new ArrayList<>(workers.map(bent, trial));
        boolean inPercent = Weighted.of(tried).best().specification().inPercent();
        tried.add(trial.apply(new Specification(true, inPercent, Specification.Remainder.WANDERING, false)));
        return tried;
    }
}
