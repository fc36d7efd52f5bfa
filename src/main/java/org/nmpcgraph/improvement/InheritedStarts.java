package org.nmpcgraph.improvement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nmpcgraph.calibration.fitting.LawStarts;
import org.nmpcgraph.calibration.fitting.Resolution;
import org.nmpcgraph.calibration.fitting.Starts;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Errors;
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
        double rows = Math.max(2, problem.duration());
        DoubleStream speeds = swings()
                ? Arrays.stream(problem.measured())
                        .mapToDouble(own -> Errors.rootMeanSquare(Errors.changesOf(own))
                                / Scale.of(own).spread())
                : Arrays.stream(SLOWNESS, 0, hasNewStock() ? SLOWNESS.length : 1)
                        .map(slowness -> Math.pow(rows, -slowness));
        return speeds.mapToObj(speed -> parent.withConstants(new Constants(
                                problem.links().stream()
                                        .map(link -> functionOf(link, speed))
                                        .toList(),
                                firstState()))
                        .withNoise(NoiseModel.NONE)
                        .withSubsteps(Math.max(parent.substeps(), new Resolution(problem).firstSubsteps())))
                .toList();
    }

    boolean swings() {
        return problem.network().stateCount() > parentProblem.network().stateCount() + 1;
    }

    boolean hasNewStock() {
        return !parentProblem.network().stateIds().containsAll(problem.network().stateIds());
    }

    private MonotoneFunction functionOf(LearnedLink link, double speed) {
        for (int index = 0; index < parentProblem.links().size(); index++) {
            LearnedLink earlier = parentProblem.links().get(index);
            if (earlier.id().equals(link.id())
                    && earlier.type() == link.type()
                    && earlier.directions().equals(link.directions())) {
                return onOwnScales(parent.constants().functions().get(index), link);
            }
        }
        Structure structure = problem.network().structure();
        double slope = isJoining(link) ? MODEST_SLOPE : 1;
        if (link.type() == ComponentType.INTEGRATIVE) {
            boolean alone = structure
                            .stock(structure.wholeOf(link.id()))
                            .orElseThrow()
                            .flows()
                            .size()
                    == 1;
            // What only adds up a driver has the whole record to cover its spread.
            boolean addsUp = problem.driverOf(problem.links().indexOf(link), 0).isPresent();
            slope = !alone ? MODEST_SLOPE * speed * speed : addsUp ? 1 / Math.max(2, problem.duration()) : speed;
        }
        return LawStarts.near(Starts.line(link, slope, slope), problem, link);
    }

    /** A formula holds in the user's units, and what is not measured may have changed its scale. */
    private MonotoneFunction onOwnScales(MonotoneFunction function, LearnedLink link) {
        Scaling scaling = problem.network().scaling();
        return function instanceof LawFunction formula
                ? LawFunction.of(formula.law(), formula.axes(), formula.learned())
                        .toStandard(
                                scaling.inputsOf(link),
                                scaling.outputOf(link, problem.network().structure()))
                : function;
    }

    /** Whether a link adds to a sum that the parent had, or to a value that it had. */
    private boolean isJoining(LearnedLink link) {
        Graph before = parentProblem.network().structure().graph();
        Graph graph = problem.network().structure().graph();
        return link.type() != ComponentType.MODULATOR
                && graph.consumersOf(link.id()).stream()
                        .filter(ComponentType.SUMMATOR::matches)
                        .anyMatch(sum -> before.find(sum.id()).isPresent()
                                || graph.consumersOf(sum.id()).stream()
                                        .anyMatch(reader ->
                                                before.find(reader.id()).isPresent()));
    }

    private double[] firstState() {
        double[] state = Starts.firstState(problem);
        List<String> ids = problem.network().stateIds();
        for (int index = 0; index < state.length; index++) {
            int earlier = parentProblem.network().stateIds().indexOf(ids.get(index));
            state[index] = earlier < 0 ? state[index] : parent.constants().initialState()[earlier];
        }
        return state;
    }
}
