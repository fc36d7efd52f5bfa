package org.nmpcgraph.ui.scenario;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.graph.words.Numerals;

/**
 * What a driver's slider does. Its position runs from -100 to 100.
 *
 * @param scales whether a position is a percentage; otherwise it shifts
 * @param notch the shift for one position, a round number
 */
record Lever(boolean scales, double notch) {
    static final int REACH = 100;

    /** Scales a driver whose zero means "none", such as rain, and shifts one that crosses zero or lies far from it. */
    static Lever suiting(double[] values, DriverPlan plan) {
        DoubleSummaryStatistics seen =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double span = seen.getMax() > seen.getMin() ? seen.getMax() - seen.getMin() : 1;
        double notch = Numerals.roundStepUpTo(span / REACH);
        return new Lever(seen.getMin() >= 0 && seen.getMin() < span, notch).following(plan);
    }

    /** Turns to what the plan uses, if it uses only one of the two. */
    Lever following(DriverPlan plan) {
        boolean scaled = plan.scale() != 1;
        return scaled == (plan.shift() != 0) ? this : new Lever(scaled, notch);
    }

    double positionOf(DriverPlan plan) {
        return scales ? 100 * (plan.scale() - 1) : plan.shift() / notch;
    }

    DriverPlan moved(DriverPlan plan, double position) {
        long notches = Math.round(position);
        return scales
                ? plan.withScale((100 + notches) / 100.0)
                : plan.withShift(Double.parseDouble(Numerals.rounded(notches * notch, 6)));
    }

    /** "+20%", "-1.5 mm", or both. */
    String reading(DriverPlan plan, String unit) {
        String percent = scales || plan.scale() != 1 ? signed(100 * (plan.scale() - 1)) + "%" : "";
        String amount = !scales || plan.shift() != 0 ? signed(plan.shift()) + " " + unit : "";
        return (percent + " " + amount).strip();
    }

    private static String signed(double value) {
        return (value < 0 ? "−" : "+") + Numerals.rounded(Math.abs(value), 4);
    }
}
