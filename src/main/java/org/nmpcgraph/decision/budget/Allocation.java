package org.nmpcgraph.decision.budget;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.Total;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Parameter;

/**
 * The best split of a budget.
 *
 * @param scenario the plan that was started from, with the split
 * @param total under that scenario
 * @param gain what it adds to the total under the plan
 * @param gainOfSplit the part that is owed to the split: what it adds to the same sum in the plan's proportions
 */
public record Allocation(
        Budget budget,
        List<Share> shares,
        Scenario scenario,
        Total total,
        Estimate gain,
        Estimate gainOfSplit,
        List<String> warnings) {
    /**
     * What one driver gets.
     *
     * @param amounts ascending, with the planned and the proposed one among them
     * @param response at each of these, the change of the total if the other drivers stay as planned
     */
    public record Share(Outlay outlay, double proposed, double[] amounts, double[] response) {
        public Parameter driver() {
            return outlay.driver();
        }
    }

    public Allocation {
        shares = List.copyOf(shares);
        warnings = List.copyOf(warnings);
    }

    public Parameter parameter() {
        return total.course().parameter();
    }

    public double planned() {
        return shares.stream().mapToDouble(share -> share.outlay().planned()).sum();
    }

    public double proposed() {
        return budget.amount().orElseGet(this::planned);
    }

    /** Whether the data can tell this split from the plan's. */
    public boolean isClear() {
        return gainOfSplit.low() > 0;
    }

    /** The factor on each driver's future, by its id. */
    public Map<String, Double> scales() {
        Map<String, Double> scales = new LinkedHashMap<>();
        budget.driverIds().forEach(id -> scales.put(id, scenario.planOf(id).scale()));
        return scales;
    }
}
