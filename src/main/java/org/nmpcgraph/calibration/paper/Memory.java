package org.nmpcgraph.calibration.paper;

/**
 * What a forward pass memorises for the backward pass: for each of the network's nodes, a value a row.
 *
 * @param net what the net function (29) gives
 * @param value what the node's readers are given: the measurement where there is one
 */
record Memory(double[] times, double[][] net, double[][] value) {
    int rows() {
        return times.length;
    }
}
