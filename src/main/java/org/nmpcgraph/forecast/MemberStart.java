package org.nmpcgraph.forecast;

import java.util.Map;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Member;

/**
 * Where one member's two runs begin. States go by component id, in the member's own units.
 *
 * @param atFirstRow the state from which the fit runs freely
 * @param atOrigin the state that the measurements point to, from which the forecast runs
 * @param disturbances by state variable and row, what is left of those at the origin: a stock's flow, or else a level
 * @param shownUnits by parameter id, turns the member's values into those that the user sees
 * @param shifts by parameter id and row, what the lasting shifts up to the origin add to those values
 */
public record MemberStart(
        Member member,
        Map<String, Double> atFirstRow,
        Map<String, Double> atOrigin,
        Map<String, double[]> disturbances,
        Map<String, Scale> shownUnits,
        Map<String, double[]> shifts) {}
