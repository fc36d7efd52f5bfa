package org.nmpcgraph.calibration.scoring;

import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Guidance;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.pattern.PatternShape;

/**
 * One way to fit a history. None is best on all data, so each gets the weight that its forecasts earn.
 *
 * @param withGraph false for the null: the same model with no graph
 * @param inPercent whether outputs are taken as logarithms
 * @param bends whether the functions may
 */
public record Specification(boolean withGraph, boolean inPercent, Remainder remainder, boolean bends) {
    /** The graph by itself, as the paper has it. */
    public static final Specification PURE = new Specification(true, false, Remainder.NOISE, true);

    /** What is assumed of all that the graph leaves out. The user's choices for an output overrule it. */
    public enum Remainder {
        /** It is noise. The graph is fitted by itself, to one free run. */
        NOISE,
        /** It has a trend, a calendar and disturbances that fade, so the fit is to what each row adds to those before it. */
        FADING,
        /** It also has a level that wanders. */
        WANDERING
    }

    /** The least that can be assumed. A free run would take several records to be all alike. */
    public static Remainder leastRemainderOf(History history) {
        return history.hasRecords() ? Remainder.FADING : Remainder.NOISE;
    }

    public boolean isFiltered() {
        return remainder != Remainder.NOISE;
    }

    public boolean wanders() {
        return remainder == Remainder.WANDERING;
    }

    /** Innovations tell less about slow shapes than a free run does, and get fewer knots. */
    public FitSettings settings() {
        FitSettings.Flexibility bent = isFiltered() ? FitSettings.Flexibility.COARSE : FitSettings.Flexibility.FINE;
        return FitSettings.of(
                isFiltered() ? Guidance.FILTERED : Guidance.FREE, bends ? bent : FitSettings.Flexibility.STRAIGHT);
    }

    boolean has(PatternShape shape, Parameter output) {
        boolean usual = isFiltered();
        return switch (shape) {
            case CONSTANT -> has(PatternShape.TREND, output) || has(PatternShape.YEAR_WAVE, output);
            case TREND, COURSE -> output.patterns().level().overruling(usual);
            default -> output.patterns().calendar().overruling(usual);
        };
    }
}
