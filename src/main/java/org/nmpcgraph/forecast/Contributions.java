package org.nmpcgraph.forecast;

import java.util.List;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.TimeAxis;

/**
 * How far each influence moved a parameter from its usual course, over all rows. The data cannot tell how a constant
 * is shared among summands, so each influence is measured from its own mean up to the origin.
 *
 * @param ofRate whether the influences build up, so that they make the parameter's rate and not its level
 * @param clock a rate is for each unit of this clock
 * @param usual at each row, the level or rate with every influence at its mean; the contributions add to it. After
 *     the origin it includes what is left of the disturbances there.
 */
public record Contributions(
        Parameter parameter,
        TimeAxis time,
        int origin,
        boolean ofRate,
        Clock clock,
        double[] usual,
        List<Influence> influences) {

    /** One summand's contribution at each row, in the unit of the level or rate. */
    public record Influence(String name, double[] values) {}

    public Contributions {
        influences = List.copyOf(influences);
    }

    /** Whether a summator feeds the parameter of a well-formed graph, directly or through one coupling. */
    public static boolean existFor(Graph graph, Parameter parameter) {
        return Summands.behind(new Structure(graph), parameter).isPresent();
    }

    /** The level or rate at a row. */
    public double totalAt(int row) {
        return usual[row]
                + influences.stream()
                        .mapToDouble(influence -> influence.values()[row])
                        .sum();
    }

    /** Such as "mm" for a level and "mm per day" for a rate. */
    public String unit() {

        return ofRate ? (parameter.unit() + " per " + clock.period()).strip() : parameter.unit();
    }
}
