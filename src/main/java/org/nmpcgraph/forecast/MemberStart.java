package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.estimation.Disturbances;
import org.nmpcgraph.model.estimation.Fading;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;

/**
 * Where one member's two runs begin. States go by component id, in the member's own units, and times are on the model's clock.
 * @param strengths by link id, for one of several records, a factor on how far the function departs from the middle of its scale
 * @param atFirstRow the state from which the fit runs freely
 * @param atOrigin the state that the measurements point to, from which the forecast runs
 * @param disturbances by state variable, what is left of those at the origin: a stock's flow, or else a level
 * @param readings by id, for each parameter that the member gives
 */
public record MemberStart(
        Member member,
        Map<String, Double> strengths,
        Map<String, Double> atFirstRow,
        Map<String, Double> atOrigin,
        Map<String, List<Fading>> disturbances,
        Map<String, Reading> readings) {

    /**
     * Turns what the graph gives into what the user sees.
     *
     * @param past what adds to it at each row up to the origin, in standard scores
     * @param patterns add to it after the origin, as does the level
     * @param scale of those scores; with no graph they are all of the value
     * @param transform which is then undone
     */
    public record Reading(
            double[] past, OwnPatterns patterns, List<Fading> level, Scale scale, BoxCox transform, Scale shownUnit) {}

    static MemberStart of(MemberFuture future) {
        MemberRun run = future.run();
        Network network = run.network;
        Scaling scaling = run.member.scaling();
        Disturbances left = run.past.atOrigin().disturbances();
        Map<String, Reading> readings = new HashMap<>();
        for (Parameter own : run.model.graph().parameters()) {
            if (!own.isDriver() && run.gives(own)) {
                String variable = run.variableOf(own);
                readings.put(
                        own.id(),
                        new Reading(
                                Arrays.copyOf(future.ownOf(own), run.origin + 1),
                                run.patternsOf(own),
                                left.fadingOnReading(run.gaugeOf(own), scaling.timeStep()),
                                scaling.of(variable),
                                scaling.transformOf(variable),
                                run.shownUnitOf(own)));
            }
        }
        Map<String, List<Fading>> disturbances = new HashMap<>();
        for (String id : network.structure().variables()) {
            disturbances.put(id, left.fadingAt(network.portOf(id), run.unitOfDisturbances(id), scaling.timeStep()));
        }
        Map<String, Double> strengths = new HashMap<>();
        for (LearnedLink link : network.structure().links()) {
            int port = network.portOfStrength(strengths.size());
            strengths.put(link.id(), port < 0 ? 1 : Math.exp(left.lasting().byPort()[port]));
        }
        Map<String, Double> atFirstRow =
                Member.inUserUnits(network, run.past.constants().initialState());
        Map<String, Double> atOrigin =
                Member.inUserUnits(network, run.past.atOrigin().state());
        return new MemberStart(run.member, strengths, atFirstRow, atOrigin, disturbances, readings);
    }
}
