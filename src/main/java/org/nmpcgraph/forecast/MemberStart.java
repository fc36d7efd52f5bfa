package org.nmpcgraph.forecast;

import java.util.Map;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Member;

/**
 * Where one member's two runs begin. States go by component id, in the member's own units.
 *
 * @param atFirstRow the state from which the fit runs freely
 * @param atOrigin the state that the measurements point to, from which the forecast runs
 * @param shownUnits by parameter id, turns the member's values into those that the user sees
 */
public record MemberStart(
        Member member, Map<String, Double> atFirstRow, Map<String, Double> atOrigin, Map<String, Scale> shownUnits) {}
