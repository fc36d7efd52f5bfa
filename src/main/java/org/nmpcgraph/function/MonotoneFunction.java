package org.nmpcgraph.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A link's immutable function. A spline is monotone in each input everywhere, and a formula is meant to be within the data. */
public abstract sealed class MonotoneFunction permits Curve, Surface, LawFunction {
    private final List<Axis> axes;

    /** For a surface, row by row: the first input picks the row. */
    final double[] coefficients;

    MonotoneFunction(List<Axis> axes, double[] coefficients) {
        this(axes, coefficients, sizeOf(axes));
    }

    MonotoneFunction(List<Axis> axes, double[] coefficients, int expected) {
        this.axes = List.copyOf(axes);
        this.coefficients = coefficients.clone();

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

    /** Other values on the same knots. */
    public MonotoneFunction withCoefficients(double[] newCoefficients) {
        return of(axes, newCoefficients);
    }

    /** What its coefficients must keep to. */
    public List<Ordering> orderings() {
        return Ordering.of(axes);
    }

    /** The same shape, as nearly as other knots allow. */
    public MonotoneFunction placedOn(List<Axis> newAxes) {
        Probe probe = new Probe();
        return following(newAxes, (first, second) -> value(first, second, probe));
    }

    /** The function of standard scores with one arrow turned round, and mirrored to suit it. */
    public MonotoneFunction turnedAlong(int input) {
        // A function that is quite flat would cut all before it off from the data.
        double slight = -0.01 * axes.get(input).direction().factor();
        return following(
                turnedAxes(input),
                (first, second) ->
                        input == 0 ? value(-first, second) + slight * first : value(first, -second) + slight * second);
    }

    List<Axis> turnedAxes(int input) {
        List<Axis> turned = new ArrayList<>(axes);
        turned.set(
                input,
                new Axis(axes.get(input).knots(), axes.get(input).direction().flipped()));
        return turned;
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
        return this instanceof LawFunction
                || orderings().stream()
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
        return of(
                mappedAxes(inputMap), Arrays.stream(coefficients).map(outputMap).toArray());
    }

    List<Axis> mappedAxes(IntFunction<DoubleUnaryOperator> inputMap) {
        return IntStream.range(0, axes.size())
                .mapToObj(index ->
                        axes.get(index).withKnots(axes.get(index).knots().mapped(inputMap.apply(index))))
                .toList();
    }
}
