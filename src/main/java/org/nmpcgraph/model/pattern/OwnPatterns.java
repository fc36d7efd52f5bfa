package org.nmpcgraph.model.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** What time alone adds to one output in one fit, in standard scores. */
public record OwnPatterns(List<Effect> effects) {
    public static final OwnPatterns NONE = new OwnPatterns(List.of());

    /** A term with a weight for each of its columns. */
    public record Effect(PatternTerm term, double[] weights) {}

    public OwnPatterns {
        effects = List.copyOf(effects);
    }

    /** Only the shapes that repeat with certain cycles. */
    public OwnPatterns only(Predicate<PatternShape.Cycle> isWanted) {
        return new OwnPatterns(effects.stream()
                .filter(effect -> isWanted.test(effect.term().shape().cycle()))
                .toList());
    }

    /** One a row. */
    public double[] valuesAt(Moments moments) {
        double[] values = new double[moments.rows()];
        for (Effect effect : effects) {
            Regressors columns = effect.term().columnsAt(moments);
            Arrays.setAll(values, row -> values[row] + columns.valueAt(row, effect.weights()));
        }
        return values;
    }
}
