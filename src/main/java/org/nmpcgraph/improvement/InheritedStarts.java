package org.nmpcgraph.improvement;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.calibration.fitting.Starts;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;

/** Starts for a graph that differs a little from one that has been fitted: what the two share is taken over. */
record InheritedStarts(FitProblem problem, FitProblem parentProblem, Fit parent) {
    /** New stocks are tried with these time constants, as powers of the record's length. */
    private static final double[] SLOWNESS = {0.07, 0.3, 0.55};

    /** A link that joins others begins with this slope, so that the fit so far is not thrown away. */
    private static final double MODEST_SLOPE = 0.2;

    /** One start, or several if a stock is new. Two new stocks swing, and do so at the outputs' own pace. */
    List<Fit> all() {
        ToDoubleFunction<double[]> pace = own ->
                Errors.rootMeanSquare(Errors.changesOf(own)) / Scale.of(own).spread();
        double[] speeds = swings()
                ? Vectors.of(List.of(problem.measured()), pace)
                : Vectors.of(hasNewStock() ? SLOWNESS.length : 1, own -> Math.pow(problem.duration(), -SLOWNESS[own]));
        double[] state =
                parent.constants().stateFor(problem.network(), parentProblem.network(), Starts.firstState(problem));

        return Arrays.stream(speeds)
                .mapToObj(speed -> problem.links().stream()
                        .map(link -> functionOf(link, speed))
                        .toList())
                .map(functions -> Fit.untried(new Constants(functions, state), parent.substeps()))
                .toList();
    }

    private MonotoneFunction functionOf(LearnedLink link, double speed) {
        Structure structure = problem.network().structure();
        int index = parentProblem.network().structure().indexOf(link.id());
        LearnedLink earlier = index < 0 ? null : parentProblem.links().get(index);
        if (earlier != null
                && earlier.type() == link.type()
                && earlier.directions().equals(link.directions())) {
            MonotoneFunction function = parent.constants().functions().get(index);
            Scaling scaling = problem.network().scaling();
            // A formula holds in the user's units, and what is not measured may have changed its scale.
            return function instanceof LawFunction formula
                    ? LawFunction.of(formula.law(), formula.axes(), formula.learned())
                            .toStandard(scaling.inputsOf(link), scaling.outputOf(link, structure))
                    : function;
        }
        if (link.type() != ComponentType.INTEGRATIVE) {
            return Starts.line(problem, link, () -> isJoining(link) ? MODEST_SLOPE : 1);
        }
        boolean isAlone = structure.wholeOf(link.id()).equals(link.id());
        // What only adds up a driver has the whole record to cover its spread.
        boolean addsUp = problem.driverOf(structure.indexOf(link.id()), 0).isPresent();
        return Starts.line(
                problem, link, () -> !isAlone ? MODEST_SLOPE * speed * speed : addsUp ? 1 / problem.duration() : speed);
    }

    boolean swings() {
        return problem.network().stateCount() > parentProblem.network().stateCount() + 1;
    }

    boolean hasNewStock() {
        return !parentProblem.network().stateIds().containsAll(problem.network().stateIds());
    }

    /** Whether a link adds to a sum that the parent had, or to a value that it had. */
    private boolean isJoining(LearnedLink link) {
        Graph before = parentProblem.graph();
        Graph graph = problem.graph();
        Predicate<Component> isOld = own -> before.find(own.id()).isPresent();
        return link.type() != ComponentType.MODULATOR
                && graph.consumersOf(link.id()).stream()
                        .filter(ComponentType.SUMMATOR::matches)
                        .anyMatch(sum -> isOld.test(sum)
                                || graph.consumersOf(sum.id()).stream().anyMatch(isOld));
    }
}
