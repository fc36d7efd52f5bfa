package org.nmpcgraph.calibration.problem;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.pattern.PatternTerm;
import org.nmpcgraph.model.pattern.Regressors;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Columns that add to one output, and that the evidence keeps or drops together.
 *
 * @param name tells it from the output's other groups
 * @param term what the columns are made from, if they come from time alone
 */
public record RegressorGroup(String outputId, String name, Regressors columns, Optional<PatternTerm> term) {
    public static RegressorGroup of(String outputId, PatternTerm term, Moments moments) {
        return new RegressorGroup(outputId, term.shape().name(), term.columnsAt(moments), Optional.of(term));
    }

    /** Given the columns' values at each of so many rows. */
    public static RegressorGroup of(String outputId, String name, int rows, IntFunction<double[]> values) {
        return new RegressorGroup(outputId, name, new Regressors.Dense(Vectors.table(rows, values)), Optional.empty());
    }
    /** What a fit keeps its weights under. */
    public String key() {
        return name + " of " + outputId;
    }

    /** Its own among some weights by key. They are zeros if there are none that suit its columns. */
    public double[] weightsIn(Map<String, double[]> weights) {
        double[] own = weights.get(key());
        return own != null && own.length == columns.size() ? own : new double[columns.size()];
    }

    /** What it adds at each of so many rows. */
    public double[] effectBy(Map<String, double[]> weights, int rows) {
        double[] own = weightsIn(weights);
        return Vectors.of(rows, row -> columns.valueAt(row, own));
    }
}
