package org.nmpcgraph.function;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.Pair;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.Dimension;
import org.nmpcgraph.graph.law.DimensionSolver;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.law.LawExpression;
import org.nmpcgraph.graph.law.LawOperation;

/**
 * Finds the constants with which a formula passes nearest to some points, with no starting values. Each constant's unit tells its likely size, and seeded guesses around those sizes are refined by least squares. All is in the user's units.
 *
 * @param seconds the second input at each point; for a coupling, the first again
 * @param firmness how much of the targets' spread a constant must gain to move far from its guess. Without it, a formula that bends would match a straight line by running off to infinity.
 */
public record LawFit(double[] firsts, double[] seconds, double[] targets, double firmness) {
    private static final int GUESSES = 24;
    private static final int MOST_STEPS = 30;

    /** In spreads of the targets: the miss at a point where the formula is undefined. */
    private static final double WORST_MISS = 1e4;

    /** Constants are mostly meant to be positive, so other signs must do this much better. */
    private static final double PRICE_OF_NEGATIVE = 2;

    private static final String OUTPUT = "the output";

    /** Prefers constants with which it follows its arrows. */
    public LawFunction nearest(Law law, List<Axis> axes) {
        List<String> names = law.learned();
        LawFunction shape = LawFunction.of(law, axes, new double[names.size()]);
        if (names.isEmpty()) {
            return shape;
        }
        Map<String, Dimension> dimensions = dimensionsIn(law);
        SplittableRandom random = new SplittableRandom(0);
        return IntStream.range(0, GUESSES)
                .mapToObj(count -> names.stream()
                        .mapToDouble(name -> within(
                                law.rangeOf(name),
                                (count < GUESSES / 3 || random.nextBoolean() ? 1 : -1)
                                        * sizeOf(Objects.requireNonNull(dimensions.get(name)), random),
                                random))
                        .toArray())
                .map(guess -> refined(shape, guess))
                .min(Comparator.comparing((Pair<LawFunction, Double> tried) -> isContrary(tried.getFirst()))
                        .thenComparing(Pair::getSecond))
                .orElseThrow()
                .getFirst();
    }

    private boolean isContrary(LawFunction function) {
        return IntStream.range(0, function.axes().size())
                .anyMatch(
                        input -> function.contraryPoint(input, firsts, seconds).isPresent());
    }

    /** A constant that the formula leaves open is taken as a plain number. */
    private static Map<String, Dimension> dimensionsIn(Law law) {
        List<LawExpression> equation = List.of(
                new LawExpression.Applied(LawOperation.SUBTRACT, new LawExpression.Symbol(OUTPUT), law.expression()));
        Map<String, Dimension> known = DimensionSolver.solve(
                equation,
                Stream.of(OUTPUT, LawExpression.X, LawExpression.Y)
                        .collect(Collectors.toMap(name -> name, Dimension::of)));
        for (String name : law.constants()) {
            known.putIfAbsent(name, Dimension.NONE);
            known = DimensionSolver.solve(equation, known);
        }
        return known;
    }

    /** A quantity's size is that of its values, or else their spread. */
    private double sizeOf(Dimension dimension, SplittableRandom random) {
        double size = Math.exp(random.nextGaussian() / 2);
        for (Map.Entry<Dimension.Base, Double> factor : dimension.powers().entrySet()) {
            String name = factor.getKey().name();
            Scale scale = Scale.of(name.equals(OUTPUT) ? targets : name.equals(LawExpression.X) ? firsts : seconds);
            size *= Math.pow(
                    random.nextBoolean() ? Math.hypot(scale.center(), scale.spread()) : scale.spread(),
                    factor.getValue());
        }
        return size;
    }

    private static double within(Range range, double guess, SplittableRandom random) {
        if (range.clamp(guess) == guess) {
            return guess;
        }
        double inwards = Math.min(Math.abs(guess), range.max() - range.min()) * random.nextDouble();
        return guess < range.min() ? range.min() + inwards : range.max() - inwards;
    }

    /** With what it costs. */
    private Pair<LawFunction, Double> refined(LawFunction shape, double[] guess) {
        List<Range> ranges =
                shape.law().learned().stream().map(shape.law()::rangeOf).toList();
        try {
            LeastSquaresOptimizer.Optimum best = new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-4)
                    .optimize(new LeastSquaresBuilder()
                            .start(guess)
                            .target(new double[targets.length + guess.length])
                            .model(point -> missesOf(shape.withLearned(point.toArray()), guess))
                            .parameterValidator(point -> new ArrayRealVector(IntStream.range(0, guess.length)
                                    .mapToDouble(index -> ranges.get(index).clamp(point.getEntry(index)))
                                    .toArray()))
                            .checker((step, before, after) -> step >= MOST_STEPS)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(MOST_STEPS * MOST_STEPS)
                            .build());
            return Pair.create(
                    shape.withLearned(best.getPoint().toArray()),
                    best.getCost() * (best.getPoint().getMinValue() < 0 ? PRICE_OF_NEGATIVE : 1));
        } catch (MathIllegalStateException stuck) {
            return Pair.create(shape.withLearned(guess), Double.POSITIVE_INFINITY);
        }
    }

    /** The miss at each point and then each constant's way from its guess, with their derivatives. */
    private Pair<RealVector, RealMatrix> missesOf(LawFunction function, double[] guess) {
        double spread = Scale.of(targets).spread();
        double[] misses = new double[targets.length + guess.length];
        double[][] slopes = new double[misses.length][guess.length];
        Probe probe = new Probe();
        for (int point = 0; point < targets.length; point++) {
            double miss = (function.value(firsts[point], seconds[point], probe) - targets[point]) / spread;
            misses[point] = Math.abs(miss) < WORST_MISS ? miss : WORST_MISS;
            if (misses[point] == miss) {
                function.addGradient(probe, 1 / spread, slopes[point], 0);
            }
        }
        double weight = firmness * Math.sqrt(targets.length);
        double[] learned = function.learned();
        for (int index = 0; index < guess.length; index++) {
            double way = learned[index] / guess[index] - 1;
            misses[targets.length + index] = weight * FastMath.asinh(way);
            slopes[targets.length + index][index] = weight / (guess[index] * Math.hypot(1, way));
        }
        return Pair.create(new ArrayRealVector(misses, false), new Array2DRowRealMatrix(slopes, false));
    }
}
