package org.nmpcgraph.picture.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

class LearnedShapeTest {
    private static final int ROWS = 80;
    private static final Model MODEL = calibrate();

    /** Level saturates with Rain, and ignores Wind. */
    private static Model calibrate() {
        Graph graph = new Sketch()
                .add(Parameter.of("Rain", "Rain").withUnit("mm"))
                .driver("Wind")
                .follows("soak", "Rain")
                .follows("blow", "Wind")
                .summator("sum", "soak", "blow")
                .measured("Level", "sum")
                .graph();
        Random random = new Random(2);
        double[] rain = random.doubles(ROWS, 0, 10).toArray();
        rain[0] = 0;
        rain[1] = 10;
        Table table = new Table(
                TimeAxis.ofNumbers(
                        "t", IntStream.range(0, ROWS).asDoubleStream().toArray()),
                List.of(
                        new Column("Rain", "", rain),
                        new Column("Wind", "", random.doubles(ROWS).toArray()),
                        new Column(
                                "Level",
                                "",
                                Arrays.stream(rain)
                                        .map(value -> 1 - Math.exp(-value / 3))
                                        .toArray())));
        return GraphEvaluation.run(graph, table, CalibrationOptions.defaults(), CalibrationListener.SILENT)
                .model();
    }

    @Test
    void aCurveSpansItsDataInTheUsersUnit() {
        LearnedShape shape = LearnedShape.of(MODEL, "soak");
        assertThat(shape.horizontalTitle()).isEqualTo("Rain (mm)");
        assertThat(shape.verticalTitle()).isEqualTo("The effect of Rain (relative scale)");
        assertThat(shape.svg()).contains(">0</text>", ">5</text>", ">10</text>");
        assertThat(shape.remark()).isEqualTo("Levels off at high values.");
    }

    @Test
    void aNegligibleTermIsCalledFlat() {
        assertThat(LearnedShape.of(MODEL, "blow").remark()).isEqualTo("Practically flat.");
    }
}
