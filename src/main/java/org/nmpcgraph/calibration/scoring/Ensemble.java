package org.nmpcgraph.calibration.scoring;

import java.util.List;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.Regulation;

/**
 * What a method found.
 *
 * @param members fitted to all rows
 * @param ofGraph the forecasts of the candidates with a graph, pooled among themselves
 * @param ofNull the same of those with none
 * @param regulations the drivers that are steered against an output
 */
public record Ensemble(
        RollingOrigins origins, Weighted members, Scorecard ofGraph, Scorecard ofNull, List<Regulation> regulations) {
    /** The graph by itself, not tried on anything. */
    public static Ensemble untried(RollingOrigins origins, FitProblem problem, Fit fit) {
        Scorecard blank = new Scorecard(origins.history(), List.of());
        Candidate only = new Candidate(Specification.PURE, problem, fit, fit, blank);
        return new Ensemble(origins, Weighted.of(List.of(only)), blank, blank, List.of());
    }

    /** The weightiest member that has a graph. */
    public Candidate lead() {
        return members.candidates().stream()
                .filter(Candidate::withGraph)
                .findFirst()
                .orElseThrow();
    }
}
