package org.nmpcgraph.picture.notation;

import java.util.HashMap;
import java.util.Map;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.LinkFinding;
import org.nmpcgraph.graph.Link;

/**
 * What is known about a graph and shown on its picture.
 *
 * @param problems by component
 * @param findings by the link into the coupling or operator that was judged
 * @param sparklines by parameter
 */
public record Annotations(
        Map<String, Badge> problems, Map<Link, ArrowFinding> findings, Map<String, Sparkline> sparklines) {
    public static final Annotations NONE = new Annotations(Map.of(), Map.of(), Map.of());

    /** The findings of a calibration, for a picture of its graph. */
    public static Annotations of(CalibratedModel calibrated) {
        Map<Link, ArrowFinding> findings = new HashMap<>();
        for (Link link : Link.allOf(calibrated.model().graph())) {
            calibrated
                    .assessment()
                    .link(link.target())
                    .map(LinkFinding::arrows)
                    .filter(inputs -> link.index() < inputs.size())
                    .ifPresent(inputs -> findings.put(link, inputs.get(link.index())));
        }
        return new Annotations(Map.of(), findings, Map.of());
    }
}
