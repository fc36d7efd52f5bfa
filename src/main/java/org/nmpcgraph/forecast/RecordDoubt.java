package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.BoundData;

/** How much of a forecast rests on what one record's own rows leave open. The fewer it has, the wider its band. */
final class RecordDoubt {
    private RecordDoubt() {}

    /** Takes departures like those of {@link DrawRuns}, and adds its own to them. */
    static Map<String, List<double[]>> addedTo(
            Map<String, List<double[]>> doubts, Model model, MemberRun.Future lead, BoundData scenario, int origin) {
        List<MemberRun.Future> others =
                lead.diverged() ? List.of() : lead.member().runsAsLikely(scenario);
        Map<String, List<double[]>> all = new HashMap<>(doubts);
        for (String id :
                others.isEmpty() ? Set.<String>of() : model.uncertainty().keySet()) {
            Parameter output = (Parameter) model.graph().get(id);
            double[] centre = lead.valuesOf(output);
            List<double[]> earlier = doubts.getOrDefault(id, List.of());
            all.put(
                    id,
                    IntStream.range(0, others.size())
                            .mapToObj(draw -> {
                                double[] own = Arrays.copyOfRange(
                                        Errors.between(others.get(draw).valuesOf(output), centre),
                                        origin + 1,
                                        centre.length);
                                earlier.stream()
                                        .skip(draw)
                                        .findFirst()
                                        .ifPresent(other -> Jacobian.addMultiple(1, other, own));
                                return own;
                            })
                            .toList());
        }
        return all;
    }
}
