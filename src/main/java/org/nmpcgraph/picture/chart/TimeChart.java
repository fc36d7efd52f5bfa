package org.nmpcgraph.picture.chart;

import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** A chart that can be zoomed along its horizontal axis and asked for its values. */
public interface TimeChart {
    /** What to tell a user who points near a position, and the exact position that it is about. */
    record Readout(double position, String text) {}

    JFreeChart chart();

    /** The stretch of the horizontal axis that holds everything. */
    Range extent();

    /** The stretch to look at first. */
    default Range opening() {
        return extent();
    }

    /** Shows as much of the stretch as lies in the extent, and fits the vertical axis to it. */
    void show(Range stretch);

    Optional<Readout> readAt(double position);
}
