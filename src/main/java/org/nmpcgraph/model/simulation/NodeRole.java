package org.nmpcgraph.model.simulation;

/** What a node holds of the component that it belongs to. */
public enum NodeRole {
    VALUE,
    /** The value an instant ahead. */
    AHEAD,
    /** The rate of the value, by the chain rule. */
    CHANGE,
    /** The rate that a driver's data, an integrative coupling's curve or a differential coupling's past give. */
    RATE
}
