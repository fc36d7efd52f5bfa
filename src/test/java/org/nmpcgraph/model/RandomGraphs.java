package org.nmpcgraph.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** Seeded well-formed graphs with every kind of component and loop, and data and functions to go with them. */
public final class RandomGraphs {
    private RandomGraphs() {}

    public static Graph wellFormed(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int functions = random.nextInt(2, 8);
        return Stream.generate(() -> any(functions, random))
                .filter(graph -> WellFormedness.check(graph).stream().noneMatch(Problem::isError))
                .findFirst()
                .orElseThrow();
    }

    private static Graph any(int functions, SplittableRandom random) {
        List<Component> components = new ArrayList<>();
        List<String> ids = new ArrayList<>(List.of("driver0", "driver1"));
        ids.forEach(id -> components.add(Parameter.of(id, id).withBetween(Between.values()[random.nextInt(3)])));
        IntStream.range(0, functions).forEach(index -> ids.add("function" + index));
        Supplier<String> source = () -> ids.get(random.nextInt(ids.size()));
        Supplier<Operator.Input> input = () -> new Operator.Input(source.get(), Sign.values()[random.nextInt(2)]);
        for (String id : ids.subList(2, ids.size())) {
            int kind = random.nextInt(6);
            components.add(
                    kind < 4
                            ? Coupling.of(
                                    id,
                                    Coupling.Kind.values()[kind % 3],
                                    Variant.values()[random.nextInt(3)],
                                    source.get())
                            : Operator.of(id, Operator.Kind.values()[kind - 4], input.get(), input.get()));
        }
        Graph unnamed = new Graph("Random", components);
        for (String id : ids.subList(2, ids.size())) {
            boolean last = unnamed.consumersOf(id).isEmpty();
            if (last || random.nextInt(5) < 2) {
                Range range = random.nextInt(3) == 0 ? new Range(-0.5, 1.5) : Range.UNBOUNDED;
                components.add(Parameter.of("name of " + id, "name of " + id)
                        .withInput(id)
                        .withMeasured(last || random.nextInt(4) > 0)
                        .withRange(range));
            }
        }
        return new Graph("Random", components);
    }

    /** Gentle, bent functions. */
    public static Constants constants(Network network, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<MonotoneFunction> functions = new ArrayList<>();
        for (LearnedLink link : network.structure().links()) {
            List<Axis> axes = link.directions().stream()
                    .map(direction -> new Axis(new Knots(-1, random.nextDouble(-0.5, 0), 0.3, 1.2), direction))
                    .toList();
            double gain = random.nextDouble(0.1, 0.4);
            int firstSign = link.directions().get(0).factor();
            int secondSign = link.directions().get(axes.size() - 1).factor();
            functions.add(MonotoneFunction.following(
                    axes, (first, second) -> gain * (Math.exp(0.4 * (firstSign * first + secondSign * second)) - 0.9)));
        }
        return new Constants(
                functions, random.doubles(network.stateCount(), -0.3, 0.3).toArray());
    }

    /** Irregular rows with blanks in the outputs. The columns have nothing to do with the graph. */
    public static Table table(Graph graph, int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] times = IntStream.range(0, rows)
                .mapToDouble(row -> row + 0.25 * random.nextInt(3))
                .toArray();
        List<Column> columns = new ArrayList<>();
        for (Parameter parameter : graph.parameters()) {
            DoubleUnaryOperator signal = Systems.wander(random.nextDouble(6));
            double[] values = Arrays.stream(times)
                    .map(time -> !parameter.isDriver() && random.nextInt(8) == 0
                            ? Double.NaN
                            : 0.5 + 0.4 * signal.applyAsDouble(time))
                    .toArray();
            columns.add(new Column(parameter.name(), "", values));
        }
        return new Table(TimeAxis.ofNumbers("time", times), columns);
    }
}
