package org.nmpcgraph.calibration.leastsquares;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * Straight fits of one problem, from a few fixed starts and from seeded ones. A seeded one goes on only if it has found a
 * minimum that no fixed one has. Else it would add nothing but its own slight difference, which later stages magnify.
 */
final class StraightStarts {
    private static final int STARTS_PER_BATCH = 8;

    /** Straight functions have few constants, and so many rows settle them. */
    private static final int ROWS = 1000;

    /** The unit and zero of a latent state are arbitrary, so two runs are compared by its correlation. */
    private static final double SAME_COURSE = 0.995;

    private final FitProblem problem;
    private final Effort effort;
    private final Race race;
    private final Fitter fitter;
    private final int batch;
    private final Population fixed;
    private final List<Trajectory> fixedRuns;

    StraightStarts(FitProblem explored, Race race, Fitter fitter) {
        this.race = race;
        this.fitter = fitter;
        problem = OpenLoops.of(explored.firstMeasuredRows(ROWS));
        effort = Effort.of(explored);
        // With no stock, straight functions have one minimum.
        batch = problem.network().stateCount() == 0 ? STARTS_PER_BATCH / 2 : STARTS_PER_BATCH;
        fixed = race.straighten(problem, Starts.draw(problem, batch / 2, new SplittableRandom(0)), effort);
        fixedRuns = fixed.fits().stream().flatMap(fit -> runOf(fit).stream()).toList();
    }

    /** The fixed starts, and as many seeded ones. */
    Population firstBatch(SplittableRandom random) {
        return seeded(batch / 2, random)
                .map(fixed::joinedWith)
                .map(Race::survivorsOf)
                .orElse(fixed);
    }

    /** Nothing if no start finds anything new. */
    Optional<Population> nextBatch(SplittableRandom random) {
        return seeded(batch, random);
    }

    private Optional<Population> seeded(int count, SplittableRandom random) {
        List<ScoredFit> fits = race.straighten(problem, Starts.draw(problem, count, random), effort).fits().stream()
                .filter(this::isNew)
                .toList();
        return fits.isEmpty() ? Optional.empty() : Optional.of(new Population(fits, fixed.recipe()));
    }

    private boolean isNew(ScoredFit fit) {
        return runOf(fit)
                .filter(run -> fixedRuns.stream().noneMatch(known -> areAlike(run, known, fit.error())))
                .isPresent();
    }

    private Optional<Trajectory> runOf(ScoredFit fit) {
        return fitter.trace(problem, fit.constants(), fixed.recipe());
    }

    private boolean areAlike(Trajectory one, Trajectory other, double error) {
        Network network = problem.network();
        return Race.agree(problem, one, other, error)
                && IntStream.range(0, network.stateCount())
                        .map(network::nodeOfState)
                        .allMatch(node -> Errors.correlation(one.visited(node), other.visited(node)) > SAME_COURSE);
    }
}
