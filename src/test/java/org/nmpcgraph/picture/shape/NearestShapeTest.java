package org.nmpcgraph.picture.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

class NearestShapeTest {
    private static Optional<NearestShape> nearestTo(DoubleUnaryOperator truth) {
        SplittableRandom random = new SplittableRandom(1);
        double[] cause = random.doubles(150, 0, 10).toArray();
        Table table = new Table(
                TimeAxis.ofNumbers(
                        "time", IntStream.range(0, 150).asDoubleStream().toArray()),
                List.of(
                        new Column("A", "", cause),
                        new Column(
                                "B",
                                "",
                                Arrays.stream(cause)
                                        .map(value -> truth.applyAsDouble(value) + 2 * random.nextGaussian())
                                        .toArray())));
        Graph graph = new Sketch()
                .driver("A")
                .follows("link", "A")
                .measured("B", "link")
                .graph();
        return NearestShape.of(
                GraphEvaluation.run(graph, table, CalibrationOptions.defaults(), progress -> {}), "link");
    }

    @Test
    void aCurveThatLevelsOffIsOfferedItsFormula() {
        assertThat(nearestTo(value -> 210 * value / (2 + value)).orElseThrow().offer())
                .matches("This is close to 2[01]\\d·x / \\([12][.\\d]* \\+ x\\). Use it\\?");
    }

    @Test
    void theSimplestFormulaComesFirst() {
        assertThat(nearestTo(value -> 7 * value).orElseThrow().law()).isEqualTo(Law.of("k * x"));
    }

    @Test
    void aStaircaseIsOfferedNone() {
        assertThat(nearestTo(value -> 50 * (Math.tanh(2 * (value - 2.5)) + Math.tanh(2 * (value - 7.5)))))
                .isEmpty();
    }
}
