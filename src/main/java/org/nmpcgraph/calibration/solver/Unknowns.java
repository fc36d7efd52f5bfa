package org.nmpcgraph.calibration.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.model.simulation.Constants;

/** The constants of a problem as one vector: each function's coefficients, the starting state, the regressors' weights. */
public final class Unknowns {
    private final Constants shape;
    private final List<RegressorGroup> groups;

    /** Each group's first place, and lastly the length of the vector. */
    private final int[] firstWeights;

    /** The shape gives the knots. */
    public Unknowns(Constants shape, List<RegressorGroup> groups) {
        this.shape = shape;
        this.groups = groups;
        firstWeights = new int[groups.size() + 1];
        firstWeights[0] = shape.toVector().length;
        for (int group = 0; group < groups.size(); group++) {
            firstWeights[group + 1] =
                    firstWeights[group] + groups.get(group).columns().size();
        }
    }

    Constants shape() {
        return shape;
    }

    public int size() {
        return firstWeights[groups.size()];
    }

    /** With the number of groups, the length of the vector. */
    int firstWeightOf(int group) {
        return firstWeights[group];
    }

    /** The shape's own constants, with these weights by key. A group that has none gets zeros. */
    public double[] vectorWith(Map<String, double[]> weights) {
        double[] vector = Arrays.copyOf(shape.toVector(), size());
        for (int group = 0; group < groups.size(); group++) {
            double[] own = groups.get(group).weightsIn(weights);
            System.arraycopy(own, 0, vector, firstWeights[group], own.length);
        }
        return vector;
    }

    public Constants constantsIn(double[] vector) {
        return shape.withVector(Arrays.copyOf(vector, firstWeights[0]));
    }

    public Map<String, double[]> weightsIn(double[] vector) {
        Map<String, double[]> weights = new HashMap<>();
        for (int group = 0; group < groups.size(); group++) {
            weights.put(
                    groups.get(group).key(), Arrays.copyOfRange(vector, firstWeights[group], firstWeights[group + 1]));
        }
        return weights;
    }
}
