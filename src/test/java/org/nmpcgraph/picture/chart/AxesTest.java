package org.nmpcgraph.picture.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nmpcgraph.series.TimeAxis;

class AxesTest {
    @Test
    void wholeTimesGetNoTicksBetweenThem() {
        assertThat(stepWithRoomForATenth(1908, 1909, 1910)).isEqualTo(1);
        assertThat(stepWithRoomForATenth(1908, 1908.5, 1909)).isEqualTo(0.1);
    }

    private static double stepWithRoomForATenth(double... times) {
        return Axes.of(TimeAxis.ofNumbers("year", times))
                .getStandardTickUnits()
                .getCeilingTickUnit(0.1)
                .getSize();
    }
}
