package org.nmpcgraph.picture.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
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
    void whatActsInPercentIsShownInPercentAndWhatReadsItInItsOwnUnit() {
        Graph graph = new Sketch()
                .driver("Price")
                .driver("Adverts")
                .follows("deter", "Price")
                .follows("lure", "Adverts")
                .summator("sum", "-deter", "lure")
                .add(Parameter.of("Sales", "Sales")
                        .withInput("sum")
                        .withUnit("kg")
                        .withPatterns(PatternChoices.NONE.withPercent(PatternChoices.Choice.ON)))
                .follows("waste", "Sales")
                .add(Parameter.of("Waste", "Waste").withInput("waste").withPatterns(PatternChoices.NONE))
                .graph();
        Random random = new Random(3);
        double[] price = random.doubles(ROWS, 4, 6).toArray();
        double[] adverts = random.doubles(ROWS).toArray();
        IntToDoubleFunction sales = row -> 500 * Math.exp(0.3 * adverts[row] - 0.4 * (price[row] - 5));
        Table table = new Table(
                Cistern.days(ROWS),
                List.of(
                        new Column("Price", "", price),
                        new Column("Adverts", "", adverts),
                        Cistern.column("Sales", ROWS, row -> sales.applyAsDouble(row) + random.nextGaussian()),
                        Cistern.column(
                                "Waste", ROWS, row -> sales.applyAsDouble(row) / 10 + 0.1 * random.nextGaussian())));
        Model model = Cistern.calibrate(graph, table).model();

        LearnedShape deter = LearnedShape.of(model, "deter");
        LearnedShape waste = LearnedShape.of(model, "waste");

        assertThat(deter.verticalTitle()).isEqualTo("Change in Sales (%)");
        assertThat((100 + deter.valueAt(5.5, 0)) / (100 + deter.valueAt(4.5, 0)))
                .isCloseTo(Math.exp(-0.4), within(0.01));
        assertThat(waste.horizontalTitle()).isEqualTo("Sales (kg)");
        assertThat(waste.inputAt(0, 0.5)).isBetween(500.0, 800.0);
        assertThat(waste.valueAt(700, 0) - waste.valueAt(500, 0)).isCloseTo(20, within(1.0));
    }

    @Test
    void aNegligibleTermIsCalledFlat() {
        assertThat(LearnedShape.of(MODEL, "blow").remark()).isEqualTo("Practically flat.");
    }
}
