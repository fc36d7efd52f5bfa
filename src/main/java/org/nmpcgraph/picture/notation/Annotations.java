package org.nmpcgraph.picture.notation;

import java.util.Map;
import org.nmpcgraph.graph.Link;

/**
 * What is known about a graph and shown on its picture.
 *
 * @param problems by component
 * @param findings by the link into the coupling or operator that was judged
 * @param sparklines by parameter
 */
public record Annotations(Map<String, Badge> problems, Map<Link, Badge> findings, Map<String, Sparkline> sparklines) {
    public static final Annotations NONE = new Annotations(Map.of(), Map.of(), Map.of());
}
