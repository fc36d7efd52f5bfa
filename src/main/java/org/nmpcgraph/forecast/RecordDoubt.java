package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.BoundData;

/** How much of a forecast rests on what one record's own rows leave open. The fewer it has, the wider its band. */
final class RecordDoubt {
    private RecordDoubt() {}

    /** Departures like those of {@link DrawRuns}. */
    static Map<String, List<double[]>> of(Model model, MemberRun.Future lead, BoundData scenario, int origin) {
        List<MemberRun.Future> others =
                lead.diverged() ? List.of() : lead.member().runsAsLikely(scenario);
        Map<String, List<double[]>> all = new HashMap<>();
        for (String id :
                others.isEmpty() ? Set.<String>of() : model.uncertainty().keySet()) {
            Parameter output = (Parameter) model.graph().get(id);
            double[] centre = lead.valuesOf(output);
            all.put(
                    id,
                    others.stream()
                            .map(other -> Arrays.copyOfRange(
                                    Errors.between(other.valuesOf(output), centre), origin + 1, centre.length))
                            .toList());
        }
        return all;
    }
}
