package org.nmpcgraph.model.structure;

import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.model.statistics.Errors;

/**
 * A scale on which a quantity is taken: a power of its value plus an offset, where the power 0 is the logarithm.
 *
 * @param offset makes room for zeros
 */
public record BoxCox(double power, double offset) {
    public static final BoxCox PLAIN = new BoxCox(1, 0);

    /** Zeros are moved up by this share of the mean. */
    private static final double ROOM_FOR_ZEROS = 0.05;

    /** Nothing unless the values that are present vary and are never negative. */
    public static Optional<BoxCox> suiting(double[] values, double power) {
        double least = StatUtils.min(Errors.present(values));
        double offset = least > 0 ? 0 : ROOM_FOR_ZEROS * Errors.mean(values);
        return least >= 0 && Errors.varies(values) ? Optional.of(new BoxCox(power, offset)) : Optional.empty();
    }

    public boolean isPlain() {
        return power == 1;
    }

    /** Whatever lies below the scale's reach goes to its lower end. */
    public double apply(double value) {
        double base = Math.max(0, value + offset);
        return isPlain() ? value : power == 0 ? Math.log(base) : Math.pow(base, power);
    }

    public double invert(double transformed) {
        if (isPlain()) {
            return transformed;
        }
        return (power == 0 ? Math.exp(transformed) : Math.pow(Math.max(0, transformed), 1 / power)) - offset;
    }

    /** The derivative of {@link #apply}. */
    public double slopeAt(double value) {
        return isPlain() ? 1 : (power == 0 ? 1 : power) * Math.pow(value + offset, power - 1);
    }
}
