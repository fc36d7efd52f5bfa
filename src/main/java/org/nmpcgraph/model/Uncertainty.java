package org.nmpcgraph.model;

import org.nmpcgraph.graph.Range;

/**
 * How far one output's forecasts were off, in its own unit.
 *
 * @param horizons ascending times since the origin, on the model's clock
 * @param errors the root mean square error at each horizon
 * @param growth beyond the last horizon the error grows with this power of the horizon
 * @param disagreementWeight how many times the variance among the members counts
 * @param seen the values that the output had in the history
 * @param novelty a forecast beyond those is off by about this share of the distance, besides its usual error
 * @param changeInDoubt and any forecast by about this share of its change from the last measurement
 */
public record Uncertainty(
        double[] horizons,
        double[] errors,
        double growth,
        ErrorProfile profile,
        double disagreementWeight,
        Range seen,
        double novelty,
        double changeInDoubt) {

    /** Of the error of a forecast, given its value, its change, and the variance among its members. */
    public double varianceAt(double horizon, double level, double change, double disagreement) {
        double error = errorAt(horizon) * profile.factorAt(level);
        double beyond = novelty * (level - seen.clamp(level));
        double doubted = changeInDoubt * change;
        return error * error + disagreementWeight * disagreement + beyond * beyond + doubted * doubted;
    }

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
}
