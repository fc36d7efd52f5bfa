package org.nmpcgraph.files.xmile;

import java.util.List;
import org.nmpcgraph.files.equations.Builtin;
import org.nmpcgraph.files.equations.Callee;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Notation;

/** Formulas in the words that all XMILE tools know. */
final class XmileNotation extends Notation {
    @Override
    protected String call(Callee callee, List<Formula> inputs) {
        String first = factor(inputs.get(0));
        String last = factor(inputs.get(inputs.size() - 1));
        if (callee instanceof Pulse pulse) {
            String time = factor(Formula.of(pulse.time()));
            return "IF %s >= %s - %s / 2 AND %s < %s + %s / 2 THEN 1 ELSE 0"
                    .formatted(first, time, last, first, time, last);
        }
        if (callee == Builtin.POWER) {
            return "(" + first + " ^ " + last + ")";
        }
        if (callee == Builtin.LOG10) {
            return "(LN(" + first + ") / LN(10))";
        }
        return callee == Builtin.TANH ? "(1 - 2 / (EXP(2 * MIN(" + first + ", 20)) + 1))" : super.call(callee, inputs);
    }
}
