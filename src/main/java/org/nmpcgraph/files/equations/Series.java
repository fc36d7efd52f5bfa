package org.nmpcgraph.files.equations;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Parameter;

/**
 * A quantity that has one value a row, and that no fit's state acts on: a driver, what is computed from drivers, or what time alone adds.
 *
 * @param owner the driver that it belongs to, if any
 * @param isInput whether it is that driver itself, which the user may give. With no rule, they must.
 * @param scores for a driver of categories or events, the number that each is read as
 * @param between what it does from one row to the next
 * @param past its latest values up to the origin, of which the first stands for all rows before. With none, the rule gives those rows too.
 */
public record Series(
        String name,
        String remark,
        Optional<Parameter> owner,
        boolean isInput,
        Map<String, Double> scores,
        Between between,
        double[] past,
        Optional<Rule> rule) {
    /** One that the user cannot give. */
    Series(String name, String remark, Optional<Parameter> owner, Between between, double[] past, Rule rule) {
        this(name, remark, owner, false, Map.of(), between, past, Optional.of(rule));
    }

    /** Whether its value at a row is part of the state at the origin. */
    public boolean isPastAt(int row, int origin) {
        return past.length > 0 && row <= origin;
    }

    public double pastAt(int row, int origin) {
        return past[Math.max(0, past.length - 1 - (origin - row))];
    }

    Series keeping(int rows) {
        return new Series(
                name,
                remark,
                owner,
                isInput,
                scores,
                between,
                Arrays.copyOfRange(past, Math.max(0, past.length - rows), past.length),
                rule);
    }
}
