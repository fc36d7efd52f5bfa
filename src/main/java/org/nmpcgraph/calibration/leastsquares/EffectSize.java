package org.nmpcgraph.calibration.leastsquares;

import java.util.OptionalDouble;

/**
 * What a lasting rise of a link's input does to the nearest output, with a 90% range, in the user's units. The range is
 * infinite where the data say nothing.
 *
 * @param step the rise; none for an input with no unit, which rises by its spread
 * @param after how long after the rise, on the model's clock; 0 for at once
 * @param share the greater end of the range in spreads of the output, for a spread of the input
 */
public record EffectSize(OptionalDouble step, String outputId, double after, double low, double high, double share) {}
