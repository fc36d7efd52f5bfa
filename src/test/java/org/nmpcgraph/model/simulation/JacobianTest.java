package org.nmpcgraph.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.RandomGraphs;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;

class JacobianTest {
    private static final int ROWS = 8;
    private static final double NUDGE = 1e-5;
    private static final double TOLERANCE = 1e-10;

    @Property(seed = "3", tries = 150, shrinking = ShrinkingMode.OFF)
    void matchFiniteDifferencesOnRandomGraphs(@ForAll long seed) {
        Graph graph = RandomGraphs.wellFormed(seed);
        Network network = Equations.compile(graph);
        BoundData data = BoundData.of(graph, RandomGraphs.table(graph, ROWS, seed));
        Simulator simulator =
                new Simulator(network, Timeline.of(network, data.time().on(Clock.NUMBER), data::values), 2, TOLERANCE);
        Constants constants = RandomGraphs.constants(network, seed);
        int node = network.nodeOf(graph.outputs().get(0).id());
        Jacobian sensitivities = Jacobian.toCoefficientsAndState(network, constants.offsets(), 0, false);
        simulator.carry(sensitivities);
        double value = lastValue(simulator, constants, node);
        Assume.that(Math.abs(value) < 100);
        double[] exact = new double[constants.toVector().length];
        sensitivities.ofNode(simulator, node, exact);

        simulator.carry(null);
        for (int index = 0; index < exact.length; index++) {
            double difference = lastValue(simulator, nudged(constants, index, NUDGE), node)
                    - lastValue(simulator, nudged(constants, index, -NUDGE), node);
            assertThat(exact[index])
                    .as("constant %d of %s", index, graph)
                    .isCloseTo(difference / (2 * NUDGE), within(1e-3 * (1 + Math.abs(exact[index]))));
        }
    }

    private static Constants nudged(Constants constants, int index, double by) {
        double[] vector = constants.toVector();
        vector[index] += by;
        return constants.withVector(vector);
    }

    /** NaN unless every step was solved. */
    private static double lastValue(Simulator simulator, Constants constants, int node) {
        Simulator.Outcome outcome = simulator.start(constants.functions(), 0, constants.initialState());
        while (outcome == Simulator.Outcome.SOLVED && simulator.row() < ROWS - 1) {
            outcome = simulator.advance();
        }
        return outcome == Simulator.Outcome.SOLVED ? simulator.value(node) : Double.NaN;
    }
}
