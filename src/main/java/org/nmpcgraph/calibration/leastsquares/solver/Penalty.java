package org.nmpcgraph.calibration.leastsquares.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.simulation.Constants;

/** What the objective holds against a fit apart from its errors: rough or huge functions, and a far-fetched start. */
public final class Penalty {
    /** On a function's variance in standard scores. It keeps two opposed links from growing huge and cancelling. */
    private static final double SIZE_WEIGHT = 0.02;

    /**
     * For links that are drawn to oppose each other. A large slope that they cancel would make each look smooth, so
     * their size has to cost about as much as their bends do.
     */
    private static final double OPPOSED_SIZE_WEIGHT = 2;

    /** A function that moves its output by a thousandth of a spread is as good as flat. */
    private static final double FLAT_VARIANCE = 1e-6;

    private final double[] sizeWeights;
    private final List<Roughness> roughness;
    private final double[] smoothing;
    private final StartPrior start;

    /** The smoothing is the weight of each function's roughness. */
    public Penalty(FitProblem problem, Constants shape, double[] smoothing, StartPrior start) {
        Structure structure = problem.network().structure();
        roughness = IntStream.range(0, shape.functions().size())
                .mapToObj(link -> new Roughness(shape.functions().get(link).axes(), flatVarianceOf(problem, link)))
                .toList();
        sizeWeights = structure.links().stream()
                .mapToDouble(link -> isOpposed(structure.graph(), link.id()) ? OPPOSED_SIZE_WEIGHT : SIZE_WEIGHT)
                .toArray();
        this.smoothing = smoothing;
        this.start = start;
    }

    /** A rate adds up over the rows, so a far smaller one tells. */
    private static double flatVarianceOf(FitProblem problem, int link) {
        boolean isRate = problem.links().get(link).type() == ComponentType.INTEGRATIVE;
        return FLAT_VARIANCE / (isRate ? problem.lastMeasuredRow() + 1 : 1);
    }

    private static boolean isOpposed(Graph graph, String id) {
        return graph.get(id) instanceof Coupling coupling
                && !coupling.straight()
                && (LinkPatterns.isValley(graph, id) || CalendarDrivers.isOneOfSeveralWaves(graph, coupling));
    }

    /** One for each link. */
    List<Roughness> roughness() {
        return roughness;
    }

    double of(Constants constants) {
        double sum = 0;
        for (int link = 0; link < roughness.size(); link++) {
            double[] coefficients = constants.functions().get(link).coefficients();
            sum += smoothing[link] * roughness.get(link).of(coefficients)
                    + sizeWeights[link] * Roughness.variance(coefficients);
        }
        for (int state = 0; state < start.weights().length; state++) {
            double distance = constants.initialState()[state] - start.expected()[state];
            sum += start.weights()[state] * distance * distance;
        }
        return sum;
    }

    void addTo(NormalEquations equations, Constants constants) {
        int[] offsets = constants.offsets();
        for (int link = 0; link < roughness.size(); link++) {
            double[] coefficients = constants.functions().get(link).coefficients();
            roughness.get(link).addTo(equations, offsets[link], coefficients, smoothing[link]);
            addSize(equations, offsets[link], coefficients, sizeWeights[link]);
        }
        for (int state = 0; state < start.weights().length; state++) {
            int column = offsets[roughness.size()] + state;
            equations.curvature[column][column] += start.weights()[state];
            equations.descent[column] -=
                    start.weights()[state] * (constants.initialState()[state] - start.expected()[state]);
        }
    }

    private static void addSize(NormalEquations equations, int offset, double[] coefficients, double sizeWeight) {
        double weight = sizeWeight / coefficients.length;
        double mean = Errors.mean(coefficients);
        for (int row = 0; row < coefficients.length; row++) {
            equations.descent[offset + row] -= weight * (coefficients[row] - mean);
            equations.curvature[offset + row][offset + row] += weight;
            for (int column = 0; column <= row; column++) {
                equations.curvature[offset + row][offset + column] -= weight / coefficients.length;
            }
        }
    }
}
