package org.nmpcgraph.files.xmile;

import java.util.function.DoubleBinaryOperator;
import org.nmpcgraph.files.equations.Callee;
import org.nmpcgraph.files.equations.Formula;

/** One during the step that starts nearest to a time, and otherwise zero. It takes TIME and the step. */
record Pulse(double time) implements Callee {
    static Formula at(double time) {
        return Formula.call(new Pulse(time), Formula.Name.TIME, Formula.Name.STEP);
    }

    @Override
    public String name() {
        return "pulse";
    }

    @Override
    public DoubleBinaryOperator evaluator() {
        return (now, step) -> now >= time - step / 2 && now < time + step / 2 ? 1 : 0;
    }
}
