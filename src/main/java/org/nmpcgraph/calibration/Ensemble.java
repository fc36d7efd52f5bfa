package org.nmpcgraph.calibration;

import java.util.List;
import org.nmpcgraph.model.simulation.Constants;

/**
 * What a method found.
 *
 * @param members equally good fits, the best first; the forecast is their mean
 * @param trials fits that did not see a stretch of the history, from which forecast errors are measured
 * @param substeps the simulation's steps for each usual row
 * @param effectiveConstants how many constants were free in effect, given penalties and constraints
 * @param notes what the user should know about the fit
 */
public record Ensemble(
        List<Constants> members, List<Trial> trials, int substeps, double effectiveConstants, List<String> notes) {

    /** A fit and the stretch that was held back from it. */
    public record Trial(Constants constants, Stretch heldBack) {}

    public Ensemble {
        members = List.copyOf(members);
        trials = List.copyOf(trials);
        notes = List.copyOf(notes);
    }

    public Constants lead() {
        return members.get(0);
    }

    /** One fit, not tried on anything, with every constant counted. */
    public static Ensemble of(Constants constants, int substeps) {
        return new Ensemble(List.of(constants), List.of(), substeps, constants.toVector().length, List.of());
    }
}
