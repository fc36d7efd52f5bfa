package org.nmpcgraph.files.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.files.diagram.drawn.Arrow;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Remark;
import org.nmpcgraph.files.diagram.drawn.Variable;
import org.nmpcgraph.files.diagram.drawn.Variable.Role;
import org.nmpcgraph.files.diagram.equation.Effect;
import org.nmpcgraph.files.diagram.equation.Expression;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.files.diagram.equation.Response;
import org.nmpcgraph.files.diagram.equation.Responses;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.edit.UnusedNames;

/** Settles which of a diagram's variables become parameters, and under which names. */
final class Quantities {
    private static final String TIME = "time";

    /** What equations may read without defining it, and what only steers a run. */
    private static final Set<String> SETTINGS = Set.of(
            "time step",
            "initial time",
            "final time",
            "saveper",
            "dt",
            "starttime",
            "stoptime",
            "pi",
            "inf",
            "nan",
            "self");

    private final Diagram diagram;
    private final Map<Key, Double> constants = new HashMap<>();
    private final Map<Key, Response> responses = new HashMap<>();
    private final Map<Key, String> names = new LinkedHashMap<>();
    private final Responses analysis;

    Quantities(Diagram diagram) {
        this.diagram = diagram;
        Map<Key, Effect> curves = new HashMap<>();
        all().forEach(variable -> variable.curve().ifPresent(curve -> curves.put(variable.key(), curve)));
        analysis = new Responses(constants, curves);
        all().flatMap(variable -> variable.equation().names().stream())
                .filter(this::isSetting)
                .forEach(setting -> constants.put(setting, Double.NaN));
        Set<Key> influenced = diagram.arrows().stream().map(Arrow::effect).collect(Collectors.toSet());
        Digraph.stronglyConnected(
                        List.copyOf(diagram.variables().keySet()),
                        key -> get(key).equation().names())
                .forEach(group -> group.forEach(key -> analyse(get(key), influenced.contains(key))));
        name(kept());
    }

    /** In the order of the file. */
    Map<Key, String> names() {
        return names;
    }

    Set<String> namesOf(Role role) {
        return names.entrySet().stream()
                .filter(entry -> get(entry.getKey()).role() == role)
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
    }

    Variable get(Key key) {
        return Objects.requireNonNull(diagram.variables().get(key));
    }

    /** What the variable's equation says of those that it reads. */
    Map<Key, Effect> effectsOn(Key key) {
        return Objects.requireNonNull(responses.get(key)).effects();
    }

    Response responseOf(Expression expression) {
        return analysis.of(expression);
    }

    boolean isUndefined(Key key) {
        return !diagram.variables().containsKey(key)
                && !isSetting(key)
                && !key.name().equals(TIME);
    }

    static boolean isClock(Variable variable) {
        return variable.key().name().equals(TIME) && variable.equation().equals(Expression.UNKNOWN);
    }

    private boolean isSetting(Key key) {
        Variable variable = diagram.variables().get(key);
        return SETTINGS.contains(key.name()) && (variable == null || variable.role() == Role.AUXILIARY);
    }

    private Stream<Variable> all() {
        return diagram.variables().values().stream();
    }

    private void analyse(Variable variable, boolean influenced) {
        Response own = analysis.of(variable.equation());
        Response response = variable.curve().map(own::through).orElse(own);
        responses.put(variable.key(), response);
        // A number that arrows lead to only holds the place of an equation.
        boolean placeholder = influenced && variable.equation() instanceof Expression.Constant;
        if (variable.role() != Role.STOCK && !placeholder) {
            response.fixed().ifPresent(value -> constants.put(variable.key(), value));
        }
    }

    /** What is neither a plain number nor a true variable stays if its author marked an arrow of it. */
    private List<Variable> kept() {
        Set<Key> marked = diagram.arrows().stream()
                .filter(arrow -> arrow.mark().isPresent())
                .flatMap(arrow -> Stream.of(arrow.cause(), arrow.effect()))
                .collect(Collectors.toSet());
        List<Variable> kept = new ArrayList<>();
        for (Variable variable :
                all().filter(variable -> !isSetting(variable.key())).toList()) {
            boolean isMarked = marked.contains(variable.key());
            if (variable.role() == Role.TABLE) {
                diagram.remark(isMarked ? Remark.MARKED_TABLE : Remark.TABLE, variable.name());
            }
            boolean constant = variable.role() == Role.AUXILIARY && constants.containsKey(variable.key());
            if (constant && (!isMarked || variable.equation() instanceof Expression.Constant)) {
                diagram.remark(Remark.CONSTANT, variable.name());
            } else if (isMarked || (variable.role() != Role.TABLE && !isClock(variable))) {
                kept.add(variable);
            }
        }
        return kept;
    }

    /** A module's name stands before a variable's only where that tells two apart. */
    private void name(List<Variable> kept) {
        Map<String, Long> namesakes = kept.stream()
                .collect(Collectors.groupingBy(variable -> variable.key().name(), Collectors.counting()));
        Set<String> taken = new HashSet<>();
        for (Variable variable : kept) {
            List<String> modules = namesakes.getOrDefault(variable.key().name(), 0L) > 1
                    ? variable.key().modules()
                    : List.of();
            String name = UnusedNames.unused(
                    taken,
                    Stream.concat(modules.stream(), Stream.of(variable.name())).collect(Collectors.joining(".")));
            taken.add(name);
            names.put(variable.key(), name);
        }
    }
}
