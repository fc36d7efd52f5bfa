package org.nmpcgraph.files.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.nmpcgraph.files.equations.Builtin;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.files.equations.run.Newton;
import org.nmpcgraph.files.equations.run.Stage;
import org.nmpcgraph.graph.Range;

/**
 * One of Newton's steps for a fit at a stage, with slopes that were met on rehearsal. An unknown's own is the steepest, so that it does not overshoot.
 *
 * @param matrix turns the gaps into moves, in spreads
 * @param shrinking for each unknown, the least and the most by which its gap shrinks as it grows
 */
record Sweep(List<Unknown> unknowns, DMatrixRMaj matrix, List<Range> shrinking) {
    /** An unknown's gap that moves another by less than this share is left out of that one's formula. */
    private static final double NEGLIGIBLE = 1e-3;

    /** Where an unknown's own slope varies by more than this factor, each sweep learns it from the one before. */
    private static final double UNEVEN = 1.5;

    /** Of a spread. */
    private static final double NO_MOVE = 1e-12;

    private static final MathContext DIGITS = new MathContext(6);

    /** Takes the least and the greatest slopes of the unknowns' formulas. */
    static Sweep of(List<Unknown> unknowns, Stage stage, DMatrixRMaj least, DMatrixRMaj greatest) {
        int count = unknowns.size();
        DMatrixRMaj ofGaps = new DMatrixRMaj(count, count);
        List<Range> shrinking = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            double gain = stage.gainOf(unknowns.get(row));
            for (int column = 0; column < count; column++) {
                ofGaps.set(
                        row,
                        column,
                        row == column
                                ? gain * least.get(row, row) - 1
                                : gain * (least.get(row, column) + greatest.get(row, column)) / 2);
            }
            double mildest = 1 - gain * greatest.get(row, row);
            // At a limit the target stands still.
            shrinking.add(new Range(
                    unknowns.get(row).range().equals(Range.UNBOUNDED) ? mildest : Math.min(1, mildest),
                    -ofGaps.get(row, row)));
        }
        DMatrixRMaj matrix = count == 0 ? ofGaps : Newton.inverseOf(ofGaps);
        Arrays.setAll(
                matrix.data, at -> at % (count + 1) != 0 && Math.abs(matrix.get(at)) < NEGLIGIBLE ? 0 : matrix.get(at));
        return new Sweep(unknowns, matrix, shrinking);
    }

    /** An unknown's move, given each one's gap. */
    Formula moveOf(int own, IntFunction<Formula> gaps) {
        Formula move = Formula.Constant.ZERO;
        for (int other = 0; other < unknowns.size(); other++) {
            move = move.plus(
                    rounded(matrix.get(own, other)
                            * unknowns.get(own).spread()
                            / unknowns.get(other).spread()),
                    gaps.apply(other));
        }
        return move;
    }

    boolean learns(int own) {
        return shrinking.get(own).min() > 0
                && shrinking.get(own).max() > UNEVEN * shrinking.get(own).min();
    }

    /** How many times as far an unknown that learns may move, given what the last sweep did to it and to its gap. */
    Formula stretchOf(int own, Formula moved, Formula gapMoved) {
        Range seen = new Range(
                rounded(shrinking.get(own).min()), rounded(shrinking.get(own).max()));
        double tiny = rounded(NO_MOVE * unknowns.get(own).spread());
        Formula slope = Formula.call(Builtin.ABS, gapMoved)
                .plus(rounded(tiny * seen.max()))
                .over(Formula.call(Builtin.ABS, moved).plus(tiny));
        return Formula.of(seen.max()).over(slope.within(seen));
    }

    /** The same in numbers. */
    double stretchOf(int own, double moved, double gapMoved) {
        Range seen = shrinking.get(own);
        double tiny = NO_MOVE * unknowns.get(own).spread();
        return learns(own)
                ? seen.max() / seen.clamp((Math.abs(gapMoved) + tiny * seen.max()) / (Math.abs(moved) + tiny))
                : 1;
    }

    /** Keeps a formula short. Any factor near the right one leads to the same solution. */
    static double rounded(double factor) {
        return new BigDecimal(factor, DIGITS).doubleValue();
    }
}
