package org.nmpcgraph.files.xmile;

import java.util.Arrays;
import java.util.Locale;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.series.TimeAxis;

/**
 * How an XMILE model counts time. Its step is a power of two, so that regular rows fall exactly on steps in any tool.
 *
 * @param rows the value of TIME at each row
 * @param unit one unit of TIME, on the model's clock
 * @param usualRow the usual distance between rows, in TIME
 * @param meaning what TIME is, as a sentence
 */
record Timing(double[] rows, double unit, double usualRow, double dt, String unitName, String meaning) {
    private static final int FEWEST_STEPS_A_ROW = 8;

    /** Keeps the data's own numbers, or days or months, where the rows suit such steps. Otherwise it counts rows. */
    static Timing of(Model model, TimeAxis time) {
        double[] clock = time.on(model.clock());
        double step = model.scaling().timeStep();
        double dt = Math.scalb(1.0, Math.getExponent(step / FEWEST_STEPS_A_ROW));
        double zero = time.isCalendar() ? clock[0] : 0;
        String unitName = time.isCalendar() ? model.clock().name().toLowerCase(Locale.ROOT) : "";
        String since = " since " + time.label(0) + ".";
        if (step % dt == 0 && (clock[0] - zero) % dt == 0) {
            String meaning = time.isCalendar() ? "TIME counts " + unitName + since : "TIME is the data's own time.";
            String name = time.isCalendar() ? unitName : UnitText.ofTimeColumn(time.name());
            return new Timing(Arrays.stream(clock).map(at -> at - zero).toArray(), 1, step, dt, name, meaning);
        }
        double[] rows = Arrays.stream(clock)
                .map(at -> Scaling.rounded((at - clock[0]) / step))
                .toArray();
        String length = (Numerals.rounded(step, 6) + " " + unitName).strip();
        return new Timing(rows, step, 1, 1.0 / FEWEST_STEPS_A_ROW, "steps", "TIME counts steps of " + length + since);
    }

    /** For a run that starts at a later row. TIME counts as before. */
    Timing from(int row) {
        return new Timing(Arrays.copyOfRange(rows, row, rows.length), unit, usualRow, dt, unitName, meaning);
    }

    Timing halved() {
        return new Timing(rows, unit, usualRow, dt / 2, unitName, meaning);
    }

    double start() {
        return rows[0];
    }

    /** The end of the step that reaches the last row. */
    double stop() {
        return start() + steps() * dt;
    }

    long steps() {
        return (long) Math.ceil((rows[rows.length - 1] - start()) / dt);
    }
}
