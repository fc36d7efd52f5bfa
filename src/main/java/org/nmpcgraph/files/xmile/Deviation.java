package org.nmpcgraph.files.xmile;

import org.nmpcgraph.graph.Parameter;

/** How far an XMILE run strays from the application's own, as a share of the span that the parameter visits. */
public record Deviation(Parameter parameter, double share) {}
