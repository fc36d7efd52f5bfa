package org.nmpcgraph.calibration.paper;

import org.nmpcgraph.graph.Range;

/** Equation (1): a state variable stays within its range. */
final class RangeConstraint {
    private RangeConstraint() {}

    /** Changes the values in place, and returns them. NaN stays NaN. */
    static double[] apply(Range range, double[] values) {
        if (!range.equals(Range.UNBOUNDED)) {
            for (int row = 0; row < values.length; row++) {
                values[row] = range.clamp(values[row]);
            }
        }
        return values;
    }
}
