package org.nmpcgraph.model.simulation;

import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Parameter;

/** A series that the network reads from the data: a driver or its rate of change, as a link's delay has it. */
public record Signal(Parameter driver, boolean isRate, Delay delay) {}
