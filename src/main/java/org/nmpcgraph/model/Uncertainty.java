package org.nmpcgraph.model;

import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.BoxCox;

/**
 * How far one output's forecasts were off.
 *
 * @param scale on which the errors are measured, and are as large at any level
 * @param horizons ascending times since the origin, on the model's clock
 * @param errors the root mean square error at each horizon
 * @param growth beyond the last horizon the error grows with this power of the horizon
 * @param correlations between the errors of one forecast, 1, 4, 16 and so on rows apart
 */
public record Uncertainty(BoxCox scale, double[] horizons, double[] errors, double growth, double[] correlations) {
    public static final int LAG_RATIO = 4;

    /** Between horizons the error is interpolated over the horizon's logarithm. */
    public double errorAt(double horizon) {
        int last = horizons.length - 1;
        if (horizon >= horizons[last]) {
            return errors[last] * Math.pow(horizon / horizons[last], growth);
        }
        if (horizon <= horizons[0]) {
            return errors[0];
        }
        int next = 1;
        while (horizons[next] < horizon) {
            next++;
        }
        double share = Math.log(horizon / horizons[next - 1]) / Math.log(horizons[next] / horizons[next - 1]);
        return errors[next - 1] + share * (errors[next] - errors[next - 1]);
    }

    /** The same on the plain scale, around a value, and then so many times as large. */
    public Uncertainty plainAround(double value, double factor) {
        double[] plain = Vectors.map(errors, error -> factor * error / scale.slopeAt(value));
        return new Uncertainty(BoxCox.PLAIN, horizons, plain, growth, correlations);
    }
}
