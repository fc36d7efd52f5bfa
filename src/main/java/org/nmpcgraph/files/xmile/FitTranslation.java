package org.nmpcgraph.files.xmile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.nmpcgraph.forecast.MemberStart;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Stock;
import org.nmpcgraph.model.Structure;

/**
 * One fit's copy of the graph. XMILE has no derivative, so a differential coupling gets its input's rate as in the
 * simulator: from a driver's data, from a stock's flow, or else from the input's value an instant ahead.
 */
final class FitTranslation {
    /** In rows. Long enough for a tool that computes in single precision. */
    private static final double INSTANT = 0x1p-8;

    /** A disturbance that has faded to this share of its size is gone. */
    private static final double NEGLIGIBLE = 1e-4;

    private enum Role {
        VALUE(""),
        /** For each unit of TIME. */
        CHANGE(" change"),
        AHEAD(" ahead");

        private final String suffix;

        Role(String suffix) {
            this.suffix = suffix;
        }
    }

    private record Key(String id, Role role) {}

    private final Translation whole;
    private final Structure structure;
    private final Equations equations;
    private final MemberStart fit;
    private final String tag;
    private final Map<Key, String> names = new HashMap<>();
    private final Deque<Key> undefined = new ArrayDeque<>();
    private final Map<String, Function<List<Formula>, Formula>> shapes = new HashMap<>();

    private final Map<String, Optional<Formula>> disturbances = new HashMap<>();

    FitTranslation(Translation whole, MemberStart fit, String tag) {
        this.whole = whole;
        this.fit = fit;
        this.tag = tag;
        structure = whole.structure();
        equations = whole.equations();
    }

    /** The fit's value of a parameter, in the unit that the user sees. */
    Formula shown(Parameter parameter) {
        Scale unit = Objects.requireNonNull(fit.shownUnits().get(parameter.id()));
        Formula own = refer(parameter.id(), Role.VALUE);
        return unit.equals(Scale.IDENTITY)
                ? own
                : own.times(unit.spread()).plus(unit.center()).within(structure.rangeOf(parameter.id()));
    }

    /** Defines all that has been referred to, and all that this refers to in turn. */
    void complete() {
        while (!undefined.isEmpty()) {
            Key key = undefined.remove();
            equations.add(define(structure.graph().get(key.id()), key.role(), Objects.requireNonNull(names.get(key))));
        }
    }

    private Formula refer(String id, Role role) {
        String origin = structure.originOf(id);
        if (structure.graph().get(origin) instanceof Parameter driver && role != Role.AHEAD) {
            return role == Role.VALUE ? new Formula.Name(whole.nameOf(driver)) : whole.rateOf(driver);
        }
        return new Formula.Name(names.computeIfAbsent(new Key(origin, role), key -> {
            undefined.add(key);
            return equations.name(labelOf(origin) + role.suffix);
        }));
    }

    private String labelOf(String id) {
        return structure.namesOf(id).stream().findFirst().map(whole::nameOf).orElse(id) + " " + tag;
    }

    private Variable define(Component component, Role role, String name) {
        String id = component.id();
        Optional<Stock> stock = structure.stock(id);
        return switch (role) {
            case VALUE ->
                stock.isPresent()
                        ? stock(id, name)
                        : Variable.aux(
                                name, instantaneous(component, Role.VALUE), id, Sentences.of(structure.graph(), id));
            case CHANGE ->
                stock.isPresent()
                        ? Variable.flow(name, netFlow(stock.get()), id)
                        : Variable.aux(name, change(component), id, "");
            case AHEAD -> Variable.aux(name, ahead(component), id, "");
        };
    }

    private Variable stock(String id, String name) {
        List<String> inflows = new ArrayList<>(List.of(refer(id, Role.CHANGE).text()));
        whole.atOrigin().ifPresent(pulse -> {
            Formula gap = stateOf(id, fit.atOrigin()).minus(refer(id, Role.VALUE));
            Variable reset = Variable.flow(
                    equations.name(labelOf(id) + " reset"), pulse.times(gap).over(Formula.Name.DT), id);
            inflows.add(equations.add(reset).text());
        });
        return new Variable(
                Variable.Kind.STOCK,
                name,
                stateOf(id, fit.atFirstRow()),
                inflows,
                id,
                Sentences.of(structure.graph(), id));
    }

    private Formula stateOf(String id, Map<String, Double> state) {
        return Formula.of(structure.rangeOf(id).clamp(Objects.requireNonNull(state.get(id))));
    }

    /** No more than takes the stock to a limit within the step, so that it never winds up. */
    private Formula netFlow(Stock stock) {
        Formula rate = sum(stock.flows(), link -> call(structure.graph().get(link), Role.VALUE, 1));
        Formula flow = disturbed(stock.id(), rate).times(whole.timing().unit());
        Range range = structure.rangeOf(stock.id());
        Formula level = refer(stock.id(), Role.VALUE);
        if (Double.isFinite(range.min())) {
            flow = flow.atLeast(Formula.of(range.min()).minus(level).over(Formula.Name.DT));
        }
        return Double.isFinite(range.max())
                ? flow.atMost(Formula.of(range.max()).minus(level).over(Formula.Name.DT))
                : flow;
    }

    private Formula change(Component component) {
        String id = component.id();
        if (!ComponentType.DIFFERENTIAL.matches(component)) {
            return refer(id, Role.AHEAD).minus(refer(id, Role.VALUE)).over(instant());
        }
        // The rate of a rate has no formula, so a helper stock remembers the value one step ago.
        String past = equations.name(labelOf(id) + " past");
        Formula rate = equations.add(Variable.flow(
                equations.name(labelOf(id) + " catching up"),
                refer(id, Role.VALUE).minus(new Formula.Name(past)).over(Formula.Name.DT),
                id));
        equations.add(
                new Variable(Variable.Kind.STOCK, past, stateOf(id, fit.atFirstRow()), List.of(rate.text()), id, ""));
        return rate;
    }

    private Formula ahead(Component component) {
        String id = component.id();
        boolean hasOwnRate = component instanceof Parameter
                || ComponentType.DIFFERENTIAL.matches(component)
                || structure.stock(id).isPresent();
        return hasOwnRate
                ? refer(id, Role.VALUE)
                        .plus(instant().times(refer(id, Role.CHANGE)))
                        .within(structure.rangeOf(id))
                : instantaneous(component, Role.AHEAD);
    }

    private Formula instant() {
        return Formula.of(INSTANT * whole.timing().usualRow());
    }

    private Formula instantaneous(Component component, Role ofInputs) {
        Formula value;
        if (ComponentType.SUMMATOR.matches(component)) {
            value = sum(((Operator) component).inputs(), source -> refer(source, ofInputs));
        } else if (ComponentType.DIFFERENTIAL.matches(component)) {
            value = call(component, Role.CHANGE, 1 / whole.timing().unit());
        } else {
            value = call(component, ofInputs, 1);
        }
        return disturbed(component.id(), value).within(structure.rangeOf(component.id()));
    }

    /** Adds what is left of the disturbances at the origin. */
    private Formula disturbed(String id, Formula formula) {
        return disturbances
                .computeIfAbsent(
                        id,
                        key -> Optional.ofNullable(fit.disturbances().get(id))
                                .map(FitTranslation::withoutTail)
                                .flatMap(values -> whole.afterOrigin(labelOf(id) + " disturbance", values)))
                .map(formula::plus)
                .orElse(formula);
    }

    private static double[] withoutTail(double[] values) {
        double least = NEGLIGIBLE * Errors.quantile(values, 1);
        return Arrays.stream(values)
                .map(value -> Math.abs(value) < least ? 0 : value)
                .toArray();
    }

    private Formula inputOf(Component link, String source, Role role) {
        if (!whole.isDelayed(link)) {
            return refer(source, role);
        }
        return role == Role.AHEAD
                ? whole.delayedInput(link, false)
                        .plus(instant().times(whole.delayedInput(link, true)))
                        .within(structure.rangeOf(source))
                : whole.delayedInput(link, role == Role.CHANGE);
    }

    private Formula call(Component link, Role ofInputs, double factor) {
        return shapes.computeIfAbsent(
                        link.id(), id -> Shapes.tabulate(fit.member().function(id), id + " " + tag, equations))
                .apply(link.sources().stream()
                        .map(source -> inputOf(link, source, ofInputs).times(factor))
                        .toList());
    }

    private static Formula sum(List<Operator.Input> terms, Function<String, Formula> valueOf) {
        Formula sum =
                valueOf.apply(terms.get(0).from()).times(terms.get(0).sign().factor());
        for (Operator.Input term : terms.subList(1, terms.size())) {
            sum = term.sign() == Sign.PLUS
                    ? sum.plus(valueOf.apply(term.from()))
                    : sum.minus(valueOf.apply(term.from()));
        }
        return sum;
    }
}
