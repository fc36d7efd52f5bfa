package org.nmpcgraph.files.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.files.equations.Callee;
import org.nmpcgraph.files.equations.Equation;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Identifiers;
import org.nmpcgraph.files.equations.Learned;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.function.Knots;

/**
 * A learned function at some points, with straight lines between them. A curve takes its input, and a surface each input's {@link Place}.
 *
 * @param seconds just one for a curve
 * @param values for each of the first points, one for each of the second
 */
record Grid(Learned.Spline spline, double[] firsts, double[] seconds, double[][] values) implements Callee {

    /** A spline goes on straight beyond its knots, so one point that lies so many spans out stands for all of that. */
    private static final double FAR = 1e4;

    /** Where an input lies among a grid's points, which are counted from 1. */
    record Place(Grid grid, int axis) implements Callee {
        @Override
        public String name() {
            return grid.name() + " place";
        }

        @Override
        public DoubleBinaryOperator evaluator() {
            return (input, unused) -> placeOf(input, axis == 0 ? grid.firsts : grid.seconds);
        }
    }

    private static Grid of(Learned.Spline spline, double tolerance) {
        double[] firsts = pointsOf(spline, 0, tolerance);
        double[] seconds = spline.inputTitles().size() == 1 ? new double[1] : pointsOf(spline, 1, tolerance);
        return new Grid(
                spline,
                firsts,
                seconds,
                Arrays.stream(firsts)
                        .mapToObj(first -> Arrays.stream(seconds)
                                .map(second -> spline.function().value(first, second))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** The listing with a grid in place of each spline, and with an equation for each place. The tolerance is a share of a spline's rise. */
    static Listing inPlaceOfSplines(Listing listing, double tolerance) {
        Map<Learned.Spline, Grid> grids = new HashMap<>();
        Identifiers names = listing.freeNames();
        return listing.with(listing.fits().stream()
                .map(fit -> {
                    List<Equation> equations = new ArrayList<>();
                    Function<Equation, Formula> tabulated = equation -> equation.formula()
                            .rewritten(part -> part instanceof Formula.Call call
                                            && call.callee() instanceof Learned.Spline spline
                                    ? grids.computeIfAbsent(spline, own -> of(own, tolerance))
                                            .at(call.inputs(), place -> {
                                                String name = names.claim(equation.name() + " place");
                                                equations.add(new Equation(name, place, equation.owner(), "", ""));
                                                return new Formula.Name(name);
                                            })
                                    : part);
                    fit.equations().forEach(equation -> equations.add(equation.with(tabulated.apply(equation))));
                    List<Unknown> unknowns = fit.unknowns().stream()
                            .map(unknown -> unknown.with(tabulated.apply(unknown.equation())))
                            .toList();
                    return new Fit(fit.number(), unknowns, equations);
                })
                .toList());
    }

    boolean isCurve() {
        return seconds.length == 1;
    }

    @Override
    public String name() {
        return spline.name();
    }

    @Override
    public DoubleBinaryOperator evaluator() {
        return isCurve()
                ? (input, unused) -> between(placeOf(input, firsts), row -> values[row][0])
                : (first, second) -> between(first, row -> between(second, column -> values[row][column]));
    }

    private Formula at(List<Formula> inputs, UnaryOperator<Formula> naming) {
        return new Formula.Call(
                this,
                isCurve()
                        ? inputs
                        : IntStream.range(0, 2)
                                .mapToObj(axis -> naming.apply(Formula.call(new Place(this, axis), inputs.get(axis))))
                                .toList());
    }

    private static double[] pointsOf(Learned.Spline spline, int axis, double tolerance) {
        Knots knots = spline.knots(axis);
        double reach = FAR * (knots.high() - knots.low());
        return DoubleStream.concat(
                        Arrays.stream(spline.points(axis, tolerance)),
                        DoubleStream.of(knots.low() - reach, knots.high() + reach))
                .sorted()
                .distinct()
                .toArray();
    }

    /** NaN outside the points, where a spreadsheet shows an error. */
    private static double placeOf(double input, double[] points) {
        int found = Arrays.binarySearch(points, input);
        int before = found >= 0 ? found : -found - 2;
        return before < 0 || before + 1 >= points.length
                ? Double.NaN
                : 1 + before + (input - points[before]) / (points[before + 1] - points[before]);
    }

    private static double between(double place, IntToDoubleFunction values) {
        int before = (int) place - 1;
        return Double.isNaN(place)
                ? place
                : (1 - place % 1) * values.applyAsDouble(before) + place % 1 * values.applyAsDouble(before + 1);
    }
}
