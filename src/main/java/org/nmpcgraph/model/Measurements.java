package org.nmpcgraph.model;

import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.BoundData;

/** Where the history ends and the future begins. */
public final class Measurements {
    private Measurements() {}

    /** The last row that holds a value of any measured parameter with an input, or -1. */
    public static int lastRow(Graph graph, BoundData data) {
        int last = -1;
        for (Parameter output : graph.outputs()) {
            double[] values = data.values(output.id());
            for (int row = values.length - 1; row > last; row--) {
                last = Double.isNaN(values[row]) ? last : row;
            }
        }
        return last;
    }
}
