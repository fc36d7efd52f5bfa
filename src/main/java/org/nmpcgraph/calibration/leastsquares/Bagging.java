package org.nmpcgraph.calibration.leastsquares;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;

/**
 * Refits that each miss a fold of the rows. Their mean depends less on any one episode and on the start, and their
 * spread shows where the history leaves a forecast open.
 */
record Bagging(FitProblem problem, Fitter fitter, Workers workers) {
    private static final int FOLDS = 5;
    private static final int STEPS = 4;

    /** In a small problem the rows of one fold decide whole bends, and a refit has further to go. */
    private static final int SMALL_BENT_STEPS = 6;

    /** Errors that persist for more rows than this make a fit depend on which episodes it saw. */
    private static final double BAGGED_PERSISTENCE = 2;

    /** The last round of these fits: the best on all rows, and then the refits. */
    List<ScoredFit> ofBentFree(Population field) {
        boolean small = Effort.isSmall(problem);
        int folds = small || field.recipe().persistence() > BAGGED_PERSISTENCE ? FOLDS : 0;
        return workers.map(
                IntStream.rangeClosed(0, folds).boxed().toList(),
                index -> fitter.fit(
                        index == 0 ? problem : problem.withoutFold(index - 1, folds),
                        field.fits().get(index % field.fits().size()),
                        field.recipe(),
                        small ? SMALL_BENT_STEPS : STEPS));
    }

    /** Straight functions have few constants, which only a small problem leaves in doubt. The order of the kinds stays. */
    List<MemberFit> withStraightRefits(List<MemberFit> members, Recipe free) {
        if (!Effort.isSmall(problem)) {
            return members;
        }
        List<MemberFit> straight =
                members.stream().filter(member -> member.kind().isStraight()).toList();
        List<MemberFit> refits = workers.map(
                IntStream.range(0, FOLDS * straight.size()).boxed().toList(),
                index -> refit(straight.get(index / FOLDS), index % FOLDS, free.withIntervals(1, 1)));
        return MemberFit.linedUp(Stream.concat(members.stream(), refits.stream()));
    }

    private MemberFit refit(MemberFit member, int fold, Recipe free) {
        NoisyFit start = member.fit();
        Recipe recipe = member.kind().isByInnovations() ? free.byInnovations(start.noise()) : free;
        ScoredFit refitted = fitter.fit(problem.withoutFold(fold, FOLDS), start.fit(), recipe, STEPS);
        return new MemberFit(member.kind(), new NoisyFit(refitted, start.noise()));
    }
}
