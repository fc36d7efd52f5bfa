package org.nmpcgraph.evidence;

import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.Model;

/** An output's standard deviation with its unit. Errors are computed as shares of it, and told in the unit. */
public record Spread(double size, String unit) {
    public static Spread of(Model model, Parameter output) {
        return new Spread(model.usual(output.id()).spread(), output.unit());
    }

    public static Spread of(History history, int output) {
        return new Spread(
                history.spreadOf(output), history.outputs().get(output).unit());
    }

    /** Such as "0.31". Whole digits are kept, up to three. */
    public String figureOf(double share) {
        return Numerals.rounded(share * size, share * size < 100 ? 2 : 3);
    }

    /** Such as "0.31 m". */
    public String amountOf(double share) {
        return (figureOf(share) + " " + unit).strip();
    }
}
