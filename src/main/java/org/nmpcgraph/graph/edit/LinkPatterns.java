package org.nmpcgraph.graph.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.words.Sentences;

/**
 * What more can be said about a link, built from the paper's six components, and recognised again by its shape alone.
 * A link goes by the id of its coupling. Edits keep all ids and positions, and add parts without a position.
 */
public final class LinkPatterns {
    private LinkPatterns() {}

    /** Puts one more hidden stage just ahead of the coupling, and of its opposite in a valley. It needs an input. */
    public static Graph gradual(Graph graph, String couplingId) {
        Coupling link = (Coupling) graph.get(couplingId);
        String cause = Sentences.heading(graph, inputOf(first(graph, couplingId)));
        HiddenStage stage = HiddenStage.newFor(graph, inputOf(link), "Recent " + cause, link.delay());
        Graph staged = graph.withComponents(Stream.concat(graph.components().stream(), stage.parts().stream())
                .toList());
        return changed(
                staged,
                arms(graph, couplingId),
                arm -> arm.withInput(stage.level().id()).withDelay(Delay.NONE));
    }

    /** Takes out the stage nearest to the coupling, if there is one. */
    public static Graph lessGradual(Graph graph, String couplingId) {
        List<HiddenStage> stages = stages(graph, couplingId);
        if (stages.isEmpty()) {
            return graph;
        }
        HiddenStage last = stages.get(stages.size() - 1);
        Coupling entry = last.entry();
        Graph bypassed = changed(
                graph,
                arms(graph, couplingId),
                arm -> arm.withInput(entry.input()).withDelay(entry.delay()));
        return Removal.components(bypassed, Set.copyOf(Ids.of(last.parts())));
    }

    public static Graph withStages(Graph graph, String couplingId, int count) {
        Graph result = graph;
        for (int stages = stages(graph, couplingId).size(); stages != count; stages += Integer.signum(count - stages)) {
            result = stages < count ? gradual(result, couplingId) : lessGradual(result, couplingId);
        }
        return result;
    }

    /** The ids of all the components that only make some link gradual. */
    public static Set<String> stageParts(Graph graph) {
        Set<String> parts = new HashSet<>();
        for (Coupling link : graph.couplings()) {
            stages(graph, link.id()).forEach(stage -> parts.addAll(Ids.of(stage.parts())));
        }
        return parts;
    }

    /** The stages that serve this link alone, from its cause on. Empty unless it acts gradually. */
    public static List<HiddenStage> stages(Graph graph, String couplingId) {
        List<HiddenStage> stages = new ArrayList<>();
        if (HiddenStage.endingIn(graph, ((Coupling) graph.get(couplingId)).input())
                .isEmpty()) {
            return stages;
        }
        List<Coupling> readers = arms(graph, couplingId);
        while (true) {
            HiddenStage stage =
                    HiddenStage.endingIn(graph, readers.get(0).input()).orElse(null);
            if (stage == null
                    || graph.consumersOf(stage.level().id()).size() != readers.size() + 1
                    || stage.parts().contains(graph.get(couplingId))) {
                return stages;
            }
            stages.add(0, stage);
            readers = List.of(stage.entry());
        }
    }

    /** The coupling that reads the link's cause and so carries its delay: its first stage's entry, or itself. */
    public static Coupling first(Graph graph, String couplingId) {
        List<HiddenStage> stages = stages(graph, couplingId);
        return stages.isEmpty()
                ? (Coupling) graph.get(couplingId)
                : stages.get(0).entry();
    }

    /** Whether the link's cause is a driver, so that it may have a delay. */
    public static boolean canDelay(Graph graph, String couplingId) {
        String cause = first(graph, couplingId).input();
        return cause != null && graph.get(new StateVariables(graph).originOf(cause)) instanceof Parameter;
    }

    /** Sets the delay of the whole link, ahead of any stages and on both sides of a valley. */
    public static Graph delayed(Graph graph, String couplingId, Delay delay) {
        return changed(graph, arms(graph, first(graph, couplingId).id()), arm -> arm.withDelay(delay));
    }

    /**
     * Adds the opposed link from the same input, so that the two can form a valley or a peak. Both may then bend. A
     * link that has an opposite stays as it is.
     */
    public static Graph valley(Graph graph, String couplingId) {
        if (isValley(graph, couplingId)) {
            return graph;
        }
        Coupling link = ((Coupling) graph.get(couplingId)).withStraight(false);
        Variant opposed = Inputs.variantFor(link.variant().direction().flipped());
        Coupling opposite = Coupling.of(Ids.fresh(Coupling.class, graph), link.kind(), opposed, inputOf(link))
                .withDelay(link.delay());
        Graph both = graph.with(link).with(opposite);
        Operator shared = sumOf(graph, couplingId).orElse(null);
        if (shared != null) {
            return both.with(Inputs.plus(shared, new Operator.Input(opposite.id(), signIn(shared, couplingId))));
        }
        Operator sum = Operator.of(
                Ids.fresh(Operator.class, graph),
                Operator.Kind.SUMMATOR,
                new Operator.Input(couplingId, Sign.PLUS),
                new Operator.Input(opposite.id(), Sign.PLUS));
        Graph result = both.with(sum);
        for (Component reader : both.consumersOf(couplingId)) {
            result = result.with(Inputs.rewired(
                    reader, line -> Optional.of(line.source().equals(couplingId) ? sum.id() : line.source())));
        }
        return result;
    }

    /** Keeps this side of a valley, and removes the other. */
    public static Graph withoutValley(Graph graph, String couplingId) {
        return opposite(graph, couplingId)
                .map(other -> Removal.looseEnds(
                        Removal.components(graph, Set.of(other.id())), Ids.of(graph.consumersOf(other.id()))))
                .orElse(graph);
    }

    /** Whether the link is one side of a valley or a peak. Only the data can tell which of the two it is. */
    public static boolean isValley(Graph graph, String couplingId) {
        return opposite(graph, couplingId).isPresent();
    }

    /** The other side of a valley: a like coupling from the same input that pulls the same sum the other way. */
    public static Optional<Coupling> opposite(Graph graph, String couplingId) {
        Coupling link = (Coupling) graph.get(couplingId);
        return sumOf(graph, couplingId)
                .flatMap(sum -> sum.sources().stream()
                        .map(graph::get)
                        .flatMap(term -> term instanceof Coupling other ? Stream.of(other) : Stream.empty())
                        .filter(other -> other.kind() == link.kind()
                                && other.law() == null
                                && link.law() == null
                                && link.input() != null
                                && link.input().equals(other.input())
                                && other.delay().equals(link.delay())
                                && graph.consumersOf(other.id()).size() == 1
                                && pullOn(sum, other) != pullOn(sum, link))
                        .findFirst());
    }

    /** The coupling, followed by its opposite if it has one. */
    public static List<Coupling> arms(Graph graph, String couplingId) {
        return Stream.concat(Stream.of((Coupling) graph.get(couplingId)), opposite(graph, couplingId).stream())
                .toList();
    }

    /** The summator that alone reads a coupling. */
    private static Optional<Operator> sumOf(Graph graph, String couplingId) {
        List<Component> readers = graph.consumersOf(couplingId);
        return readers.size() == 1 && ComponentType.SUMMATOR.matches(readers.get(0))
                ? Optional.of((Operator) readers.get(0))
                : Optional.empty();
    }

    private static Sign signIn(Operator sum, String term) {
        return sum.inputs().get(sum.sources().indexOf(term)).sign();
    }

    private static Sign pullOn(Operator sum, Coupling term) {
        return signIn(sum, term.id()).times(term.variant().direction());
    }

    private static String inputOf(Coupling coupling) {
        return Objects.requireNonNull(coupling.input(), () -> coupling.id() + " has no input");
    }

    private static Graph changed(Graph graph, List<Coupling> couplings, UnaryOperator<Coupling> change) {
        Graph result = graph;
        for (Coupling coupling : couplings) {
            result = result.with(change.apply(coupling));
        }
        return result;
    }
}
