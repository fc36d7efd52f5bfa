package org.nmpcgraph.calibration;

import java.util.List;

/**
 * What a method found.
 *
 * @param problem as the method came to see it: with its shifts, and without its wrong entries
 * @param members unlike fits of the whole history; within a kind, the best first
 * @param trials the same search on less of the history, the earliest first, from which forecast errors are measured
 * @param substeps the simulation's steps for each usual row
 * @param effectiveConstants how many constants were free in effect, given penalties and constraints
 * @param notes what the user should know about the fit
 */
public record Ensemble(
        FitProblem problem,
        List<Candidate> members,
        List<Trial> trials,
        int substeps,
        double effectiveConstants,
        List<String> notes) {
    /** Fits that have seen only the rows before a stretch. */
    public record Trial(List<Candidate> members, int substeps, Stretch heldBack) {}

    public Ensemble {
        members = List.copyOf(members);
        trials = List.copyOf(trials);
        notes = List.copyOf(notes);
    }

    /** One fit, not tried on anything, with every constant counted. */
    public static Ensemble of(FitProblem problem, Candidate only, int substeps) {
        return new Ensemble(
                problem, List.of(only), List.of(), substeps, only.constants().toVector().length, List.of());
    }

    /** The best member of a kind, or else the first. */
    public Candidate best(Candidate.Kind kind) {
        return members.stream()
                .filter(member -> member.kind() == kind)
                .findFirst()
                .orElse(members.get(0));
    }
}
