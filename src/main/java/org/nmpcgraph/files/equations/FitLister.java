package org.nmpcgraph.files.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.forecast.MemberStart;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.LawExpression;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.estimation.Fading;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Node;
import org.nmpcgraph.model.simulation.NodeRole;
import org.nmpcgraph.model.simulation.Operation;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;

/**
 * Lists one member: a variable for each node of its compiled graph, and what turns those into the parameters that the
 * user sees.
 */
final class FitLister {
    /** How many rows ahead a differential coupling looks. Enough for a tool that computes in single precision. */
    private static final double INSTANT = 0x1p-8;

    private final Structure structure;
    private final MemberStart start;
    private final int number;
    private final Vocabulary words;
    private final SeriesLister series;
    private final Network network;
    private final List<Formula> variables = new ArrayList<>();
    private final Map<String, Learned> splines = new HashMap<>();
    private final Map<String, Formula> disturbances = new HashMap<>();
    private final List<Unknown> unknowns = new ArrayList<>();
    private final Map<String, Equation> equations = new LinkedHashMap<>();

    FitLister(Structure structure, MemberStart start, int number, Vocabulary words, SeriesLister series) {
        this.structure = structure;
        this.start = start;
        this.number = number;
        this.words = words;
        this.series = series;
        Scaling scaling = start.member().scaling();
        network = Network.inUserUnits(
                start.member().withGraph() ? structure : structure.withoutGraph(),
                scaling,
                INSTANT * scaling.timeStep());
        for (Node node : network.nodes()) {
            variables.add(
                    node.operation() == Operation.SIGNAL
                            ? series.read(network.signals().get(node.slot())).within(rangeOf(node))
                            : new Formula.Name(words.claim(labelOf(node) + suffixOf(node.role()))));
        }
    }

    Member member() {
        return start.member();
    }

    int number() {
        return number;
    }

    boolean gives(Parameter parameter) {
        return start.readings().containsKey(parameter.id());
    }

    /** The member's value of a parameter, in the unit that the user sees. */
    Formula shown(Parameter parameter) {
        MemberStart.Reading reading = Objects.requireNonNull(start.readings().get(parameter.id()));
        Scale scale = member().withGraph() ? new Scale(0, reading.scale().spread()) : reading.scale();
        String label = words.nameOf(parameter) + " fit " + number;
        Formula ahead = series.ofTime()
                .of(reading.patterns(), label, scale.spread())
                .plus(series.ofTime()
                        .of(reading.level().stream()
                                .map(part -> part.times(scale.spread(), 1))
                                .toList()))
                .plus(scale.center());
        Formula own = series.add(
                label + " own patterns",
                "What its level, its trend and the calendar add to " + Labels.nameOf(parameter) + ".",
                Between.LINEAR,
                Arrays.stream(reading.past()).map(scale::toUser).toArray(),
                ahead);
        Formula sum = member().withGraph()
                ? variables.get(network.nodeOf(parameter.id())).plus(own)
                : own;
        Formula plain = reading.transform().isPlain()
                ? sum
                : Formula.call(Builtin.EXP, sum).plus(-reading.transform().offset());
        return plain.times(reading.shownUnit().spread())
                .plus(reading.shownUnit().center());
    }

    Fit fit() {
        for (int index = 0; index < variables.size(); index++) {
            Node node = network.nodes().get(index);
            if (node.operation() != Operation.SIGNAL) {
                define(node, ((Formula.Name) variables.get(index)).text());
            }
        }
        List<List<String>> groups = inOrder();
        while (groups.stream().anyMatch(this::isLoop)) {
            groups.stream().filter(this::isLoop).toList().forEach(this::cutOpen);
            groups = inOrder();
        }
        return new Fit(
                number,
                unknowns,
                groups.stream().flatMap(List::stream).map(this::equation).toList());
    }

    private void define(Node node, String name) {
        Formula formula = switch (node.operation()) {
            case FUNCTION -> strengthened(call(node), node.owner());
            case DIFFERENCE -> difference(node);
            default -> sumOf(node);
        };
        formula = formula.plus(node.takesDisturbances() ? disturbanceOf(node) : Formula.Constant.ZERO);
        Equation equation = new Equation(
                name,
                formula,
                parameterOf(node).map(Parameter::id).orElse(node.owner()),
                node.role() == NodeRole.VALUE ? Sentences.of(structure.graph(), node.owner()) : "",
                unitOf(node));
        if (node.operation() == Operation.INTEGRAL) {
            addState(Unknown.Kind.STOCK, equation, node);
        } else {
            equations.put(name, equation.with(formula.within(rangeOf(node))));
        }
    }

    /** The node's own limits are rounded to suit standard scores. */
    private Range rangeOf(Node node) {
        return node.range().equals(Range.UNBOUNDED)
                ? node.range()
                : member().scaling().rangeOf(structure, node.owner());
    }

    private Formula sumOf(Node node) {
        Formula sum = Formula.Constant.ZERO;
        for (int input = 0; input < node.inputs().length; input++) {
            sum = sum.plus(node.weights()[input], variables.get(node.inputs()[input]));
        }
        return sum;
    }

    private Formula strengthened(Formula effect, String linkId) {
        double factor = start.strengths().getOrDefault(linkId, 1.0);
        LearnedLink link = structure.links().stream()
                .filter(own -> own.id().equals(linkId))
                .findFirst()
                .orElseThrow();
        return effect.times(factor)
                .plus((1 - factor)
                        * member().scaling().outputOf(link, structure).center());
    }

    private Formula call(Node node) {
        List<Formula> inputs =
                Arrays.stream(node.inputs()).mapToObj(variables::get).toList();
        if (member().function(node.owner()) instanceof LawFunction law) {
            return Builtin.translate(law.expression(), symbol -> inputs.get(symbol.equals(LawExpression.X) ? 0 : 1));
        }
        Learned spline = splines.computeIfAbsent(node.owner(), id -> {
            Component link = structure.graph().get(id);
            String rate = "The rate of ";
            return new Learned.Spline(
                    words.claim(id + " fit " + number + (link.sources().size() == 1 ? " curve" : " surface")),
                    member().function(id),
                    titleOf(structure.wholeOf(id), ComponentType.INTEGRATIVE.matches(link) ? rate : ""),
                    link.sources().stream()
                            .map(source -> titleOf(
                                    structure.originOf(source), ComponentType.DIFFERENTIAL.matches(link) ? rate : ""))
                            .toList());
        });
        return new Formula.Call(spline, inputs);
    }

    private String titleOf(String variable, String opening) {
        boolean isPlain = member().scaling().transformOf(variable).isPlain();
        String words = opening + (isPlain ? "" : "the logarithm of ");
        return words.isEmpty()
                ? Sentences.heading(structure.graph(), variable)
                : Labels.capitalised(words) + Sentences.quantity(structure.graph(), variable);
    }

    private Formula difference(Node node) {
        String past = words.claim(labelOf(node) + " past");
        addState(Unknown.Kind.MEMORY, new Equation(past, sumOf(node), node.owner(), "", ""), node);
        return sumOf(node).minus(new Formula.Name(past)).over(Formula.Name.STEP);
    }

    private void addState(Unknown.Kind kind, Equation equation, Node node) {
        ToDoubleFunction<Map<String, Double>> own =
                state -> rangeOf(node).clamp(Objects.requireNonNull(state.get(node.owner())));
        unknowns.add(new Unknown(
                kind,
                equation,
                rangeOf(node),
                member().usual(node.owner()).spread(),
                own.applyAsDouble(start.atFirstRow()),
                own.applyAsDouble(start.atOrigin())));
    }

    /** Makes the loop's most connected variable an unknown, from which the others follow. */
    private void cutOpen(List<String> loop) {
        Equation tear = equation(Collections.max(
                loop,
                Comparator.comparingLong((String name) -> loop.stream()
                                .filter(reader -> inputsOf(reader).contains(name))
                                .count()
                        * inputsOf(name).stream().filter(loop::contains).count())));
        equations.remove(tear.name());
        String variable = structure.wholeOf(tear.owner());
        Scale usual = member().usual().getOrDefault(variable, member().scaling().of(variable));
        unknowns.add(
                new Unknown(Unknown.Kind.LOOP, tear, Range.UNBOUNDED, usual.spread(), usual.center(), usual.center()));
    }

    private List<List<String>> inOrder() {
        return Digraph.stronglyConnected(List.copyOf(equations.keySet()), this::inputsOf);
    }

    private boolean isLoop(List<String> group) {
        return group.size() > 1 || inputsOf(group.get(0)).contains(group.get(0));
    }

    private List<String> inputsOf(String name) {
        return Optional.ofNullable(equations.get(name)).stream()
                .flatMap(own -> own.formula().names())
                .toList();
    }

    private Equation equation(String name) {
        return Objects.requireNonNull(equations.get(name));
    }

    /** What lasts is a record's own level, which held up to the origin too. */
    private Formula disturbanceOf(Node node) {
        List<Fading> parts = start.disturbances().getOrDefault(node.owner(), List.of());
        Formula fading = disturbances.computeIfAbsent(
                node.owner(),
                id -> series.add(
                        labelOf(node) + " disturbance",
                        "What is left of the disturbances at the origin.",
                        Between.PRECEDING,
                        new double[1],
                        series.ofTime()
                                .of(parts.stream().filter(part -> !part.lasts()).toList())));
        return fading.plus(
                series.ofTime().of(parts.stream().filter(Fading::lasts).toList()));
    }

    private String labelOf(Node node) {
        return structure.namesOf(node.owner()).stream()
                        .findFirst()
                        .map(words::nameOf)
                        .orElse(node.owner()) + " fit " + number;
    }

    private static String suffixOf(NodeRole role) {
        return switch (role) {
            case VALUE -> "";
            case AHEAD -> " ahead";
            case CHANGE -> " slope";
            case RATE -> " rate";
        };
    }

    /** The parameter whose value the node holds, if any. */
    private Optional<Parameter> parameterOf(Node node) {
        return structure.namesOf(node.owner()).stream().findFirst().filter(named -> node.role() == NodeRole.VALUE);
    }

    /** For what was not measured, each fit but the first has an arbitrary unit of its own. */
    private String unitOf(Node node) {
        return parameterOf(node)
                .filter(parameter -> Optional.ofNullable(start.readings().get(parameter.id()))
                        .filter(reading -> reading.shownUnit().equals(Scale.IDENTITY)
                                && reading.transform().isPlain())
                        .isPresent())
                .map(Parameter::unit)
                .orElse("");
    }
}
