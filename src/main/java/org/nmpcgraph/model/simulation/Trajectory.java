package org.nmpcgraph.model.simulation;

import java.util.Arrays;

/** Every node's value at every row of one run. Rows that the run did not reach hold NaN. */
public final class Trajectory {

    private final double[][] values;
    private final int rows;
    private int rowsRecorded;

    public Trajectory(int nodes, int rows) {
        this.rows = rows;
        values = new double[nodes][rows];
        Arrays.stream(values).forEach(series -> Arrays.fill(series, Double.NaN));
    }

    /** Runs freely from the first row to the last, or until it diverges. */
    public static Trajectory of(Simulator simulator, Constants constants) {
        Trajectory run = new Trajectory(
                simulator.network().nodeCount(), simulator.timeline().rows());
        Simulator.Outcome outcome = simulator.start(constants.functions(), 0, constants.initialState());
        for (; outcome != Simulator.Outcome.DIVERGED; outcome = simulator.advance()) {
            run.record(simulator);
            if (run.isComplete()) {
                break;
            }
        }
        return run;
    }

    /** Notes the values at the simulator's row. */
    public void record(Simulator simulator) {
        for (int node = 0; node < values.length; node++) {
            values[node][simulator.row()] = simulator.value(node);
        }
        rowsRecorded = simulator.row() + 1;
    }

    public int rows() {
        return rows;
    }

    public int rowsReached() {
        return rowsRecorded;
    }

    public boolean isComplete() {
        return rowsRecorded == rows;
    }

    /** One value a row, which is 0 for the node -1. The array is shared: do not write to it. */
    public double[] of(int node) {
        return node < 0 ? new double[rows] : values[node];
    }

    /** The node's values at the rows that the run reached. */
    public double[] visited(int node) {
        return Arrays.copyOf(values[node], rowsRecorded);
    }
}
