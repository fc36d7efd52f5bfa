package org.nmpcgraph.calibration.leastsquares;

import java.util.List;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;

/** What the objective holds against a fit apart from its errors: rough or huge functions, and a far-fetched start. */
final class Penalty {
    /** On a function's variance in standard scores. It keeps two opposed links from growing huge and cancelling. */
    private static final double SIZE_WEIGHT = 0.02;

    private final List<Roughness> roughness;
    private final double[] smoothing;
    private final StartPrior start;

    /** The smoothing is the weight of each function's roughness. */
    Penalty(Constants shape, double[] smoothing, StartPrior start) {
        roughness = shape.functions().stream()
                .map(function -> new Roughness(function.axes()))
                .toList();
        this.smoothing = smoothing;
        this.start = start;
    }

    double of(Constants constants) {
        double sum = 0;
        for (int link = 0; link < roughness.size(); link++) {
            double[] coefficients = constants.functions().get(link).coefficients();
            sum += smoothing[link] * roughness.get(link).of(coefficients)
                    + SIZE_WEIGHT * Roughness.variance(coefficients);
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
            addSize(equations, offsets[link], coefficients);
        }
        for (int state = 0; state < start.weights().length; state++) {
            int column = offsets[roughness.size()] + state;
            equations.curvature[column][column] += start.weights()[state];
            equations.descent[column] -=
                    start.weights()[state] * (constants.initialState()[state] - start.expected()[state]);
        }
    }

    private static void addSize(NormalEquations equations, int offset, double[] coefficients) {
        double weight = SIZE_WEIGHT / coefficients.length;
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
