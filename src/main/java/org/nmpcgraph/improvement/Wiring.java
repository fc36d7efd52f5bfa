package org.nmpcgraph.improvement;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Coupling.Kind;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.edit.UnusedNames;

/** Adds components to a graph one by one, for the patterns that edits are made of. */
final class Wiring {
    private Graph graph;

    Wiring(Graph graph) {
        this.graph = graph;
    }

    Graph graph() {
        return graph;
    }

    Wiring apply(UnaryOperator<Graph> edit) {
        graph = edit.apply(graph);
        return this;
    }

    /** Returns the new coupling's id, as do the others that add something. */
    String link(Kind kind, Sign direction, String input, UnaryOperator<Coupling> options) {
        Variant variant = direction == Sign.PLUS ? Variant.PLUS_PLUS : Variant.PLUS_MINUS;
        return add(options.apply(Coupling.of(Ids.fresh(Coupling.class, graph), kind, variant, input)));
    }

    String curve(Sign direction, String input) {
        return link(Kind.SYNCHRONOUS, direction, input, UnaryOperator.identity());
    }

    String line(Sign direction, String input) {
        return link(Kind.SYNCHRONOUS, direction, input, coupling -> coupling.withStraight(true));
    }

    String operator(Operator.Kind kind, Operator.Input... inputs) {
        return add(Operator.of(Ids.fresh(Operator.class, graph), kind, inputs));
    }

    /** Makes a parameter the stock of what flows in, less what drains from it. */
    void makeStock(String parameterId, String inflow, UnaryOperator<String> drain) {
        String net = operator(
                Operator.Kind.SUMMATOR,
                new Operator.Input(inflow, Sign.PLUS),
                new Operator.Input(drain.apply(parameterId), Sign.MINUS));
        feed(parameterId, link(Kind.INTEGRATIVE, Sign.PLUS, net, coupling -> coupling.withStraight(true)));
    }

    String latent(String name, @Nullable String input) {
        return add(Parameter.of(Ids.fresh(Parameter.class, graph), UnusedNames.unused(graph, name))
                .withMeasured(false)
                .withInput(input));
    }

    /** A latent stock. The drain is given its id. */
    String store(String name, String inflow, UnaryOperator<String> drain) {
        String id = latent(name, null);
        makeStock(id, inflow, drain);
        return id;
    }

    void feed(String parameterId, String source) {
        graph = graph.with(((Parameter) graph.get(parameterId)).withInput(source));
    }

    /** Makes a component raise an output's rate, or else its value. It must be read by nothing yet. */
    void join(String term, String outputId, boolean toRate) {
        graph = toRate
                ? Influences.couple(graph, term, Kind.INTEGRATIVE, Sign.PLUS, outputId)
                : Influences.feed(graph, (Parameter) graph.get(outputId), new Operator.Input(term, Sign.PLUS));
    }

    /** Lets all that read one component read another, and removes the first. */
    void replace(String id, String by) {
        graph = Removal.bypassed(graph, id, by);
    }

    private String add(Component component) {
        graph = graph.with(component);
        return component.id();
    }
}
