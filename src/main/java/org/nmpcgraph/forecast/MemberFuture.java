package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.Optional;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * One member's run through all rows, in standard scores. Up to the origin it runs freely.
 *
 * @param ahead the nodes after the origin
 * @param atPorts for each port and row, what is left of the disturbances at the origin; 0 up to it
 * @param own for each gauge and row, all that adds to what the graph gives
 * @param trouble the first row at which a loop had no solution or the run diverged
 */
record MemberFuture(MemberRun run, Trajectory ahead, double[][] atPorts, double[][] own, Optional<Trouble> trouble) {
    Member member() {
        return run.member;
    }

    boolean diverged() {
        return trouble.filter(Trouble::diverged).isPresent();
    }

    /** In the unit that the user sees. */
    double[] valuesOf(Parameter parameter) {
        double[] scores = scoresOf(run.network.nodeOf(run.variableOf(parameter)));
        Vectors.addMultiple(1, ownOf(parameter), scores);
        double[] values = member().scaling().valuesOf(run.variableOf(parameter), scores);
        Scale shown = run.shownUnitOf(parameter);
        Range range = run.model.rangeOf(parameter.id());
        return Vectors.map(values, value -> range.clamp(shown.toUser(value)));
    }

    /** How far a parameter lies from other values of it, at each row after the origin. */
    double[] departureFrom(double[] centre, Parameter parameter) {
        return Arrays.copyOfRange(Errors.between(valuesOf(parameter), centre), run.origin + 1, centre.length);
    }

    double[] scoresOf(int node) {
        double[] scores = ahead.of(node).clone();
        System.arraycopy(run.past.freeRun().of(node), 0, scores, 0, run.origin + 1);
        return scores;
    }

    /** What a parameter's own patterns add. */
    double[] ownOf(Parameter parameter) {
        return run.gaugeOf(parameter) < 0 ? new double[ahead.rows()] : own[run.gaugeOf(parameter)];
    }

    /** What is left of a state variable's disturbances: for a stock a rate, and else a level. */
    double[] disturbancesOf(String variable) {
        int port = run.network.portOf(variable);
        double unit = run.unitOfDisturbances(variable);
        return Vectors.of(ahead.rows(), row -> port < 0 ? 0 : unit * atPorts[port][row]);
    }
}
