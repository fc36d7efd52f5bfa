package org.nmpcgraph.calibration.leastsquares;

import java.util.List;
import org.nmpcgraph.model.simulation.Constants;

/** What the objective holds against a fit apart from its errors: rough functions, and a far-fetched starting state. */
final class Penalty {
    /** Weak: it only settles a starting state that the data say nothing about. */
    private static final double STATE_WEIGHT = 0.1;

    private final List<Roughness> roughness;
    private final double[] smoothing;
    private final double[] usualState;

    /** The smoothing is the weight of each function's roughness. */
    Penalty(Constants shape, double[] smoothing, double[] usualState) {
        roughness = shape.functions().stream()
                .map(function -> new Roughness(function.axes()))
                .toList();
        this.smoothing = smoothing;
        this.usualState = usualState;
    }

    double of(Constants constants) {
        double sum = 0;
        for (int link = 0; link < roughness.size(); link++) {
            sum += smoothing[link]
                    * roughness.get(link).of(constants.functions().get(link).coefficients());
        }
        for (int state = 0; state < usualState.length; state++) {
            double distance = constants.initialState()[state] - usualState[state];
            sum += STATE_WEIGHT * distance * distance;
        }
        return sum;
    }

    void addTo(NormalEquations equations, Constants constants) {
        int[] offsets = constants.offsets();
        for (int link = 0; link < roughness.size(); link++) {
            roughness
                    .get(link)
                    .addTo(
                            equations,
                            offsets[link],
                            constants.functions().get(link).coefficients(),
                            smoothing[link]);
        }
        for (int state = 0; state < usualState.length; state++) {
            int column = offsets[roughness.size()] + state;
            equations.curvature[column][column] += STATE_WEIGHT;
            equations.descent[column] -= STATE_WEIGHT * (constants.initialState()[state] - usualState[state]);
        }
    }
}
