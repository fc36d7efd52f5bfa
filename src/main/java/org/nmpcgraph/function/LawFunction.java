package org.nmpcgraph.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.law.LawExpression;

/**
 * The function of a link that has a formula. Its knots only span its inputs, and nothing holds it to its arrows.
 *
 * <p>Constants come in any size, and often move almost together, so its coefficients are not the constants themselves. Each is a step away from a base, along a direction that changes the function by about one score and in a way of its own. A solver can then treat them as it does a spline's.
 */
public final class LawFunction extends MonotoneFunction {
    private static final int INPUTS = 2;

    /** Scores are rounded, and so may miss a zero by up to this, where a root or a power would show it. */
    private static final double ROUNDING = 1e-6;

    /** Directions are measured at the middles of so many cells along each input. */
    private static final int CELLS = 12;

    /** A constant that adds less than about this share to what the others can do is not given ever longer steps. */
    private static final double LEAST_NOVELTY = 0.01;

    /** A formula goes against an arrow once this share of all its rising and falling is the wrong way. */
    private static final double CONTRARY_SHARE = 0.02;

    /** What its inputs and its value stand for in the user's units. */
    private record Units(List<Scale> inputs, Scale output) {}

    /**
     * The learned constants where all coefficients are 0, and what each coefficient adds to them there.
     *
     * @param byRatio those that go on by equal ratios rather than equal steps, and so keep their sign
     */
    private record Basis(double[] base, double[][] directions, boolean[] byRatio) {
        double valueAfter(double way, int constant) {
            return byRatio[constant] ? base[constant] * Math.exp(way / base[constant]) : base[constant] + way;
        }

        /** Not finite for a value that is out of reach. */
        double wayTo(double value, int constant) {
            return byRatio[constant] ? base[constant] * Math.log(value / base[constant]) : value - base[constant];
        }
    }

    private final Law law;
    private final Tape tape;
    private final Units units;
    private final Basis basis;
    private final double[] constants;

    private LawFunction(Law law, Tape tape, List<Axis> axes, Units units, Basis basis, double[] coefficients) {
        super(axes, coefficients, basis.base.length);
        this.law = law;
        this.tape = tape;
        this.units = units;
        this.basis = basis;
        constants = new double[basis.base.length];
        for (int index = 0; index < constants.length; index++) {
            addMultiple(coefficients[index], basis.directions[index], constants);
        }
        Arrays.setAll(constants, index -> basis.valueAfter(constants[index], index));
    }

    /** In the user's units, with a value for each of the law's learned constants. */
    public static LawFunction of(Law law, List<Axis> axes, double[] learned) {
        Tape tape = new Tape(
                law.withGivenValues(),
                Stream.concat(Stream.of(LawExpression.X, LawExpression.Y), law.learned().stream())
                        .toList());
        return new LawFunction(law, tape, axes, plain(axes), plainBasis(learned), new double[learned.length]);
    }

    private static Units plain(List<Axis> axes) {
        return new Units(Collections.nCopies(axes.size(), Scale.IDENTITY), Scale.IDENTITY);
    }

    private static Basis plainBasis(double[] constants) {
        double[][] directions = new double[constants.length][constants.length];
        IntStream.range(0, constants.length).forEach(index -> directions[index][index] = 1);
        return new Basis(constants.clone(), directions, new boolean[constants.length]);
    }

    public Law law() {
        return law;
    }

    /** The values of the law's learned constants, in the user's units. */
    public double[] learned() {
        return constants.clone();
    }

    /** Of any constant, learned or given. */
    public double valueOf(String constant) {
        return law.isGiven(constant)
                ? law.rangeOf(constant).min()
                : constants[law.learned().indexOf(constant)];
    }

    /** The formula in x and y alone, in the user's units: every constant has become its number. */
    public LawExpression expression() {
        return law.expression()
                .replacing(name -> law.constants().contains(name)
                        ? new LawExpression.Literal(valueOf(name))
                        : new LawExpression.Symbol(name));
    }

    /** With other values of the learned constants. Its coefficients are then plain changes of those. */
    public LawFunction withLearned(double[] learned) {
        return new LawFunction(law, tape, axes(), units, plainBasis(learned), new double[learned.length]);
    }

    @Override
    public double value(double first, double second, Probe probe) {
        Scale ofFirst = units.inputs.get(0);
        Scale ofSecond = units.inputs.get(units.inputs.size() - 1);
        tape.prepare(probe);
        probe.slots[0] = inUserUnit(first, ofFirst);
        probe.slots[1] = inUserUnit(second, ofSecond);
        System.arraycopy(constants, 0, probe.slots, INPUTS, constants.length);
        double value = tape.run(probe);
        probe.firstSlope = probe.slopes[0] * ofFirst.spread() / units.output.spread();
        probe.secondSlope = probe.slopes[1] * ofSecond.spread() / units.output.spread();
        return units.output.toStandard(value);
    }

    private static double inUserUnit(double score, Scale scale) {
        double value = scale.toUser(score);
        return scale.center() != 0 && Math.abs(value) < ROUNDING * scale.spread() ? 0 : value;
    }

    @Override
    public void addGradient(Probe probe, double factor, double[] target, int offset) {
        for (int index = 0; index < constants.length; index++) {
            double slope = 0;
            for (int constant = 0; constant < constants.length; constant++) {
                slope += basis.directions[index][constant]
                        * probe.slopes[INPUTS + constant]
                        * (basis.byRatio[constant] ? constants[constant] / basis.base[constant] : 1);
            }
            target[offset + index] += factor * slope / units.output.spread();
        }
    }

    @Override
    public LawFunction withCoefficients(double[] newCoefficients) {
        return new LawFunction(law, tape, axes(), units, basis, newCoefficients);
    }

    /** The bounds of its constants. A bounded constant moves with its own coefficient alone. */
    @Override
    public List<Ordering> orderings() {
        List<Ordering> bounds = new ArrayList<>();
        List<String> names = law.learned();
        for (int index = 0; index < names.size(); index++) {
            Range range = law.rangeOf(names.get(index));
            double step = basis.directions[index][index];
            bounds.add(new Ordering(Ordering.ZERO, index, basis.wayTo(range.min(), index) / step, 0));
            bounds.add(new Ordering(index, Ordering.ZERO, -basis.wayTo(range.max(), index) / step, 0));
        }
        bounds.removeIf(bound -> !Double.isFinite(bound.margin()));
        return bounds;
    }

    /** Takes its present constants as the base, and finds new directions by Gram and Schmidt's method. */
    @Override
    public LawFunction placedOn(List<Axis> newAxes) {
        double[][] effects = withLearned(constants).gradientsOver(newAxes);
        Basis placed = plainBasis(constants);
        List<String> names = law.learned();
        IntPredicate isBounded = index -> law.known().containsKey(names.get(index));
        List<Integer> free = new ArrayList<>();
        for (int index : IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(isBounded::test))
                .toList()) {
            placed.byRatio[index] = constants[index] != 0 && law.scalesAnExponential(names.get(index));
            double whole = Math.sqrt(dot(effects[index], effects[index]));
            for (int other : free) {
                double share = dot(effects[index], effects[other]) / dot(effects[other], effects[other]);
                addMultiple(-share, effects[other], effects[index]);
                addMultiple(-share, placed.directions[other], placed.directions[index]);
            }
            double novelty = Math.sqrt(dot(effects[index], effects[index])) / whole;
            double length =
                    (10 * LEAST_NOVELTY + novelty / (novelty * novelty + LEAST_NOVELTY * LEAST_NOVELTY)) / whole;
            double factor = Double.isFinite(length) ? length : Math.abs(constants[index]) + ROUNDING;
            for (double[] vector : List.of(effects[index], placed.directions[index])) {
                Arrays.setAll(vector, place -> factor * vector[place]);
            }
            if (!isBounded.test(index) && novelty > ROUNDING) {
                free.add(index);
            }
        }
        return new LawFunction(law, tape, newAxes, units, placed, new double[constants.length]);
    }

    /** For each coefficient, at a grid of points, and scaled so that a dot product is a mean. */
    private double[][] gradientsOver(List<Axis> spans) {
        int points = spans.size() == 1 ? CELLS : CELLS * CELLS;
        double[][] gradients = new double[constants.length][points];
        Probe probe = new Probe();
        for (int point = 0; point < points; point++) {
            double[] gradient = new double[constants.length];
            if (Double.isFinite(value(
                    middleOf(point % CELLS, spans.get(0)),
                    middleOf(point / CELLS, spans.get(spans.size() - 1)),
                    probe))) {
                addGradient(probe, 1 / Math.sqrt(points), gradient, 0);
            }
            for (int index = 0; index < gradient.length; index++) {
                gradients[index][point] = gradient[index];
            }
        }
        return gradients;
    }

    private static double middleOf(int cell, Axis axis) {
        return axis.knots().low()
                + (cell + 0.5) / CELLS * (axis.knots().high() - axis.knots().low());
    }

    private static double dot(double[] one, double[] other) {
        return MathArrays.linearCombination(one, other);
    }

    private static void addMultiple(double factor, double[] addend, double[] target) {
        Arrays.setAll(target, index -> target[index] + factor * addend[index]);
    }

    /** Of some points, the one at which it goes most against an input's arrow, unless it follows that arrow. */
    public OptionalInt contraryPoint(int input, double[] firsts, double[] seconds) {
        Probe probe = new Probe();
        double[] slopes = IntStream.range(0, firsts.length)
                .mapToDouble(point -> {
                    boolean isDefined = Double.isFinite(value(firsts[point], seconds[point], probe));
                    return isDefined
                            ? axes().get(input).direction().factor()
                                    * (input == 0 ? probe.firstSlope : probe.secondSlope)
                            : 0;
                })
                .toArray();
        return -Arrays.stream(slopes).filter(slope -> slope < 0).sum()
                        > CONTRARY_SHARE * Arrays.stream(slopes).map(Math::abs).sum()
                ? IntStream.range(0, slopes.length).reduce((one, other) -> slopes[other] < slopes[one] ? other : one)
                : OptionalInt.empty();
    }

    @Override
    public LawFunction heldAt(int input, double value) {
        return reading(input, axes(), value, 0);
    }

    @Override
    public LawFunction raisedAlong(int input, double amount) {
        return reading(input, axes(), amount, 1);
    }

    /** Mirrored within its span, where it is known to be defined. */
    @Override
    public LawFunction turnedAlong(int input) {
        Knots span = axes().get(input).knots();
        return reading(input, turnedAxes(input), span.low() + span.high(), -1);
    }

    /** The function that takes an offset plus a multiple of one input in place of that input. */
    private LawFunction reading(int input, List<Axis> newAxes, double offset, double factor) {
        List<Scale> inputs = new ArrayList<>(units.inputs);
        inputs.set(
                input,
                new Scale(
                        inputs.get(input).toUser(offset),
                        factor * inputs.get(input).spread()));
        return new LawFunction(law, tape, newAxes, new Units(inputs, units.output), basis, coefficients);
    }

    @Override
    public LawFunction toUser(List<Scale> inputs, Scale output) {
        return new LawFunction(
                law, tape, mappedAxes(axis -> inputs.get(axis)::toUser), plain(axes()), basis, coefficients);
    }

    @Override
    public LawFunction toStandard(List<Scale> inputs, Scale output) {
        return new LawFunction(
                law,
                tape,
                mappedAxes(axis -> inputs.get(axis)::toStandard),
                new Units(inputs, output),
                basis,
                coefficients);
    }
}
