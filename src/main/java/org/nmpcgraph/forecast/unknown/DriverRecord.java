package org.nmpcgraph.forecast.unknown;

import org.nmpcgraph.graph.Parameter;

/**
 * What is known of a driver.
 *
 * @param past up to the origin, without gaps
 * @param future for each row after the origin, NaN where it is not known
 */
public record DriverRecord(double[] past, double[] future, Parameter driver) {}
