package org.nmpcgraph.model.simulation;

import org.nmpcgraph.graph.Parameter;

/** A series that the network reads from the data: a driver, or its rate of change, so many usual steps late. */
public record Signal(Parameter driver, boolean isRate, double delay) {}
