package org.nmpcgraph.calibration.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Node;
import org.nmpcgraph.model.simulation.NodeRole;
import org.nmpcgraph.model.simulation.Operation;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** A graph with a few rows and given functions, unscaled, so that every number can be worked out on paper. */
final class Example {
    final FitProblem problem;
    final Constants constants;
    final List<Element> elements;

    /** The shapes come in the order of the graph's couplings and modulators. Every stock starts at 0. */
    Example(Graph graph, Table table, DoubleBinaryOperator... shapes) {
        Structure structure = new Structure(graph);
        Map<String, Scale> scales = structure.variables().stream()
                .collect(Collectors.toMap(Function.identity(), variable -> Scale.IDENTITY));
        Network network = Network.compile(structure, new Scaling(1, scales));
        problem = Equations.problemOf(network, table);
        List<MonotoneFunction> functions = new ArrayList<>();
        for (LearnedLink link : structure.links()) {
            List<Axis> axes = link.directions().stream()
                    .map(direction -> new Axis(Knots.even(0, 10, 2), direction))
                    .toList();
            functions.add(MonotoneFunction.following(axes, shapes[functions.size()]));
        }
        constants = new Constants(functions, new double[network.stateCount()]);
        elements = Element.allOf(network);
    }

    static Element element(Operation operation, int output, int[] inputs, double... weights) {
        return new Element(
                output, new Node("", NodeRole.VALUE, operation, 0, inputs, weights, 0, Range.UNBOUNDED, false));
    }

    static Column column(String name, double... values) {
        return new Column(name, "", values);
    }

    /** At the times 0, 1, 2 and so on. */
    static Table table(Column... columns) {
        double[] times =
                IntStream.range(0, columns[0].values().length).asDoubleStream().toArray();
        return new Table(TimeAxis.ofNumbers("t", times), List.of(columns));
    }

    int node(String id) {
        return problem.network().nodeOf(id);
    }

    Memory forward() {
        return new ForwardPass(problem, elements, 1).run(constants).orElseThrow();
    }

    /** What one input should be for a node to be as wanted. */
    double[] backward(int node, int input, double... wanted) {
        return elements.stream()
                .filter(element -> element.output() == node)
                .findFirst()
                .orElseThrow()
                .backward(input, wanted, forward(), constants.functions());
    }
}
