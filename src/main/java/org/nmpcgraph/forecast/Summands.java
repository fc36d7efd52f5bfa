package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.structure.Stock;
import org.nmpcgraph.model.structure.Structure;

/**
 * The influences that add up to a parameter.
 *
 * @param terms with the sign that each has in the sum; unnamed inner sums are taken apart
 * @param integrals whether the terms are the integrative couplings of one stock, which count by their rates
 * @param coupling the one between the sum and the parameter, if any
 */
record Summands(String summator, List<Operator.Input> terms, boolean integrals, Optional<Coupling> coupling) {

    static Optional<Summands> behind(Structure structure, Parameter parameter) {
        Graph graph = structure.graph();
        Component feeder = graph.get(structure.originOf(parameter.id()));
        Optional<Coupling> coupling = Optional.empty();
        if (feeder instanceof Coupling between && between.kind() != Coupling.Kind.DIFFERENTIAL) {
            coupling = Optional.of(between);
            feeder = graph.get(structure.originOf(between.sources().get(0)));
        }
        if (!ComponentType.SUMMATOR.matches(feeder) || structure.isDefined(parameter.id())) {
            return Optional.empty();
        }
        Optional<Stock> stock = structure.stock(feeder.id());
        if (stock.isPresent()) {
            // Behind a coupling, a sum of integrals acts by its level, which is not kept part by part.
            return coupling.isPresent()
                    ? Optional.empty()
                    : Optional.of(new Summands(feeder.id(), stock.get().flows(), true, coupling));
        }
        List<Operator.Input> terms = new ArrayList<>();
        collect(structure, (Operator) feeder, Sign.PLUS, terms);
        return Optional.of(new Summands(feeder.id(), terms, false, coupling));
    }

    private static void collect(Structure structure, Operator sum, Sign sign, List<Operator.Input> terms) {
        Graph graph = structure.graph();
        for (Operator.Input input : sum.inputs()) {
            Component source = graph.get(input.from());
            boolean inner = ComponentType.SUMMATOR.matches(source)
                    && graph.consumersOf(source.id()).size() == 1
                    && structure.stock(source.id()).isEmpty();
            if (inner) {
                collect(structure, (Operator) source, sign.times(input.sign()), terms);
            } else {
                terms.add(new Operator.Input(input.from(), sign.times(input.sign())));
            }
        }
    }

    boolean makeRate() {
        return integrals || coupling.filter(ComponentType.INTEGRATIVE::matches).isPresent();
    }

    /** A name for each term, all different. */
    List<String> names(Graph graph) {
        List<String> names = new ArrayList<>();
        for (Operator.Input term : terms) {
            String name = Sentences.title(graph, term.from()).replaceFirst("^the (joint |built-up )?effect of ", "");
            String unique = name;
            for (int count = 2; names.contains(unique); count++) {
                unique = name + " (" + count + ")";
            }
            names.add(unique);
        }
        return names;
    }
}
