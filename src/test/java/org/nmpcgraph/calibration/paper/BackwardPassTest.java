package org.nmpcgraph.calibration.paper;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nmpcgraph.calibration.paper.Example.column;
import static org.nmpcgraph.calibration.paper.Example.table;

import java.util.List;
import java.util.SplittableRandom;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.simulation.Operation;

/** Equations (30) and (33) to (36), and step 5. */
class BackwardPassTest {
    private static final Offset<Double> EXACT = within(1e-5);

    @Test
    void aSynchronousCouplingIsInvertedAndBlanksStayBlank() {
        Graph graph =
                new Sketch().driver("A").follows("f", "A").measured("B", "f").graph();
        Example example = new Example(graph, table(column("A", 1, 1, 1), column("B", 0, 0, 1)), (a, unused) -> a * a);

        double[] inputs = example.backward(example.node("f"), 0, 9, NaN, 16);

        assertThat(inputs[0]).isCloseTo(3, EXACT);
        assertThat(inputs[1]).isNaN();
        assertThat(inputs[2]).isCloseTo(4, EXACT);
    }

    @Test
    void aModulatorTakesThePointNearestToEachRowsMemorisedInputs() {
        Graph graph = new Sketch()
                .driver("A")
                .driver("B")
                .modulator("m", "A", "-B")
                .measured("C", "m")
                .graph();
        Example example = new Example(
                graph, table(column("A", 2, 6), column("B", 3, 2), column("C", 0, 1)), (a, b) -> 3 * a - 4 * b);

        // The level -1 is 5 above the first row and 11 below the second: 5 / 25 and -11 / 25 of the gradient (3, -4).
        assertThat(example.backward(example.node("m"), 0, -1, -1)).containsExactly(new double[] {2.6, 4.68}, EXACT);
        assertThat(example.backward(example.node("m"), 1, -1, -1)).containsExactly(new double[] {2.2, 3.76}, EXACT);
    }

    @Test
    void aSummatorSharesTheDeviationEquallyAndBySign() {
        Graph graph = new Sketch()
                .driver("A")
                .driver("B")
                .driver("C")
                .summator("s", "A", "-B", "C")
                .measured("D", "s")
                .graph();
        Example example =
                new Example(graph, table(column("A", 5, 1), column("B", 2, 1), column("C", 1, 1), column("D", 0, 1)));
        int sum = example.node("s");

        // The sums are 4 and 1, so the deviations (35) are 6 and -3, and the shares (36) 2 and -1.
        assertThat(example.backward(sum, 0, 10, -2)).containsExactly(7, 0);
        assertThat(example.backward(sum, 1, 10, -2)).containsExactly(0, 2);
        assertThat(example.backward(sum, 2, 10, -2)).containsExactly(3, 0);
    }

    @Test
    void sharesAreEqualInTheUsersUnitWhateverTheScores() {
        double[][] scores = {{1}, {1}, {-2}};
        Element sum = Example.element(Operation.SUM, 2, new int[] {0, 1}, 2, -4);
        Memory memory = new Memory(new double[1], scores, scores);

        // Each input makes up 4 of a deviation of 8.
        assertThat(sum.backward(0, new double[] {6}, memory, List.of())).containsExactly(3);
        assertThat(sum.backward(1, new double[] {6}, memory, List.of())).containsExactly(0);
    }

    @Test
    void anIntegrationIsDifferentiatedAcrossBlanksAndUnevenRows() {
        double[][] values = {{1, 1, 1, 1}, {0, 1, 3, 4}};
        Memory memory = new Memory(new double[] {0, 1, 3, 4}, values, values);
        Element stock = Example.element(Operation.INTEGRAL, 1, new int[] {0}, 1);

        assertThat(stock.backward(0, new double[] {2, NaN, 8, 14}, memory, List.of()))
                .containsExactly(new double[] {2, 2, 3, 6}, EXACT);
    }

    @Test
    void aSumOfIntegralsSharesTheRateBySign() {
        Graph graph = new Sketch()
                .driver("In")
                .driver("Out")
                .buildsUp("filling", "In")
                .buildsUp("draining", "Out")
                .summator("store", "filling", "-draining")
                .measured("Store", "store")
                .graph();
        Example example = new Example(
                graph,
                table(column("In", 3, 3, 3), column("Out", 2, 2, 2), column("Store", 0, 5, 10)),
                (in, unused) -> in,
                (out, unused) -> out);

        // The store grows by 5 a row, 4 more than 3 - 2.
        assertThat(example.backward(example.node("store"), 0, 0, 5, 10)).containsExactly(new double[] {5, 5, 5}, EXACT);
        assertThat(example.backward(example.node("store"), 1, 0, 5, 10)).containsExactly(new double[] {0, 0, 0}, EXACT);
    }

    @Test
    void aDifferentiationIsIntegratedAroundTheMemorisedLevel() {
        Graph graph =
                new Sketch().driver("A").reacts("d", "A").measured("B", "d").graph();
        Example example = new Example(graph, table(column("A", 4, 5, 6), column("B", 0, 0, 1)), (rate, unused) -> rate);

        assertThat(example.backward(example.problem.network().inputOfLink(0, 0), 0, 3, 3, 3))
                .containsExactly(new double[] {2, 5, 8}, EXACT);
    }

    @Test
    void oneCycleRegressesEachFunctionBetweenItsForwardAndBackwardValues() {
        Graph graph = new Sketch()
                .driver("A")
                .driver("B")
                .follows("f", "A")
                .follows("g", "B")
                .summator("s", "f", "-g")
                .measured("C", "s")
                .graph();
        Example example = new Example(
                graph,
                table(column("A", 0, 0, 2, 2), column("B", 0, 2, 0, 2), column("C", 0, -4, 10, 6)),
                (a, unused) -> a,
                (b, unused) -> b);

        List<MonotoneFunction> functions = new BackwardPass(
                        example.problem, new OutputPaths(example.elements, example.problem.outputNodes()), () -> {})
                .regress(example.constants, example.forward(), new SplittableRandom(1))
                .functions();

        // The deviations are 0, -2, 8, 6. So f should be 0, -1, 6, 5 and g should be 0, 3, -4, -1.
        assertThat(functions.get(0).value(0, 0)).isCloseTo(-0.5, EXACT);
        assertThat(functions.get(0).value(2, 0)).isCloseTo(5.5, EXACT);
        assertThat(functions.get(1).value(0, 0)).isCloseTo(-2, EXACT);
        assertThat(functions.get(1).value(2, 0)).isCloseTo(1, EXACT);
    }
}
