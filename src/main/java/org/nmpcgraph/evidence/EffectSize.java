package org.nmpcgraph.evidence;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * What a lasting rise of a link's input does to the nearest output, with a 90% range, in the user's units. The range
 * lies on the arrow's side of zero, and is infinite where the data say nothing.
 *
 * @param step the rise; none for an input with no unit, which rises by its spread
 * @param after how long after the rise, on the model's clock; 0 for at once
 * @param share the greater end of the range in spreads of the output, for a spread of the input
 * @param level where the effect is in percent, the usual level of the output at which it has this size
 * @param ofSwitch whether the input is only ever 0 or 1, so that the step switches it on
 */
public record EffectSize(
        OptionalDouble step,
        String outputId,
        double after,
        double value,
        double low,
        double high,
        double share,
        OptionalDouble level,
        boolean ofSwitch) {
    public boolean raises() {
        return high > -low;
    }

    /** A range that is finite in logarithms may overflow in the user's units. */
    boolean isBounded() {
        return DoubleStream.of(share, shown(value), shown(low), shown(high)).allMatch(Double::isFinite);
    }

    /** The value or an end of the range as it is told: in percent where the effect is. */
    public double shown(double amount) {
        return level.isPresent() ? 100 * amount / level.getAsDouble() : amount;
    }

    EffectSize downToZero() {
        return new EffectSize(
                step, outputId, after, value, Math.min(0, low), Math.max(0, high), share, level, ofSwitch);
    }
}
