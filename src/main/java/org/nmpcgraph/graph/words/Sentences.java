package org.nmpcgraph.graph.words;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.law.Law;

/**
 * Reads components as sentences. A function with no parameter beside it is followed to the nearest ones, so that the
 * sentence speaks of the user's quantities: "The higher Sunshine, the faster Soil moisture falls."
 */
public final class Sentences {
    private static final int LONGEST_CHAIN = 8;

    private Sentences() {}

    /** What a coupling would claim between two quantities. */
    public static String of(String cause, Coupling.Kind kind, Variant variant, String effect) {
        return Claim.of(cause, kind, variant, effect).sentence();
    }

    /** All that a component says, as one paragraph. */
    public static String of(Graph graph, String id) {
        return String.join(" ", eachOf(graph, id));
    }

    /** What a link says. One into a parameter only names an output, so the component behind it speaks for it. */
    public static String of(Graph graph, Link link) {
        if (!(graph.get(link.target()) instanceof Parameter)) {
            return ofInput(graph, link.target(), link.index());
        }
        return of(graph, graph.get(link.source()) instanceof Parameter ? link.target() : link.source());
    }

    /** All that a component says, sentence by sentence. */
    public static List<String> eachOf(Graph graph, String id) {
        Component component = graph.get(id);
        if (component instanceof Operator operator) {
            return ofOperator(graph, operator);
        }
        return List.of(
                component instanceof Parameter parameter ? ofParameter(graph, parameter) : ofInput(graph, id, 0));
    }

    /** What a coupling or operator claims about one of its inputs. */
    public static String ofInput(Graph graph, String id, int index) {
        Component component = graph.get(id);
        if (index < component.sources().size()
                && !graph.scoresOf(component.sources().get(index)).isEmpty()) {
            return "Each value of " + quantity(graph, component.sources().get(index)) + " has an effect of its own.";
        }
        Claim claim = Claim.of("its input", Coupling.Kind.SYNCHRONOUS, Variant.PLUS_PLUS, "its output");
        if (component instanceof Coupling coupling) {
            claim = Claim.of(claim.cause(), coupling.kind(), coupling.variant(), claim.effect());
        } else if (component instanceof Operator operator) {
            claim = claim.through(operator.inputs().get(index).sign());
        }
        Component first = component instanceof Coupling ? LinkPatterns.first(graph, id) : component;
        if (index < first.sources().size()) {
            claim = backToCause(graph, claim, graph.get(first.sources().get(index)));
        }
        String sentence = onToEffect(graph, claim, component).sentence();
        return component instanceof Coupling coupling ? Manner.added(sentence, graph, coupling) : sentence;
    }

    /** What the symbols of a link's formula stand for, beginning in lower case. Empty while it has no input. */
    public static String ofFormula(Graph graph, String id) {
        Component link = graph.get(id);
        String inputs = Link.into(link).stream()
                .map(input -> (input.index() == 0 ? "x is " : "y is ")
                        + (ComponentType.DIFFERENTIAL.matches(link) ? "the rate of change of " : "")
                        + quantity(graph, input.source()))
                .collect(Collectors.joining(" and "));
        return inputs.isEmpty()
                ? ""
                : inputs + (ComponentType.INTEGRATIVE.matches(link) ? ". It gives a rate of change." : ".");
    }

    /** What to call a component's output: the parameter that names it, or else a description. */
    public static String quantity(Graph graph, String id) {
        return quantity(graph, id, Labels::inText);
    }

    /** The same with no name set apart, for titles and columns. */
    public static String title(Graph graph, String id) {
        return quantity(graph, id, Labels::nameOf);
    }

    private static String quantity(Graph graph, String id, Function<Parameter, String> naming) {
        Component component = graph.get(id);
        Optional<Parameter> name = nameOf(graph, component);
        if (name.isPresent()) {
            return naming.apply(name.get());
        }
        List<String> causes = Labels.causesOf(graph, id).stream().map(naming).toList();
        ComponentType type = ComponentType.of(component);
        if (causes.isEmpty()) {
            return "the output of the " + type.noun();
        }
        String opening = switch (type) {
            case SUMMATOR -> "the net effect of ";
            case MODULATOR -> "the joint effect of ";
            case INTEGRATIVE -> "the built-up effect of ";
            case PARAMETER, SYNCHRONOUS, DIFFERENTIAL -> "the effect of ";
        };
        return opening + Labels.list(causes);
    }

    /** The same, to stand alone. A parameter's name keeps its case. */
    public static String heading(Graph graph, String id) {
        String quantity = title(graph, id);
        return nameOf(graph, graph.get(id)).isPresent() ? quantity : Labels.capitalised(quantity);
    }

    private static String ofParameter(Graph graph, Parameter parameter) {
        String name = Labels.inText(parameter);
        String input = parameter.input();
        if (input == null) {
            return parameter.measured()
                    ? name + " is a driver: its values come from the data."
                    : name + " is not measured, and nothing influences it yet.";
        }
        if (graph.get(input) instanceof Parameter other) {
            return name + " is another name for " + Labels.inText(other) + ".";
        }
        List<Parameter> causes = Labels.causesOf(graph, parameter.id());
        String basis = causes.isEmpty() ? "" : " from " + Labels.inText(causes);
        return parameter.measured()
                ? name + " is measured, and the model predicts it" + basis + "."
                : name + " is not measured: "
                        + (Definitions.in(graph).contains(parameter.id()) ? "it is computed" : "the model infers it")
                        + basis + ".";
    }

    private static List<String> ofOperator(Graph graph, Operator operator) {
        boolean summator = operator.kind() == Operator.Kind.SUMMATOR;
        Law law = operator.law();
        String joint = law == null
                ? "How strongly one input acts depends on the other."
                : "They act together by the formula " + law.text().strip() + ".";
        return Stream.concat(
                        IntStream.range(0, operator.inputs().size())
                                .mapToObj(index -> ofInput(graph, operator.id(), index)),
                        Stream.of(summator ? "The influences add up." : joint))
                .toList();
    }

    private static Claim backToCause(Graph graph, Claim start, Component source) {
        Claim claim = start;
        Component cause = source;
        for (int step = 0; step < LONGEST_CHAIN && nameOf(graph, cause).isEmpty(); step++) {
            if (!(cause instanceof Coupling coupling) || coupling.input() == null || !claim.canPass(coupling)) {
                break;
            }
            claim = claim.through(coupling);
            cause = graph.get(coupling.input());
        }
        return claim.from(quantity(graph, cause.id()));
    }

    /** What a claim has become at a component on the way to its effect. */
    private record Reached(Component component, Claim claim) {}

    /** Takes the shortest way to a parameter, since a longer one may be a side effect with the opposite sign. */
    private static Claim onToEffect(Graph graph, Claim start, Component function) {
        Set<String> passed = new HashSet<>();
        Deque<Reached> open = new ArrayDeque<>(List.of(new Reached(function, start)));
        while (!open.isEmpty()) {
            Reached reached = open.remove();
            String id = reached.component().id();
            Claim claim = reached.claim();
            Optional<Parameter> name = nameOf(graph, reached.component());
            if (name.isPresent()) {
                return claim.on(Labels.inText(name.get()));
            }
            for (Component next : passed.add(id) ? graph.consumersOf(id) : List.<Component>of()) {
                if (next instanceof Operator operator) {
                    Sign sign = operator.inputs()
                            .get(operator.sources().indexOf(id))
                            .sign();
                    open.add(new Reached(operator, claim.through(sign)));
                } else if (next instanceof Coupling coupling && claim.canPass(coupling)) {
                    open.add(new Reached(coupling, claim.through(coupling)));
                }
            }
        }
        return start;
    }

    private static Optional<Parameter> nameOf(Graph graph, Component component) {
        return Stream.concat(Stream.of(component), graph.consumersOf(component.id()).stream())
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast)
                .findFirst();
    }
}
