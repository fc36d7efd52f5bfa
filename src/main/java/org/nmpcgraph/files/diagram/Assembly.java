package org.nmpcgraph.files.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Variable;
import org.nmpcgraph.files.diagram.drawn.Variable.Role;
import org.nmpcgraph.files.diagram.equation.Effect;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.LinkPatterns;

/** Builds the components for a diagram's variables and influences. Parameters stand where their variables do. */
final class Assembly {
    private static final String GUESS = "The diagram gives this link no direction, so it is a guess.";

    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Map<String, String> ids = new HashMap<>();
    private final Map<Influence, Effect> effects;
    private final Map<Influence, String> couplings = new HashMap<>();
    private final List<Component> functions = new ArrayList<>();

    private Assembly(Quantities quantities, Map<Influence, Effect> effects) {
        this.effects = effects;
        quantities.names().forEach((key, name) -> {
            variables.put(name, quantities.get(key));
            ids.put(name, "parameter-" + variables.size());
        });
    }

    static Graph of(Diagram diagram, Quantities quantities, Map<Influence, Effect> effects, List<Influence> gradual) {
        Assembly assembly = new Assembly(quantities, effects);
        Graph graph = assembly.graph(diagram);
        Diagram.requireFits(graph.components().size() + 4L * gradual.size());
        for (Influence influence : gradual) {
            graph = LinkPatterns.gradual(graph, Objects.requireNonNull(assembly.couplings.get(influence)));
        }
        return graph;
    }

    private Graph graph(Diagram diagram) {
        Map<String, List<Influence>> causes =
                effects.keySet().stream().collect(Collectors.groupingBy(Influence::effect));
        List<Component> components = new ArrayList<>();
        List<DerivedColumn> clocks = new ArrayList<>();
        variables.forEach((name, variable) -> {
            List<Influence> own = causes.getOrDefault(name, List.of());
            components.add(Parameter.of(idOf(name), name)
                    .withUnit(variable.unit())
                    .withNote(variable.note())
                    .withPosition(diagram.placeOf(variable.key()).orElse(null))
                    .withInput(own.isEmpty() ? null : variable.role() == Role.STOCK ? stock(own) : level(own)));
            if (own.isEmpty() && Quantities.isClock(variable)) {
                clocks.add(new DerivedColumn(name, DerivedColumn.Kind.TIME, "", 0));
            }
        });
        components.addAll(functions);
        return new Graph("", components, clocks);
    }

    private String level(List<Influence> causes) {
        List<Operator.Input> terms = causes.stream().map(this::coupled).toList();
        return terms.size() == 1 ? terms.get(0).from() : sum(terms);
    }

    private String stock(List<Influence> causes) {
        if (causes.size() == 1) {
            return couple(causes.get(0), Coupling.Kind.INTEGRATIVE);
        }
        String rate = sum(causes.stream().map(this::termOfRate).toList());
        return add(Coupling.of(nextId("coupling"), Coupling.Kind.INTEGRATIVE, Variant.PLUS_PLUS, rate));
    }

    /** The flows of a stock share a unit. Any other cause needs a coupling to bring it into that. */
    private Operator.Input termOfRate(Influence influence) {
        Effect effect = effectOf(influence);
        return Objects.requireNonNull(variables.get(influence.cause())).role() == Role.FLOW && effect.plain()
                ? new Operator.Input(idOf(influence.cause()), effect.sign())
                : coupled(influence);
    }

    private Operator.Input coupled(Influence influence) {
        return new Operator.Input(couple(influence, Coupling.Kind.SYNCHRONOUS), Sign.PLUS);
    }

    private String couple(Influence influence, Coupling.Kind kind) {
        Effect effect = effectOf(influence);
        Variant variant = effect.sign() == Sign.PLUS ? Variant.PLUS_PLUS : Variant.PLUS_MINUS;
        String id = add(Coupling.of(nextId("coupling"), kind, variant, idOf(influence.cause()))
                .withNote(effect.plain() ? "" : GUESS));
        couplings.put(influence, id);
        return id;
    }

    private String sum(List<Operator.Input> terms) {
        return add(Operator.of(nextId("operator"), Operator.Kind.SUMMATOR).withInputs(terms));
    }

    private String add(Component function) {
        functions.add(function);
        return function.id();
    }

    private String nextId(String stem) {
        return stem + "-" + (functions.size() + 1);
    }

    private String idOf(String name) {
        return Objects.requireNonNull(ids.get(name));
    }

    private Effect effectOf(Influence influence) {
        return Objects.requireNonNull(effects.get(influence));
    }
}
