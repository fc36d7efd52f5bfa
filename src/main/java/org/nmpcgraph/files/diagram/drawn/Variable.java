package org.nmpcgraph.files.diagram.drawn;

import java.util.Optional;
import org.nmpcgraph.files.diagram.equation.Effect;
import org.nmpcgraph.files.diagram.equation.Expression;
import org.nmpcgraph.files.diagram.equation.Key;

/**
 * One quantity of a diagram, however often it is drawn.
 *
 * @param equation for a stock, a call of {@code integ} with its rate and its first value
 * @param curve how a table, through which the equation's result passes, answers to it
 */
public record Variable(
        Key key, String name, Role role, Expression equation, Optional<Effect> curve, String unit, String note) {
    /** What a variable is in a stock-and-flow diagram. */
    public enum Role {
        STOCK,
        FLOW,
        AUXILIARY,
        /** A curve with no input of its own, which equations call. */
        TABLE
    }

    /** One that is drawn but not defined. */
    public static Variable undefined(Key key, String written) {
        return new Variable(key, Key.readable(written), Role.AUXILIARY, Expression.UNKNOWN, Optional.empty(), "", "");
    }

    public Variable as(Role newRole) {
        return new Variable(key, name, newRole, equation, curve, unit, note);
    }
}
