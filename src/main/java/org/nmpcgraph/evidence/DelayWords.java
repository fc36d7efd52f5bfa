package org.nmpcgraph.evidence;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.words.Manner;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Model;

/** Says which delays a calibration learned. */
public final class DelayWords {
    private DelayWords() {}

    /** A sentence for each link with a learned delay. */
    static List<String> of(Model model) {
        return model.graph().couplings().stream()
                .flatMap(link -> of(model, link.id()).stream())
                .distinct()
                .toList();
    }

    /** Empty unless this very coupling has a learned delay. */
    public static Optional<String> of(Model model, String couplingId) {
        return Optional.ofNullable(model.scaling().learnedDelays().get(couplingId))
                .map(rows -> {
                    Graph graph = model.graph();
                    String cause = Sentences.quantity(
                            graph, graph.get(couplingId).sources().get(0));
                    if (rows == 0) {
                        return "The data show no delay in the effect of " + cause + ".";
                    }
                    String time = model.clock().inWords(rows * model.scaling().timeStep());
                    return cause + " acts after about " + time + " (" + Manner.rows(rows) + ").";
                });
    }
}
