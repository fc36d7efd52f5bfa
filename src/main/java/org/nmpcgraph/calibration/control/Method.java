package org.nmpcgraph.calibration.control;

/** The ways to calibrate. Both give the same kind of model. */
public enum Method {
    /** Minimises the error of the running simulation, and chooses how much shape the history supports. */
    DEFAULT,
    /** The paper's own algorithm: regression between a forward and a backward pass, with simulated annealing. */
    PAPER
}
