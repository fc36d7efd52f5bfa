package org.nmpcgraph.forecast;

import java.util.Map;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.structure.BoxCox;

/**
 * Where one member's two runs begin. States go by component id, in the member's own units.
 *
 * @param atFirstRow the state from which the fit runs freely
 * @param atOrigin the state that the measurements point to, from which the forecast runs
 * @param disturbances by state variable and row, what is left of those at the origin: a stock's flow, or else a level
 * @param readings by id, for each parameter that the member gives
 */
public record MemberStart(
        Member member,
        Map<String, Double> atFirstRow,
        Map<String, Double> atOrigin,
        Map<String, double[]> disturbances,
        Map<String, Reading> readings) {
    /**
     * Turns what the graph gives into what the user sees, in the order of these parts.
     *
     * @param ownPatterns what adds to it at each row; with no graph, all of it
     * @param transform which is then undone
     */
    public record Reading(double[] ownPatterns, BoxCox transform, Scale shownUnit) {}
}
