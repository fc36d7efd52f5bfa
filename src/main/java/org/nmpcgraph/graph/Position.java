package org.nmpcgraph.graph;

/** A point on the canvas at 100% zoom; y grows downwards. */
public record Position(double x, double y) {}
