package org.nmpcgraph.calibration.problem;

import java.util.Optional;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.pattern.PatternTerm;
import org.nmpcgraph.model.pattern.Regressors;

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

    /** What a fit keeps its weights under. */
    public String key() {
        return name + " of " + outputId;
    }
}
