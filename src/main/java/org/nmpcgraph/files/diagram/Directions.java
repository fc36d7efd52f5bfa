package org.nmpcgraph.files.diagram;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.files.diagram.drawn.Arrow;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Remark;
import org.nmpcgraph.files.diagram.drawn.Variable;
import org.nmpcgraph.files.diagram.drawn.Variable.Role;
import org.nmpcgraph.files.diagram.equation.Effect;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.graph.Sign;

/** Gathers the influences that a diagram's equations and arrows state, each with its direction. */
final class Directions {
    private final Diagram diagram;
    private final Quantities quantities;
    private final Map<Influence, Effect> effects = new LinkedHashMap<>();
    private final Set<Influence> marked = new HashSet<>();

    private Directions(Diagram diagram, Quantities quantities) {
        this.diagram = diagram;
        this.quantities = quantities;
    }

    static Map<Influence, Effect> of(Diagram diagram, Quantities quantities) {
        Directions directions = new Directions(diagram, quantities);
        quantities.names().keySet().forEach(key -> directions.readEquation(quantities.get(key)));
        diagram.arrows().forEach(directions::readArrow);
        directions.remarkOnEquations();
        return Collections.unmodifiableMap(directions.effects);
    }

    private void readEquation(Variable variable) {
        quantities.effectsOn(variable.key()).forEach((cause, effect) -> add(cause, variable.key(), effect));
        variable.equation().calls().forEach(call -> {
            Variable table = diagram.variables().get(call.function());
            if (table != null && table.role() == Role.TABLE && call.arguments().size() == 1) {
                quantities.responseOf(call).effects().forEach((cause, effect) -> add(cause, table.key(), effect));
            }
        });
    }

    private void add(Key cause, Key effect, Effect direction) {
        if (quantities.isUndefined(cause)) {
            diagram.remark(Remark.UNDEFINED, cause.name());
        }
        between(cause, effect).ifPresent(influence -> effects.merge(influence, direction, Effect::beside));
    }

    private Optional<Influence> between(Key cause, Key effect) {
        String from = quantities.names().get(cause);
        String to = quantities.names().get(effect);
        if (from == null || to == null) {
            return Optional.empty();
        }
        if (from.equals(to) && quantities.get(effect).role() != Role.STOCK) {
            diagram.remark(Remark.OWN_CAUSE, to);
            return Optional.empty();
        }
        return Optional.of(new Influence(from, to));
    }

    private void readArrow(Arrow arrow) {
        Influence influence = between(arrow.cause(), arrow.effect()).orElse(null);
        if (influence == null) {
            return;
        }
        if (!effects.containsKey(influence) && onlySetsFirstValue(arrow)) {
            diagram.remark(Remark.FIRST_VALUE, influence.toString());
            return;
        }
        Effect known = effects.getOrDefault(influence, Effect.UNCLEAR);
        Sign stated = arrow.mark().orElse(known.sign());
        if (known.plain() && stated != known.sign()) {
            diagram.remark(Remark.MARK_DISAGREES, influence.toString());
        }
        boolean firstMark = arrow.mark().isPresent() && marked.add(influence);
        effects.put(
                influence,
                new Effect(
                        firstMark ? stated : known.sign(),
                        firstMark || known.plain(),
                        known.delayed() || arrow.delayed()));
    }

    /** For an arrow whose cause does not move the equation, although that may mention it. */
    private boolean onlySetsFirstValue(Arrow arrow) {
        Variable target = quantities.get(arrow.effect());
        return (target.role() == Role.STOCK || arrow.mark().isEmpty())
                && target.equation().names().contains(arrow.cause());
    }

    /** The signs of a stock's flows rest on no assumption. */
    private void remarkOnEquations() {
        Set<String> stocks = quantities.namesOf(Role.STOCK);
        effects.forEach((influence, effect) -> {
            if (effect.plain() && !marked.contains(influence) && !stocks.contains(influence.effect())) {
                diagram.remark(Remark.FROM_EQUATION, influence.toString());
            }
        });
    }
}
