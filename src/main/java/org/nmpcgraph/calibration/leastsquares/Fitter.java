package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.calibration.leastsquares.solver.Complexity;
import org.nmpcgraph.calibration.leastsquares.solver.GuidedRun;
import org.nmpcgraph.calibration.leastsquares.solver.LevenbergMarquardt;
import org.nmpcgraph.calibration.leastsquares.solver.MonotoneStep;
import org.nmpcgraph.calibration.leastsquares.solver.NormalEquations;
import org.nmpcgraph.calibration.leastsquares.solver.Objective;
import org.nmpcgraph.calibration.leastsquares.solver.Penalty;
import org.nmpcgraph.calibration.leastsquares.solver.StartPrior;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;

/** One stage of fitting: it places the knots where the inputs now go, sizes the robust loss, and minimises. */
final class Fitter {
    /** Keeps a function straight, but for the product in a surface. */
    private static final double STRAIGHTENING = 100;

    /** For a link that the graph says is straight: more than even a long record can bend. */
    private static final double HOLDING_STRAIGHT = 1e5;

    private final Workers workers;
    private final ObjIntConsumer<Constants> watcher;

    /** The watcher is shown the constants after every step, with the substeps that they were fitted for. */
    Fitter(Workers workers, ObjIntConsumer<Constants> watcher) {
        this.workers = workers;
        this.watcher = watcher;
    }

    ScoredFit fit(FitProblem problem, ScoredFit before, Recipe recipe, int mostSteps) {
        return fit(problem, before, recipe, mostSteps, Set.of());
    }

    /** Like the other, but holds functions that are flat along these inputs flat. */
    ScoredFit fit(FitProblem problem, ScoredFit before, Recipe recipe, int mostSteps, Set<LinkInput> heldFlat) {
        return fit(problem, before, recipe, mostSteps, heldFlat, (equations, placed) -> {});
    }

    /** The inspector is shown the equations of the last step and constants on their knots, unless the run fails. */
    ScoredFit fit(
            FitProblem problem,
            ScoredFit before,
            Recipe recipe,
            int mostSteps,
            Set<LinkInput> heldFlat,
            BiConsumer<NormalEquations, Constants> inspector) {
        FilteredRun guide = guideFor(problem, before.constants(), recipe).orElse(null);
        Trajectory visited = guide != null
                ? guide.expected()
                : recipe.guidance().noiseFor(problem).isPresent()
                        ? null
                        : trace(problem, before.constants(), recipe).orElse(null);
        if (visited == null) {
            return ScoredFit.untried(before.constants());
        }
        Network network = problem.network();
        Constants placed = KnotPlacement.over(visited, network, before.constants(), recipe);

        Complexity complexity = heldStraight(
                recipe.isStraight()
                        ? Complexity.uniform(placed.functions().size(), STRAIGHTENING)
                        : before.complexity(),
                network);
        // A filter doubts a gross error by itself, and must not miss a real jump.
        FitProblem screened =
                recipe.guidance() instanceof Guidance.Innovations ? problem : Screening.of(problem, visited);
        Penalty penalty = new Penalty(
                problem, placed, complexity.smoothing(), StartPrior.of(problem, placed, visited, recipe.substeps()));
        Objective objective = new Objective(screened, recipe, guide, visited, penalty, workers);
        LevenbergMarquardt minimiser = new LevenbergMarquardt(objective, placed, new MonotoneStep(placed, heldFlat));
        Objective.Point best = minimiser.minimise(
                Effort.patienceWith(problem) * mostSteps, constants -> watcher.accept(constants, recipe.substeps()));
        if (Double.isInfinite(best.value())) {
            return ScoredFit.untried(before.constants());
        }
        inspector.accept(minimiser.equations(), placed);
        Complexity updated = minimiser.reestimated(complexity, recipe.persistence());
        double[] smoothing = recipe.isStraight() ? before.complexity().smoothing() : updated.smoothing();
        double score = Math.exp((best.value() + updated.effectiveConstants()) / (2 * objective.independentRecords()));
        return new ScoredFit(
                best.constants(),
                new Complexity(smoothing, updated.effectiveConstants()),
                objective.errorAt(best),
                score);
    }

    private static Complexity heldStraight(Complexity complexity, Network network) {
        double[] smoothing = complexity.smoothing().clone();
        Arrays.setAll(smoothing, link -> KnotPlacement.isStraight(network, link) ? HOLDING_STRAIGHT : smoothing[link]);
        return new Complexity(smoothing, complexity.effectiveConstants());
    }

    /** The values of a run up to the last measurement, or nothing if it fails. */
    Optional<Trajectory> trace(FitProblem problem, Constants constants, Recipe recipe) {
        return recipe.guidance().noiseFor(problem).isPresent()
                ? guideFor(problem, constants, recipe).map(FilteredRun::expected)
                : new GuidedRun(problem, recipe.substeps(), null, workers).trace(constants);
    }

    private Optional<FilteredRun> guideFor(FitProblem problem, Constants constants, Recipe recipe) {
        workers.checkpoint();
        return recipe.guidance()
                .noiseFor(problem)
                .flatMap(noise -> FilteredRun.of(problem, recipe.substeps(), constants, noise));
    }

    /** For each output, how many records tell as much as an independent one. Nothing if the run fails. */
    Optional<double[]> persistence(FitProblem problem, Constants constants, Recipe recipe) {
        return trace(problem, constants, recipe)
                .map(run -> Arrays.stream(problem.residuals(run))
                        .mapToDouble(Errors::persistence)
                        .toArray());
    }
}
