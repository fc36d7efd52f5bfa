package org.nmpcgraph.forecast.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.BoxCox;

class PathsTest {
    private static final int COUNT = 1000;

    /** The 95% point of the errors, in their own size. */
    private static final double EDGE = 1.86;

    @Test
    void aTwentiethLiesBeyondEachEdgeAtEveryRow() {
        List<Long> beyond = new ArrayList<>();

        pathsOf(0, BoxCox.PLAIN, 0.5, Range.UNBOUNDED)
                .forEachRow((row, values) -> beyond.add(
                        Arrays.stream(values).filter(value -> value > EDGE).count()));

        assertThat(beyond).hasSize(20).containsOnly(COUNT / 20L);
    }

    @Test
    void freshErrorsCancelInATotalAndLastingOnesAddUp() {
        double fresh =
                Errors.percentile(pathsOf(0, BoxCox.PLAIN, 0, Range.UNBOUNDED).totals(), 0.95);
        double lasting =
                Errors.percentile(pathsOf(0, BoxCox.PLAIN, 1, Range.UNBOUNDED).totals(), 0.95);

        assertThat(fresh).isCloseTo(EDGE * Math.sqrt(20), withinPercentage(10));
        assertThat(lasting).isCloseTo(EDGE * 20, withinPercentage(2));
    }

    @Test
    void errorsInPercentAreSkewed() {
        pathsOf(100, new BoxCox(0, 0), 0.5, Range.UNBOUNDED).forEachRow((row, values) -> {
            assertThat(Errors.percentile(values, 0.95)).isCloseTo(100 * Math.exp(EDGE), withinPercentage(1));
            assertThat(Errors.percentile(values, 0.05)).isCloseTo(100 * Math.exp(-EDGE), withinPercentage(1));
        });
    }

    @Test
    void nothingLiesBeyondTheRange() {
        assertThat(Arrays.stream(pathsOf(0, BoxCox.PLAIN, 1, new Range(0, 1)).totals())
                        .summaryStatistics())
                .extracting(DoubleSummaryStatistics::getMin, DoubleSummaryStatistics::getMax)
                .containsExactly(0.0, 20.0);
    }

    /** Twenty rows around one value, with errors of size 1. */
    private static Paths pathsOf(double value, BoxCox scale, double correlation, Range range) {
        double[][] runs = new double[COUNT][];
        Arrays.fill(runs, DoubleStream.generate(() -> value).limit(20).toArray());
        Uncertainty uncertainty =
                new Uncertainty(scale, new double[] {1}, new double[] {1}, 0, new double[] {correlation});
        return new Paths(runs, DoubleStream.generate(() -> 1).limit(20).toArray(), uncertainty, range);
    }
}
