package org.nmpcgraph.calibration.paper;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nmpcgraph.calibration.paper.Example.column;
import static org.nmpcgraph.calibration.paper.Example.table;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;

/** Equation (29). */
class ForwardPassTest {
    private static final Offset<Double> EXACT = within(1e-6);

    @Test
    void computesThePapersExampleFromItsMeasuredParameters() {
        Example soil = new Example(
                Sketch.soil(),
                table(column("Rain", 1, 0, 3), column("Sun", 2, 4, 1), column("Moisture", 5, 3, 8)),
                (rain, unused) -> rain * rain,
                (sun, moisture) -> sun * moisture / 10,
                (balance, unused) -> balance);

        double[][] net = soil.forward().net();

        assertThat(net[soil.node("coupling-1")]).containsExactly(new double[] {1, 0, 9}, EXACT);
        assertThat(net[soil.node("Evaporation")]).containsExactly(new double[] {1, 1.2, 0.8}, EXACT);
        assertThat(net[soil.node("operator-2")]).containsExactly(new double[] {0, -1.2, 8.2}, EXACT);
    }

    @Test
    void endsAtAMeasuredParameterAndGoesOnThroughItsBlanks() {
        Graph chain = new Sketch()
                .driver("A")
                .follows("double", "A")
                .measured("B", "double")
                .follows("triple", "B")
                .measured("C", "triple")
                .graph();
        Example example = new Example(
                chain,
                table(column("A", 1, 2, 3), column("B", 7, NaN, 5), column("C", 0, 0, 1)),
                (a, unused) -> 2 * a,
                (b, unused) -> 3 * b);

        double[][] net = example.forward().net();

        assertThat(net[example.node("B")]).containsExactly(new double[] {2, 4, 6}, EXACT);
        assertThat(net[example.node("C")]).containsExactly(new double[] {21, 12, 15}, EXACT);
    }

    @Test
    void integratesALatentStockFromTheMeasuredOneAndDifferentiatesADriver() {
        Graph graph = new Sketch()
                .driver("Push")
                .buildsUp("speed", "Push")
                .measured("Speed", "speed")
                .buildsUp("way", "Speed")
                .reacts("jolt", "Push")
                .summator("sum", "way", "jolt")
                .measured("Sum", "sum")
                .graph();
        Example example = new Example(
                graph,
                table(column("Push", 0, 2, 4), column("Speed", 10, 20, 30), column("Sum", 0, 0, 1)),
                (push, unused) -> 1 + 0 * push,
                (speed, unused) -> speed,
                (rate, unused) -> 5 * rate);

        double[][] net = example.forward().net();

        // The speed grows by 1 a row from each measurement: 10 to 11, then 20 to 21.
        assertThat(net[example.node("speed")]).containsExactly(new double[] {0, 1, 2}, EXACT);
        assertThat(net[example.node("way")]).containsExactly(new double[] {0, 10.5, 31}, EXACT);
        assertThat(net[example.node("jolt")]).containsExactly(new double[] {10, 10, 10}, EXACT);
    }
}
