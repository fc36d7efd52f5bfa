package org.nmpcgraph.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.Systems;

/** Runs against solutions that are known in closed form. */
class SimulatorTest {
    private static final double[] TIMES = Equations.times(21, 1);

    private static double worstError(double[] values, double[] times, DoubleUnaryOperator solution) {
        return IntStream.range(0, times.length)
                .mapToDouble(row -> Math.abs(values[row] - solution.applyAsDouble(times[row])))
                .max()
                .orElseThrow();
    }

    private static Equations decay(double rate) {
        return new Equations(Systems.storeGraph())
                .driver("Inflow", time -> 0)
                .curve("out", level -> rate * level)
                .startingAt("fill", 2);
    }

    private static Graph withRange(Graph graph, String id, double min, double max) {
        return graph.with(((Parameter) graph.get(id)).withRange(new Range(min, max)));
    }

    @Test
    void decayIsFollowedToSecondOrder() {
        DoubleUnaryOperator solution = time -> 2 * Math.exp(-0.3 * time);
        double coarse = worstError(decay(0.3).run("Level", TIMES, 1), TIMES, solution);
        double fine = worstError(decay(0.3).run("Level", TIMES, 2), TIMES, solution);

        assertThat(coarse).isLessThan(0.003);
        assertThat(coarse / fine).isCloseTo(4, within(0.2));
    }

    @Test
    void irregularRowsAreSteppedThrough() {
        double[] times = {0, 0.1, 1, 1.5, 7, 7.01, 20};

        assertThat(worstError(decay(0.3).run("Level", times, 1), times, time -> 2 * Math.exp(-0.3 * time)))
                .isLessThan(0.003);
    }

    @Test
    void anOscillatorKeepsItsPhaseAndAmplitude() {
        Equations spring = Systems.spring()
                .driver("Force", time -> 0)
                .curve("pull", position -> 0.25 * position)
                .curve("friction", speed -> 0)
                .startingAt("travel", 1);

        assertThat(worstError(spring.run("Position", TIMES, 8), TIMES, time -> Math.cos(0.5 * time)))
                .isLessThan(0.002);
    }

    @Test
    void aStateThatSettlesWithinARowFollowsItsDriver() {
        Equations stiff = new Equations(Systems.storeGraph())
                .driver("Inflow", time -> Math.sin(0.3 * time))
                .curve("fill", net -> 5000 * net);

        assertThat(worstError(stiff.run("Level", TIMES, 1), TIMES, time -> Math.sin(0.3 * time)))
                .isLessThan(0.001);
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 2", "HOLD, 1", "PRECEDING, 3"})
    void aDriverMovesBetweenRowsAsItsRuleSays(Between rule, double integral) {
        Graph graph = new Sketch()
                .add(Parameter.of("Rate", "Rate").withBetween(rule))
                .buildsUp("sum", "Rate")
                .measured("Total", "sum")
                .follows("copy", "Rate")
                .measured("Copy", "copy")
                .graph();
        Equations equations = new Equations(graph).driver("Rate", time -> time);

        assertThat(equations.run("Total", TIMES, 1)[2]).isCloseTo(integral, within(1e-9));
        assertThat(equations.run("Copy", TIMES, 1)[2]).isCloseTo(2, within(1e-9));
    }

    @Test
    void aStockLeavesItsLimitAsSoonAsItsRateTurns() {
        Graph graph = new Sketch()
                .add(Parameter.of("Rate", "Rate").withBetween(Between.HOLD))
                .buildsUp("sum", "Rate")
                .measured("Total", "sum")
                .graph();
        double[] total = new Equations(withRange(graph, "Total", 0, 3))
                .driver("Rate", time -> time < 10 ? 1 : -1)
                .run("Total", TIMES, 1);

        assertThat(Arrays.copyOfRange(total, 8, 16))
                .containsExactly(new double[] {3, 3, 3, 2, 1, 0, 0, 0}, within(1e-9));
    }

    @Test
    void aSumOfIntegralsIsOneStateThatDoesNotWindUp() {
        Graph graph = new Sketch()
                .add(Parameter.of("In", "In").withBetween(Between.HOLD))
                .driver("Out")
                .buildsUp("gain", "In")
                .buildsUp("loss", "Out")
                .summator("sum", "gain", "-loss")
                .measured("Total", "sum")
                .graph();
        Equations equations = new Equations(withRange(graph, "Total", 0, 3))
                .driver("In", time -> time < 10 ? 2 : 0)
                .driver("Out", time -> 1);

        assertThat(equations.network().stateIds()).containsExactly("sum");
        assertThat(equations.run("Total", TIMES, 1)[11]).isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.45, 2, 50})
    void aLinearLoopWithoutDelayIsSolvedWhateverItsGain(double slope) {
        double[] demand = Systems.market()
                .curve("pricing", input -> slope * input)
                .surface("buying", (income, price) -> income - 2 * price)
                .run("Demand", TIMES, 1);

        assertThat(worstError(demand, TIMES, time -> Systems.wander(3).applyAsDouble(time) / (1 + 2 * slope)))
                .isLessThan(1e-5);
    }

    private static Equations reinforcingLoop(DoubleUnaryOperator feedback) {
        Graph graph = new Sketch()
                .driver("Push")
                .summator("sum", "Push", "echo")
                .measured("Level", "sum")
                .follows("echo", "Level")
                .graph();
        return new Equations(graph).curve("echo", feedback);
    }

    @Test
    void ofSeveralSolutionsALoopKeepsTheNearest() {
        // With no push there are solutions near -3, 0 and 3; a push of 2 leaves only one.
        double[] pushes = {2, 0, 0, -2, 0};
        double[] level = reinforcingLoop(input -> 3 * Math.tanh(input))
                .driver("Push", time -> pushes[(int) time])
                .run("Level", Equations.times(5, 1), 1);

        assertThat(level).containsExactly(new double[] {5, 2.985, 2.985, -5, -2.985}, within(0.02));
    }

    @Test
    void aLoopWithNoSolutionTakesTheLeastResidual() {
        // Level = Push + echo misses by Push - 1 + |Level - 2| / 2 or so, which is least at 2.
        Equations loop = reinforcingLoop(input -> input - 1 + Math.hypot(input - 2, 1) / 2)
                .driver("Push", time -> 3);
        Simulator simulator = new Simulator(loop.network(), loop.timeline(TIMES), 1);

        assertThat(simulator.start(loop.constants().functions(), 0, new double[0]))
                .isEqualTo(Simulator.Outcome.UNSOLVED);
        assertThat(simulator.value(loop.network().nodeOf("Level"))).isCloseTo(2, within(0.01));
    }

    @Test
    void theRateOfAFunctionOfADriverIsAccurateToSecondOrder() {
        Graph graph = new Sketch()
                .driver("Input")
                .follows("square", "Input")
                .reacts("rate", "square")
                .measured("Change", "rate")
                .graph();
        Equations equations = new Equations(graph)
                .driver("Input", time -> Math.sin(0.3 * time))
                .curve("square", input -> 0.04 * input * input + input);
        DoubleUnaryOperator solution = time -> (0.08 * Math.sin(0.3 * time) + 1) * 0.3 * Math.cos(0.3 * time);
        double[] halves = Equations.times(41, 0.5);

        double coarse = worstError(equations.run("Change", TIMES, 1), TIMES, solution);
        assertThat(coarse).isLessThan(0.01);
        assertThat(coarse / worstError(equations.run("Change", halves, 1), halves, solution))
                .isCloseTo(4, within(0.3));
    }

    @Test
    void theRateOfAStockIsExactAndNilAtItsLimit() {
        Graph graph = new Sketch()
                .driver("Rate")
                .buildsUp("sum", "Rate")
                .latent("Total", "sum")
                .reacts("rate", "Total")
                .measured("Change", "rate")
                .graph();
        double[] change = new Equations(withRange(graph, "Total", -1, 5))
                .driver("Rate", time -> time)
                .run("Change", TIMES, 1);

        assertThat(Arrays.copyOf(change, 6)).containsExactly(new double[] {0, 1, 2, 3, 0, 0}, within(1e-6));
    }

    @Test
    void theRateOfALoopWithoutDelayIsThatOfItsSolution() {
        Graph graph = new Sketch()
                .driver("Push")
                .summator("sum", "Push", "-echo")
                .latent("Level", "sum")
                .follows("echo", "Level")
                .reacts("rate", "Level")
                .measured("Change", "rate")
                .graph();
        double[] change = new Equations(graph)
                .driver("Push", time -> 0.4 * time)
                .curve("echo", level -> 3 * level)
                .run("Change", TIMES, 1);

        assertThat(worstError(change, TIMES, time -> 0.1)).isLessThan(1e-5);
    }

    @Test
    void aDifferentialCouplingThatFeedsItselfDecays() {
        Graph graph = new Sketch()
                .add(Coupling.of("brake", Coupling.Kind.DIFFERENTIAL, Variant.PLUS_MINUS, "Level"))
                .measured("Level", "brake")
                .graph();
        double[] level = new Equations(graph)
                .curve("brake", change -> -4 * change)
                .startingAt("brake", 2)
                .run("Level", TIMES, 4);

        for (int row = 2; row < level.length; row++) {
            assertThat(level[row] / level[row - 1]).isCloseTo(Math.exp(-0.25), within(1e-4));
        }
    }
}
