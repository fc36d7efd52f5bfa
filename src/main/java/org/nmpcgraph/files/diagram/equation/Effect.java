package org.nmpcgraph.files.diagram.equation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Sign;

/**
 * How one quantity moves another.
 *
 * @param plain whether the sign is known, and not only the better guess
 * @param delayed whether it takes time
 */
public record Effect(Sign sign, boolean plain, boolean delayed) {
    public static final Effect RAISES = new Effect(Sign.PLUS, true, false);
    public static final Effect LOWERS = new Effect(Sign.MINUS, true, false);
    public static final Effect UNCLEAR = new Effect(Sign.PLUS, false, false);

    /** That of a table's input on its output, given the outputs from left to right. */
    public static Effect ofCurve(List<Double> heights) {
        Set<Double> slopes = IntStream.range(1, heights.size())
                .mapToObj(at -> Math.signum(heights.get(at) - heights.get(at - 1)))
                .filter(slope -> Math.abs(slope) > 0)
                .collect(Collectors.toSet());
        boolean falls = !heights.isEmpty() && heights.get(heights.size() - 1) < heights.get(0);
        return new Effect(falls ? Sign.MINUS : Sign.PLUS, slopes.size() == 1, false);
    }

    static Effect ofFactor(double factor) {
        return factor < 0 ? LOWERS : RAISES;
    }

    /** This, passed on by another. */
    public Effect then(Effect next) {
        return new Effect(sign.times(next.sign), plain && next.plain, delayed || next.delayed);
    }

    /** This and another between the same quantities. */
    public Effect beside(Effect other) {
        return new Effect(
                plain || !other.plain ? sign : other.sign,
                plain && other.plain && sign == other.sign,
                delayed && other.delayed);
    }
}
