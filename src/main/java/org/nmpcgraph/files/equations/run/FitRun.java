package org.nmpcgraph.files.equations.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.nmpcgraph.files.equations.Equation;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Series;
import org.nmpcgraph.files.equations.SeriesValues;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.model.simulation.Simulator;

/** One fit on its way through the stages. One thread owns it. */
public final class FitRun {
    /** Finds the unknowns at a run's present stage, starting from their values at the stage before. */
    public interface Solver {
        double[] solve(FitRun run, double[] guess);
    }

    /** Of a spread, for taking slopes. */
    private static final double NUDGE = 1e-6;

    private final List<Unknown> unknowns;
    private final List<Series> signals;
    private final Map<String, Integer> slots = new HashMap<>();
    private final double[] variables;
    private final List<DoubleSupplier> equations;
    private final List<DoubleSupplier> ofUnknowns;
    private double[] bases;
    private Stage stage = new Stage(Stage.Kind.AT_ROW, 0, 1, 0);

    /** The unknowns have the first slots, and the equations the next. */
    FitRun(Listing listing, Fit fit) {
        unknowns = fit.unknowns();
        signals = listing.signals();
        Stream.of(
                        unknowns.stream().map(Unknown::name),
                        fit.equations().stream().map(Equation::name),
                        signals.stream().map(Series::name),
                        Stream.of(Formula.Name.STEP.text()))
                .flatMap(names -> names)
                .forEach(name -> slots.put(name, slots.size()));
        double[] values = new double[slots.size()];
        variables = values;
        List<DoubleSupplier> compiled = fit.formulas()
                .map(formula -> formula.compile(name -> {
                    int slot = slotOf(name);
                    return () -> values[slot];
                }))
                .toList();
        equations = compiled.subList(0, fit.equations().size());
        ofUnknowns = compiled.subList(fit.equations().size(), compiled.size());
        bases = unknowns.stream().mapToDouble(Unknown::atOrigin).toArray();
    }

    /** The wanted variables, of those that the fit has, at each row after the origin. */
    Map<String, double[]> through(List<Stage> stages, SeriesValues series, Solver solver, Set<String> wanted) {
        int rows = series.of(Formula.Name.TIME.text()).length;
        Map<String, double[]> found = new HashMap<>();
        wanted.stream()
                .filter(name -> slots.getOrDefault(name, slots.size()) < unknowns.size() + equations.size())
                .forEach(name -> found.put(name, new double[rows]));
        double[] values = bases.clone();
        for (Stage next : stages) {
            moveTo(next, values, series);
            values = solver.solve(this, values);
            if (next.kind() == Stage.Kind.AT_ROW) {
                formulasAt(values);
                found.forEach((name, own) -> own[next.row()] = variables[slotOf(name)]);
            }
        }
        return found;
    }

    public Stage stage() {
        return stage;
    }

    public List<Unknown> unknowns() {
        return unknowns;
    }

    /** How far each unknown is from what its equation asks for. */
    public double[] gapsAt(double[] values) {
        double[] gaps = formulasAt(values);
        for (int index = 0; index < gaps.length; index++) {
            Unknown unknown = unknowns.get(index);
            double target =
                    stage.gainOf(unknown) * gaps[index] + (unknown.kind() == Unknown.Kind.STOCK ? bases[index] : 0);
            gaps[index] = stage.gainOf(unknown) == 0 ? 0 : unknown.range().clamp(target) - values[index];
        }
        return gaps;
    }

    /** The formula of each unknown's equation. */
    public double[] formulasAt(double[] values) {
        for (int index = 0; index < values.length; index++) {
            variables[index] = unknowns.get(index).kind() == Unknown.Kind.MEMORY ? bases[index] : values[index];
        }
        for (int index = 0; index < equations.size(); index++) {
            variables[values.length + index] = equations.get(index).getAsDouble();
        }
        return ofUnknowns.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
    }

    /** How one number for each unknown, a row each, changes with the unknowns. Both are measured in spreads. */
    public DMatrixRMaj slopesOf(UnaryOperator<double[]> numbers, double[] values) {
        double[] here = numbers.apply(values);
        DMatrixRMaj slopes = new DMatrixRMaj(values.length, values.length);
        for (int column = 0; column < values.length; column++) {
            double[] nudged = values.clone();
            nudged[column] += NUDGE * unknowns.get(column).spread();
            double[] there = numbers.apply(nudged);
            for (int row = 0; row < values.length; row++) {
                slopes.set(
                        row,
                        column,
                        (there[row] - here[row]) / (NUDGE * unknowns.get(row).spread()));
            }
        }
        return slopes;
    }

    /** Moves the unknowns by a matrix, which is in spreads, times their gaps. Each goes its own share of that way. */
    public double[] moved(double[] values, IntToDoubleFunction share, DMatrixRMaj matrix, double[] gaps) {
        double[] moved = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            double move = 0;
            for (int column = 0; column < values.length; column++) {
                move += matrix.get(row, column)
                        * gaps[column]
                        / unknowns.get(column).spread();
            }
            moved[row] = unknowns.get(row)
                    .range()
                    .clamp(values[row]
                            + share.applyAsDouble(row)
                                    * move
                                    * unknowns.get(row).spread());
        }
        return moved;
    }

    /** In spreads. */
    public double sizeOf(double[] gaps) {
        return IntStream.range(0, gaps.length)
                .mapToDouble(
                        index -> Math.abs(gaps[index]) / unknowns.get(index).spread())
                .sum();
    }

    private void moveTo(Stage next, double[] values, SeriesValues series) {
        stage = next;
        if (next.kind() == Stage.Kind.FIRST) {
            bases = values.clone();
        } else if (next.kind() == Stage.Kind.SECOND) {
            Arrays.setAll(bases, index -> bases[index] + Simulator.CARRY * (values[index] - bases[index]));
        }
        variables[slotOf(Formula.Name.STEP.text())] = next.step();
        for (Series signal : signals) {
            double share = next.shareOfRow(signal.between());
            double[] own = series.of(signal.name());
            variables[slotOf(signal.name())] = (1 - share) * own[next.row() - 1] + share * own[next.row()];
        }
    }

    private int slotOf(String name) {
        return Objects.requireNonNull(slots.get(name), name);
    }
}
