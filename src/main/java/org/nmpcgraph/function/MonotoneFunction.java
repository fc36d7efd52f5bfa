package org.nmpcgraph.function;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An immutable function that is monotone in each input everywhere, beyond its knots too. */
public abstract sealed class MonotoneFunction permits Curve, Surface {
    private final List<Axis> axes;

    /** For a surface, row by row: the first input picks the row. */
    final double[] coefficients;

    MonotoneFunction(List<Axis> axes, double[] coefficients) {
        this.axes = List.copyOf(axes);
        this.coefficients = coefficients.clone();
        int expected = sizeOf(axes);
        if (coefficients.length != expected) {
            throw new IllegalArgumentException(
                    "these knots need " + expected + " coefficients, not " + coefficients.length);
        }
    }

    /** A curve for one axis and a surface for two. The caller has put the coefficients in order. */
    public static MonotoneFunction of(List<Axis> axes, double[] coefficients) {
        return axes.size() == 1
                ? new Curve(axes.get(0), coefficients)
                : new Surface(axes.get(0), axes.get(1), coefficients);
    }

    /** The monotone spline that follows a function of standard scores. A curve passes 0 as the second input. */
    public static MonotoneFunction following(List<Axis> axes, DoubleBinaryOperator target) {
        Knots first = axes.get(0).knots();
        double[] coefficients = new double[sizeOf(axes)];
        if (axes.size() == 1) {
            Arrays.setAll(coefficients, index -> first.coefficientFor(x -> target.applyAsDouble(x, 0), index));
        } else {
            Knots second = axes.get(1).knots();
            int columns = second.coefficientCount();
            Arrays.setAll(
                    coefficients,
                    index -> first.coefficientFor(
                            x -> second.coefficientFor(y -> target.applyAsDouble(x, y), index % columns),
                            index / columns));
        }
        Ordering.enforce(Ordering.of(axes), coefficients);
        return of(axes, coefficients);
    }

    /** The function of standard scores with one input fixed at a value, so that it is flat along that input. */
    public MonotoneFunction heldAt(int input, double value) {
        return following(axes, (first, second) -> input == 0 ? value(value, second) : value(first, value));
    }

    /** The function that gives what this one would if one input were so much higher. */
    public MonotoneFunction raisedAlong(int input, double amount) {
        return mapped(axis -> value -> axis == input ? value - amount : value, DoubleUnaryOperator.identity());
    }

    private static int sizeOf(List<Axis> axes) {
        return axes.get(0).size() * (axes.size() == 2 ? axes.get(1).size() : 1);
    }

    /** Evaluates without allocating, and leaves the slopes in the probe. A curve ignores the second input. */
    public abstract double value(double first, double second, Probe probe);

    /** Adds the derivatives of the probed value by each coefficient, times a factor, to the target from an offset on. */
    public abstract void addGradient(Probe probe, double factor, double[] target, int offset);

    /** A curve ignores the second input. */
    public double value(double first, double second) {
        return value(first, second, new Probe());
    }

    public List<Axis> axes() {
        return axes;
    }

    public int size() {
        return coefficients.length;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Whether no coefficient runs against an indicator arrow. */
    public boolean isMonotone() {
        return Ordering.of(axes).stream()
                .allMatch(ordering -> coefficients[ordering.upper()] >= coefficients[ordering.lower()]);
    }

    /** The same function, of standard scores, in the user's units. */
    public MonotoneFunction toUser(List<Scale> inputs, Scale output) {
        return mapped(axis -> inputs.get(axis)::toUser, output::toUser);
    }

    /** The inverse of {@link #toUser}. */
    public MonotoneFunction toStandard(List<Scale> inputs, Scale output) {
        return mapped(axis -> inputs.get(axis)::toStandard, output::toStandard);
    }

    private MonotoneFunction mapped(IntFunction<DoubleUnaryOperator> inputMap, DoubleUnaryOperator outputMap) {
        List<Axis> mappedAxes = IntStream.range(0, axes.size())
                .mapToObj(index ->
                        axes.get(index).withKnots(axes.get(index).knots().mapped(inputMap.apply(index))))
                .toList();
        return of(mappedAxes, Arrays.stream(coefficients).map(outputMap).toArray());
    }
}
