package org.nmpcgraph.model.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.series.TimeAxis;

/**
 * A sudden and lasting change of an output that the graph does not explain, such as a new price list or a counter's
 * restart.
 *
 * @param row the first at the new level
 * @param size in standard scores
 */
public record Shift(int row, double size) {
    /** So many measurements on each side tell a shift from a wrong entry or a short event. */
    private static final int WINDOW = 7;

    private static final int FEWEST_AFTER = 3;
    private static final int FEWEST_MEASUREMENTS = 30;

    /** A change stands out if it is this many times the size that the usual share of all changes stay within. */
    private static final double STANDING_OUT = 3;

    private static final double USUAL_SHARE = 0.95;

    /** At least this share of a shift comes in one step. */
    private static final double SUDDEN_SHARE = 0.4;

    /** It lasts if most of it is still there over this share of the record on each side. */
    private static final double LASTING_SHARE = 0.15;

    private static final double REMAINING = 0.6;

    /** A record with more has jumps by nature, which the disturbances are for. */
    private static final int MOST_SHIFTS = 6;

    /** Finds the shifts in measurements, given what a free run leaves unexplained of them. */
    public static List<Shift> in(double[] measured, double[] residuals) {
        int[] rows = IntStream.range(0, residuals.length)
                .filter(row -> !Double.isNaN(residuals[row]))
                .toArray();
        if (rows.length < FEWEST_MEASUREMENTS) {
            return List.of();
        }
        double[] errors = withoutDrift(Errors.present(residuals));
        double[] values = Arrays.stream(rows).mapToDouble(row -> measured[row]).toArray();
        double[] modelled = Errors.between(values, Errors.present(residuals));
        double[] changes = new double[rows.length];
        Arrays.setAll(changes, index -> changeAt(errors, index, WINDOW));
        List<Shift> shifts = new ArrayList<>();
        for (int tried = 0; tried < MOST_SHIFTS; tried++) {
            int index = onset(errors, changes);
            double size = changeAt(errors, index, WINDOW);
            Arrays.fill(changes, Math.max(0, index - WINDOW), Math.min(rows.length, index + WINDOW), Double.NaN);
            if (!(Math.abs(size) > STANDING_OUT * Errors.quantile(changes, USUAL_SHARE))) {
                break;
            }
            int far = Math.max(WINDOW, (int) (LASTING_SHARE * rows.length));
            if (changeAt(errors, index, far) / size > REMAINING && isJump(values, modelled, index, size)) {
                shifts.add(new Shift(rows[index], size));
            }
        }
        shifts.sort(Comparator.comparingInt(Shift::row));
        return shifts;
    }

    /**
     * Whether the values make much of a change in one step, and the model does not. Where it too takes a rare leap, the
     * graph does explain the event, and has only missed its size.
     */
    private static boolean isJump(double[] values, double[] modelled, int index, double size) {
        double[] ofModel = stepsOf(modelled);
        double step = values[index] - values[index - 1];
        return Math.min(step / size, (step - ofModel[index - 1]) / size) > SUDDEN_SHARE
                && Math.abs(ofModel[index - 1])
                        <= Math.max(
                                SUDDEN_SHARE * Math.abs(size), STANDING_OUT * Errors.quantile(ofModel, USUAL_SHARE));
    }

    private static double[] stepsOf(double[] series) {
        double[] steps = new double[series.length - 1];
        Arrays.setAll(steps, index -> series[index + 1] - series[index]);
        return steps;
    }

    /** For each of so many rows, the sum of the shifts up to it. */
    public static double[] sumsOver(int rows, List<Shift> shifts) {
        double[] sums = new double[rows];
        shifts.forEach(shift -> IntStream.range(shift.row, rows).forEach(row -> sums[row] += shift.size));
        return sums;
    }

    /** Says what happened, for the user. */
    public String inWords(Parameter output, Scale scale, TimeAxis time) {
        return Labels.nameOf(output) + (size > 0 ? " jumps up" : " drops") + " by about "
                + (Numerals.rounded(Math.abs(size) * scale.spread(), 2) + " " + output.unit()).strip() + " at "
                + time.label(row)
                + ", a lasting shift that the graph does not explain. Forecasts go on from the new level.";
    }

    private static double[] withoutDrift(double[] errors) {
        double[] slopes = new double[errors.length - WINDOW];
        Arrays.setAll(slopes, index -> (errors[index + WINDOW] - errors[index]) / WINDOW);
        double drift = Errors.median(slopes);
        // Among noise, a median slope is itself noise, and would add up over the record.
        double kept = Math.abs(drift) > Errors.quantile(stepsOf(errors), 0.5) / 2 ? drift : 0;
        double[] level = new double[errors.length];
        Arrays.setAll(level, index -> errors[index] - kept * index);
        return level;
    }

    /** The median from an index on, less the median before it. NaN too near an end. */
    private static double changeAt(double[] errors, int index, int window) {
        return index < WINDOW || index > errors.length - FEWEST_AFTER
                ? Double.NaN
                : Errors.median(Arrays.copyOfRange(errors, index, Math.min(errors.length, index + window)))
                        - Errors.median(Arrays.copyOfRange(errors, Math.max(0, index - window), index));
    }

    /** Medians change alike over several rows around a shift, so it is placed at the greatest step among them. */
    private static int onset(double[] errors, double[] changes) {
        int peak = WINDOW;
        for (int index = WINDOW; index < changes.length; index++) {
            peak = Math.abs(changes[index]) > Math.abs(changes[peak]) || Double.isNaN(changes[peak]) ? index : peak;
        }
        double sign = Math.signum(changes[peak]);
        return IntStream.rangeClosed(Math.max(1, peak - WINDOW / 2), Math.min(errors.length - 1, peak + WINDOW / 2))
                .boxed()
                .max(Comparator.comparingDouble(index -> sign * (errors[index] - errors[index - 1])))
                .orElseThrow();
    }
}
