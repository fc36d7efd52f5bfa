package org.nmpcgraph.calibration.fitting;

import java.util.Set;
import org.nmpcgraph.calibration.problem.LinkInput;

/**
 * How to do one round of fitting.
 *
 * @param steps at most so many
 * @param flat the arrows that are held flat
 * @param learnsPriors whether the evidence then sets the precisions anew
 */
public record FitSettings(
        Guidance guidance, Flexibility flexibility, int steps, Set<LinkInput> flat, boolean learnsPriors) {
    /** For a first fit, which is sure to stay near the data. */
    public static final FitSettings CAUTIOUS =
            of(Guidance.PULLED, Flexibility.STRAIGHT).keepingPriors();

    /** For comparing graphs and starts. */
    public static final FitSettings ROUGH =
            of(Guidance.FREE, Flexibility.COARSE).keepingPriors();

    private static final int USUAL_STEPS = 5;

    /** How many knots the functions get. */
    public enum Flexibility {
        STRAIGHT,
        COARSE,
        FINE
    }

    public static FitSettings of(Guidance guidance, Flexibility flexibility) {
        return new FitSettings(guidance, flexibility, USUAL_STEPS, Set.of(), true);
    }

    public FitSettings guided(Guidance newGuidance) {
        return new FitSettings(newGuidance, flexibility, steps, flat, learnsPriors);
    }

    public FitSettings withSteps(int newSteps) {
        return new FitSettings(guidance, flexibility, newSteps, flat, learnsPriors);
    }

    public FitSettings holdingFlat(Set<LinkInput> arrows) {
        return new FitSettings(guidance, flexibility, steps, arrows, learnsPriors);
    }

    public FitSettings keepingPriors() {
        return new FitSettings(guidance, flexibility, steps, flat, false);
    }
}
