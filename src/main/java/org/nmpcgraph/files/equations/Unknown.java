package org.nmpcgraph.files.equations;

import org.nmpcgraph.graph.Range;

/**
 * A variable of a fit that each step has to find. The formula of its equation gives its rate if it is a stock, and otherwise the value that it must take.
 *
 * @param spread how much it usually varies
 * @param atFirstRow where the fit over the history starts
 * @param atOrigin where the forecast starts; for a loop, a guess
 */
public record Unknown(Kind kind, Equation equation, Range range, double spread, double atFirstRow, double atOrigin) {
    /** Why it is unknown. */
    public enum Kind {
        STOCK,
        /** For a rate of a rate. Formulas read it as it was one {@link Formula.Name#STEP} before. */
        MEMORY,
        /** It lies in a loop without delay. */
        LOOP
    }

    public String name() {
        return equation.name();
    }

    public Unknown with(Formula formula) {
        return new Unknown(kind, equation.with(formula), range, spread, atFirstRow, atOrigin);
    }
}
