package org.nmpcgraph.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.picture.answer.BudgetWords;

/**
 * The best split of a budget.
 *
 * @param scales a factor for each driver's future, by its id, as {@link NmpcModel#predict(NmpcData, Map)} takes them
 * @param gain what it adds to the total
 * @param clear whether the data can tell it from the plan's split
 */
public record NmpcSplit(
        String sentence, Map<String, Double> scales, NmpcEstimate gain, boolean clear, List<String> warnings) {
    static NmpcSplit of(Allocation allocation) {
        return new NmpcSplit(
                BudgetWords.of(allocation),
                Collections.unmodifiableMap(allocation.scales()),
                NmpcEstimate.of(allocation.gain()),
                allocation.isClear(),
                allocation.warnings());
    }
}
