package org.nmpcgraph.improvement;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Coupling.Kind;
import org.nmpcgraph.graph.Delay;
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

    void apply(UnaryOperator<Graph> edit) {
        graph = edit.apply(graph);
    }

    /** Returns the new coupling's id, as do the others that add something. */
    String link(Kind kind, Sign direction, String input, Delay delay, boolean straight) {
        Variant variant = direction == Sign.PLUS ? Variant.PLUS_PLUS : Variant.PLUS_MINUS;
        Coupling link = Coupling.of(Ids.fresh(Coupling.class, graph), kind, variant, input);
        return add(link.withDelay(delay).withStraight(straight));
    }

    String curve(Sign direction, String input) {
        return link(Kind.SYNCHRONOUS, direction, input, Delay.NONE, false);
    }

    String line(Sign direction, String input) {
        return link(Kind.SYNCHRONOUS, direction, input, Delay.NONE, true);
    }

    /** For a modulator, which cannot wait: the input itself, or a straight link from it that has the delay. */
    String delayed(String input, Delay delay) {
        return delay.equals(Delay.NONE) ? input : link(Kind.SYNCHRONOUS, Sign.PLUS, input, delay, true);
    }

    String modulator(String first, Sign ofFirst, String second, Sign ofSecond) {
        Operator.Input[] inputs = {new Operator.Input(first, ofFirst), new Operator.Input(second, ofSecond)};
        return add(Operator.of(Ids.fresh(Operator.class, graph), Operator.Kind.MODULATOR, inputs));
    }

    String difference(String first, String second) {
        Operator.Input[] inputs = {new Operator.Input(first, Sign.PLUS), new Operator.Input(second, Sign.MINUS)};
        return add(Operator.of(Ids.fresh(Operator.class, graph), Operator.Kind.SUMMATOR, inputs));
    }

    /** Makes a parameter the stock of what flows in, less what drains from it. */
    void makeStock(String parameterId, String inflow, String drain) {
        feed(parameterId, link(Kind.INTEGRATIVE, Sign.PLUS, difference(inflow, drain), Delay.NONE, true));
    }

    String latent(String name, @Nullable String input) {
        return add(Parameter.of(Ids.fresh(Parameter.class, graph), UnusedNames.unused(graph, name))
                .withMeasured(false)
                .withInput(input));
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
