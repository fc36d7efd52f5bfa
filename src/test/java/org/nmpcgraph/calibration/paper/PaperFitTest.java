package org.nmpcgraph.calibration.paper;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nmpcgraph.calibration.paper.Example.column;
import static org.nmpcgraph.calibration.paper.Example.table;

import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;

/** Steps 7 and 8. */
class PaperFitTest {
    @Test
    void isTheGreatestDeviationOfAnyParameterOverItsRange() {
        // B is off by at most 2 and its measurements span 8. C is off by at most 5.
        assertThat(twoOutputs(new Range(0, 100)).totalError()).isCloseTo(2.0 / 8, within(1e-9));
        assertThat(twoOutputs(new Range(0, 16)).totalError()).isCloseTo(5.0 / 16, within(1e-9));
        assertThat(twoOutputs(Range.UNBOUNDED).totalError()).isCloseTo(5.0 / 11, within(1e-9));
    }

    @Test
    void theMeanErrorLeavesBlanksOut() {
        double ofB = Math.sqrt((4 + 0 + 4) / 3.0);
        double ofC = Math.sqrt((0 + 25) / 2.0);

        assertThat(twoOutputs(Range.UNBOUNDED).meanError()).isCloseTo((ofB + ofC) / 2, within(1e-9));
    }

    @Test
    void isInfiniteIfTheStateEquationRunsAway() {
        Graph growth = new Sketch().buildsUp("i", "A").measured("A", "i").graph();
        double[] values = new double[100];
        values[99] = 1;
        Example example = new Example(growth, table(column("A", values)), (a, unused) -> 1 + a);

        assertThat(rate(example).diverges()).isTrue();
    }

    private static PaperFit twoOutputs(Range ofC) {
        Graph graph = new Sketch()
                .driver("A")
                .follows("f", "A")
                .measured("B", "f")
                .follows("g", "A")
                .add(Parameter.of("C", "C").withInput("g").withRange(ofC))
                .graph();
        return rate(new Example(
                graph,
                table(column("A", 1, 2, 3), column("B", 0, 4, 8), column("C", 3, NaN, 14)),
                (a, unused) -> 2 * a,
                (a, unused) -> 3 * a));
    }

    private static PaperFit rate(Example example) {
        return PaperFit.of(example.problem, example.constants, 1);
    }
}
