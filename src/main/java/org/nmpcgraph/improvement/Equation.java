package org.nmpcgraph.improvement;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.words.Labels;

/** One output of a graph, and what leads to it with no other output in between. */
record Equation(Graph graph, Parameter output) {
    static Equation of(Graph graph, String outputId) {
        return new Equation(graph, (Parameter) graph.get(outputId));
    }

    String id() {
        return output.id();
    }

    String name() {
        return Labels.inText(output);
    }

    Component source() {
        return graph.get(Objects.requireNonNull(output.input()));
    }

    /** Whether it is a stock, or a stock plus other terms, so that an influence can join its rate. */
    boolean buildsUp() {
        return integrator().isPresent();
    }

    Optional<Coupling> integrator() {
        if (output.isDriver()) {
            return Optional.empty();
        }
        Stream<Component> terms = ComponentType.SUMMATOR.matches(source())
                ? source().sources().stream()
                        .map(graph::get)
                        .filter(term -> graph.consumersOf(term.id()).size() == 1)
                : Stream.of(source());
        return terms.filter(ComponentType.INTEGRATIVE::matches)
                .map(Coupling.class::cast)
                .findFirst();
    }

    /** Whether it is just a sum of drivers' effects. */
    boolean isAtOnce() {
        Predicate<Component> isPlain = part -> ComponentType.SUMMATOR.matches(part)
                || (ComponentType.SYNCHRONOUS.matches(part)
                        && isGiven(part.sources().get(0)));
        return causes().stream().allMatch(Parameter::isDriver)
                && parts().stream().allMatch(isPlain);
    }

    /** With nothing behind it, for when its own dynamics only stood in for a cause. */
    Equation emptied() {
        Parameter bare = output.withInput(null);
        return new Equation(Removal.components(graph.with(bare), Set.copyOf(Ids.of(parts()))), bare);
    }

    /** Whether it acts on itself. */
    boolean hasFeedback() {
        return parts().stream().anyMatch(part -> part.sources().contains(id()));
    }

    /** The components behind it, up to the drivers and the other outputs, which are not among them. */
    List<Component> parts() {
        Set<String> reached = Digraph.reach(
                output.sources(), id -> isGiven(id) ? List.of() : graph.get(id).sources());
        return reached.stream().filter(id -> !isGiven(id)).map(graph::get).toList();
    }

    /** The drivers and other outputs that act on it. */
    List<Parameter> causes() {
        return Stream.concat(Stream.of(output), parts().stream())
                .flatMap(part -> part.sources().stream())
                .filter(id -> isGiven(id) && !id.equals(id()))
                .distinct()
                .map(id -> (Parameter) graph.get(id))
                .toList();
    }

    /** The couplings that read a parameter. */
    List<Coupling> linksFrom(String parameterId) {
        return parts().stream()
                .filter(part -> part instanceof Coupling && part.sources().contains(parameterId))
                .map(Coupling.class::cast)
                .toList();
    }

    Sign signOf(Parameter cause) {
        return Reach.signsUpstream(graph, id()).getOrDefault(cause.id(), Sign.PLUS);
    }

    /** One that is about a cause of this output. The detail tells it from others of its kind. */
    Edit edit(Change.Kind kind, Parameter cause, Object detail, String sentence, Graph result) {
        return new Edit(
                kind, List.of(cause, output), cause.columnName() + " to " + id() + " " + detail, sentence, result);
    }

    private boolean isGiven(String id) {
        return graph.get(id) instanceof Parameter parameter && parameter.measured();
    }
}
