package org.nmpcgraph.files.equations;

import java.util.List;
import java.util.stream.Collectors;
import org.nmpcgraph.series.spelling.PlainNumber;

/** How a language spells formulas. */
public abstract class Notation {
    /** With brackets only where they must be. */
    public final String of(Formula formula) {
        if (formula instanceof Formula.Call call) {
            List<Formula> inputs = call.inputs();
            return call.callee() instanceof Builtin operator && !operator.symbol.isEmpty()
                    ? operand(inputs.get(0), operator.rank) + " " + operator.symbol + " "
                            + operand(inputs.get(1), operator.rank + 1)
                    : call(call.callee(), inputs);
        }
        return formula instanceof Formula.Constant constant
                ? number(constant.value())
                : name(((Formula.Name) formula).text());
    }

    /** The formula, in brackets unless it is a single name, call or positive number. */
    protected final String factor(Formula formula) {
        return operand(formula, Integer.MAX_VALUE);
    }

    protected String number(double value) {
        return PlainNumber.format(value);
    }

    protected String name(String name) {
        return name;
    }

    protected String call(Callee callee, List<Formula> inputs) {
        return callee.name() + "(" + listed(inputs) + ")";
    }

    protected final String listed(List<Formula> inputs) {
        return inputs.stream().map(this::of).collect(Collectors.joining(", "));
    }

    private String operand(Formula operand, int leastRank) {
        boolean isLoose = (operand instanceof Formula.Call call
                        && call.callee() instanceof Builtin inner
                        && inner.rank < leastRank)
                || (operand instanceof Formula.Constant constant && constant.value() < 0);
        return isLoose ? "(" + of(operand) + ")" : of(operand);
    }
}
