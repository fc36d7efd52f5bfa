package org.nmpcgraph.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** A graph with functions that the test writes down itself, in units that are their own standard scores. */
public final class Equations {
    private static final int INTERVALS = 40;
    private static final double REACH = 10;

    private final Network network;
    private final Map<String, DoubleBinaryOperator> functions = new HashMap<>();
    private final Map<String, Double> initialState = new HashMap<>();
    private final Map<String, DoubleUnaryOperator> drivers = new HashMap<>();

    public Equations(Graph graph) {
        WellFormedness.require(graph);
        network = compile(graph);
    }

    public static Network compile(Graph graph) {
        Structure structure = new Structure(graph);
        return Network.compile(
                structure,
                new Scaling(
                        1, structure.variables().stream().collect(Collectors.toMap(id -> id, id -> Scale.IDENTITY))));
    }

    public static double[] times(int rows, double step) {
        return IntStream.range(0, rows).mapToDouble(row -> row * step).toArray();
    }

    /** A link that is given no function passes its input on. */
    public Equations curve(String id, DoubleUnaryOperator function) {
        functions.put(id, (input, unused) -> function.applyAsDouble(input));
        return this;
    }

    public Equations surface(String id, DoubleBinaryOperator function) {
        functions.put(id, function);
        return this;
    }

    public Equations startingAt(String id, double value) {
        initialState.put(id, value);
        return this;
    }

    public Equations driver(String id, DoubleUnaryOperator ofTime) {
        drivers.put(id, ofTime);
        return this;
    }

    /** The problem of fitting a network whose units are their own standard scores to a table. */
    public static FitProblem problemOf(Network network, Table table) {
        Graph graph = network.structure().graph();
        BoundData data = BoundData.of(graph, table);
        return new FitProblem(
                network,
                Timeline.of(network, data.time().on(Clock.NUMBER), data::values),
                graph.outputs(),
                graph.outputs().stream().map(output -> data.values(output.id())).toArray(double[][]::new),
                List.of());
    }

    public Network network() {
        return network;
    }

    public Constants constants() {
        List<MonotoneFunction> splines = network.structure().links().stream()
                .map(link -> MonotoneFunction.following(
                        link.directions().stream()
                                .map(direction -> new Axis(Knots.even(-REACH, REACH, INTERVALS), direction))
                                .toList(),
                        functions.getOrDefault(link.id(), (input, unused) -> input)))
                .toList();
        return new Constants(
                splines,
                network.stateIds().stream()
                        .mapToDouble(id -> initialState.getOrDefault(id, 0.0))
                        .toArray());
    }

    public Timeline timeline(double[] times) {
        return Timeline.of(
                network, times, id -> Arrays.stream(times).map(drivers.get(id)).toArray());
    }

    public double[] run(String id, double[] times, int substeps) {
        return Trajectory.of(new Simulator(network, timeline(times), substeps), constants())
                .of(network.nodeOf(id));
    }

    /** The drivers and the outputs of a fine run, these with white noise of a share of their spread. */
    public Table history(double[] times, double noise, long seed) {
        Random random = new Random(seed);
        List<Column> columns = new ArrayList<>();
        for (Parameter parameter : network.structure().graph().parameters()) {
            if (parameter.isDriver()) {
                columns.add(new Column(
                        parameter.name(),
                        "",
                        Arrays.stream(times).map(drivers.get(parameter.id())).toArray()));
            } else if (parameter.measured()) {
                double[] values = run(parameter.id(), times, 8);
                double deviation = noise * Scale.of(values).spread();
                columns.add(new Column(
                        parameter.name(),
                        "",
                        Arrays.stream(values)
                                .map(value -> value + deviation * random.nextGaussian())
                                .toArray()));
            }
        }
        return new Table(TimeAxis.ofNumbers("time", times), columns);
    }

    /** A model of one member that trusts its measurements, as if it had been learned over the given times. */
    public Model model(double[] times) {

        Structure structure = network.structure();
        Map<Noise.Source, Double> sizes = new HashMap<>();
        structure.graph().outputs().forEach(output -> sizes.put(Noise.MEASUREMENT.at(output.id()), 0.01));
        network.stateIds().forEach(id -> sizes.put(Noise.PROCESS.at(id), 0.01));
        NoiseModel noise = new NoiseModel(sizes, 0);
        Member member = Member.of(
                true,
                network,
                constants(),
                Trajectory.of(new Simulator(network, timeline(times), 4), constants()),
                1,
                noise,
                Map.of());
        Map<String, Uncertainty> uncertainty = new LinkedHashMap<>();
        structure
                .graph()
                .outputs()
                .forEach(output -> uncertainty.put(
                        output.id(),
                        new Uncertainty(
                                BoxCox.PLAIN, new double[] {1, 8}, new double[] {0.1, 0.4}, 0, new double[] {0.5})));
        Map<String, List<double[]>> coverage = new LinkedHashMap<>();
        structure
                .links()
                .forEach(link -> coverage.put(
                        link.id(), Collections.nCopies(link.inputs().size(), new double[] {-REACH, REACH})));
        return new Model(
                structure,
                Clock.NUMBER,
                times[0],
                network.scaling(),
                4,
                List.of(member),
                1,
                List.of(),
                uncertainty,
                Set.of(),
                coverage,
                0);
    }
}
