package org.nmpcgraph.calibration.paper;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Stock;
import org.nmpcgraph.model.structure.Structure;

/** Reads a network as the elements that the two passes go through. */
final class Elements {
    private Elements() {}

    /** In the network's order of computation. */
    static List<Element> of(Network network) {
        Structure structure = network.structure();
        Map<Integer, Element> byOutput = new TreeMap<>();
        for (int index = 0; index < structure.links().size(); index++) {
            LearnedLink link = structure.links().get(index);
            Learned learned = learned(network, index, link);
            byOutput.put(learned.output(), learned);
            if (link.type() == ComponentType.DIFFERENTIAL) {
                int rate = learned.inputs()[0];
                byOutput.put(
                        rate, new Differentiation(network.nodeOf(link.inputs().get(0)), rate));
            }
        }
        for (String variable : structure.variables()) {
            Stock stock = structure.stock(variable).orElse(null);
            if (stock != null) {
                byOutput.put(network.nodeOf(variable), integration(network, stock));
            } else if (structure.graph().get(variable) instanceof Operator sum
                    && sum.kind() == Operator.Kind.SUMMATOR) {
                byOutput.put(network.nodeOf(variable), summation(network, sum));
            }
        }
        return List.copyOf(byOutput.values());
    }

    private static Learned learned(Network network, int index, LearnedLink link) {
        int[] inputs = IntStream.range(0, link.inputs().size())
                .map(axis -> network.inputOfLink(index, axis))
                .toArray();
        return new Learned(index, inputs, network.outputOfLink(index));
    }

    private static Integration integration(Network network, Stock stock) {
        List<String> linkIds =
                network.structure().links().stream().map(LearnedLink::id).toList();
        return new Integration(
                stock.flows().stream()
                        .mapToInt(flow -> network.outputOfLink(linkIds.indexOf(flow.from())))
                        .toArray(),
                stock.flows().stream().mapToDouble(flow -> flow.sign().factor()).toArray(),
                network.nodeOf(stock.id()));
    }

    private static Summation summation(Network network, Operator sum) {
        int[] inputs = sum.sources().stream().mapToInt(network::nodeOf).toArray();
        int node = network.nodeOf(sum.id());
        return new Summation(inputs, network.weightsOf(node), network.constantOf(node), node);
    }
}
