package org.nmpcgraph.evidence;

import org.nmpcgraph.graph.Graph;

/** A graph under the name by which it is compared with others. */
public record Hypothesis(String name, Graph graph) {}
