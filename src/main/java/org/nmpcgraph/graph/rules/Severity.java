package org.nmpcgraph.graph.rules;

/** Whether a problem blocks calibration. */
public enum Severity {
    ERROR,
    WARNING
}
